"""Makes sentences with invented names, since the names in real text are mostly known ones."""

import random
from collections.abc import Iterator

import conjugation
from morphology.conventions import Morpheme, Word

# The commoner surnames stand more than once.
_SURNAMES = "김김김이이이박박최최정강조윤장임한오서신권황안송류전홍고문양"
_SURNAMES += "손배백허유남심노하곽성차주우구나민진지엄채원"
_TITLES = """씨 군 양 님 사원 주임 대리 과장 차장 부장 팀장 실장 이사 대표 사장 회장 의원 장관 교수
    기자 선수 감독 변호사 검사 판사 연구원 위원장 작가 선생님 고객님"""
_TITLE_TAGS = {title: "NNB" if len(title) == 1 else "NNG" for title in _TITLES.split()}
# Syllables of given names that are also a particle, an ending or a conjugated form.
_DECEPTIVE = "은은은이서도가나로라의인한하해지기자만을린온진선"


def with_invented_names(
    sentences: list[list[Word]], seed: int, rounds: int = 2
) -> Iterator[list[Word]]:
    """Each sentence that has a name before a title, with another name and perhaps title."""
    places = [(words, i) for words in sentences for i in name_places(words)]
    given_names = [words[i].text[1:] for words, i in places]
    choice = random.Random(seed).choice
    for words, i in places * rounds:
        last = choice([choice(_DECEPTIVE), choice(given_names)[1]])
        name = choice(_SURNAMES) + choice(given_names)[0] + last
        title = _retitled(words[i + 1], choice(list(_TITLE_TAGS)))
        yield [*words[:i], Word(name, [Morpheme(name, "NNP")]), title, *words[i + 2 :]]


def name_places(words: list[Word]) -> list[int]:
    """The indexes of the words that are a person's name, as the title after each shows."""
    return [
        i
        for i, (word, after) in enumerate(zip(words, words[1:], strict=False))
        if len(word.text) == 3
        and word.text[0] in _SURNAMES
        and word.morphemes == [(word.text, "NNP")]
        and after.morphemes
        and after.morphemes[0].form in _TITLE_TAGS
    ]


def _retitled(word: Word, title: str) -> Word:
    """The word with another title, if its particle fits that as well."""
    old = word.morphemes[0].form
    if not word.text.startswith(old) or _closure(old) != _closure(title):
        return word
    morphemes = [Morpheme(title, _TITLE_TAGS[title]), *word.morphemes[1:]]
    return Word(title + word.text[len(old) :], morphemes)


def _closure(noun: str) -> str:
    final = conjugation.parts(noun[-1])[2]
    return final if final in ("", "ㄹ") else "closed"
