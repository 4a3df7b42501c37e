"""Finds where the teacher is not to be trusted, by the dictionary and by grammar."""

import re
from collections import Counter
from collections.abc import Iterable

import conjugation
from homographs import NOUN, Dictionary
from morphology.conventions import Morpheme, Word

# A reading that is this much commoner than its rival is taken on trust.
_DOMINANT = 10
_LETTERS = re.compile(r"\w+")
# No noun ends like this, so it is a misspelt verb that the teacher took for one.
_INFLECTED = re.compile(r".(어요|아요|네요|구요|니다|는데|어서|지만|엇다|앗다|겟다|었다)$")
_PART_OF_A_LAW = re.compile("(각?)([조항호목])의")
_BEFORE_A_PART = frozenset(["각", "이", "같은", "본", "동", "해당"])
# Kiwi hears a hesitation in these, where written text has a determiner.
_DEMONSTRATIVES = frozenset("이그저")
# What stands before a common noun, but hardly before a name, in this share of its uses or more.
_DETERMINERS = frozenset(
    ["이", "그", "각", "모든", "여러", "어떤", "새", "다른", "두", "새로운", "해당"]
)
_COUNTABLE_SHARE = 0.03
_LEAST_EVIDENCE = 3


def has_stem(words: Iterable[Word], stem: str) -> bool:
    """Whether the teacher found the verb or adjective that the dictionary's editors meant."""
    for word in words:
        spelt = ""
        for form, tag in word.morphemes:
            spelt += form
            # A compound is known by its last stem, since the first has fused with its ending.
            if tag.startswith(("V", "XSV", "XSA")) and (
                spelt.endswith(stem) or (stem.endswith(form) and word.text.startswith(stem[:-1]))
            ):
                return True
    return False


def blind_spots(dictionary: Dictionary, sample: Iterable[list[Word]]) -> set[tuple[str, str]]:
    """The written words that may hide a stem in ㄹ, each with a first morpheme not to be trusted.

    Kiwi hardly ever restores a dropped ㄹ where another reading exists: it gives 사는 as 사다
    whatever the sentence says. A sample of its output shows how common each reading is.
    """
    first = [word.morphemes[0] for words in sample for word in words if word.morphemes]
    counts = Counter(form for form, _ in first)
    stems = Counter(form for form, tag in first if tag.startswith("V"))
    spots: set[tuple[str, str]] = set()
    for headword in dictionary:
        stem = headword.word[:-1]
        if headword.pos == NOUN or not stems[stem] or conjugation.parts(stem[-1])[2] != "ㄹ":
            continue
        opened = conjugation.changed(stem)
        if counts[opened] < _DOMINANT * stems[stem]:
            # 산 and 살 are forms too, but in those Kiwi does find the stem.
            forms = (form for form in dictionary.forms(headword) if len(form) > len(stem))
            spots.update((form, opened) for form in forms if not form.startswith(stem))
    return spots


def countable_names(sentences: Iterable[list[Word]]) -> set[str]:
    """The teacher's names that take determiners and the plural, as the loanword 노드 does."""
    uses: Counter[str] = Counter()
    counted: Counter[str] = Counter()
    for words in sentences:
        for i, (_, morphemes) in enumerate(words):
            if morphemes and morphemes[0].tag == "NNP" and len(morphemes[0].form) > 1:
                after = morphemes[1] if len(morphemes) > 1 else None
                # In a compound, or with no particle, the determiner may be another noun's.
                if after and (after.tag.startswith("J") or after == ("들", "XSN")):
                    uses[morphemes[0].form] += 1
                    is_counted = after.form == "들" or (i > 0 and words[i - 1].text in _DETERMINERS)
                    counted[morphemes[0].form] += is_counted
    return {
        name
        for name, count in counted.items()
        if count >= max(_LEAST_EVIDENCE, _COUNTABLE_SHARE * uses[name])
    }


def checked(words: list[Word], blind: set[tuple[str, str]], common: set[str]) -> list[Word]:
    """The sentence with known faults mended, and no morphemes where they are in doubt."""
    result: list[Word] = []
    for word in words:
        part = _PART_OF_A_LAW.fullmatch(word.text)
        if part and (part[1] or (result and result[-1].text in _BEFORE_A_PART)):
            morphemes = [Morpheme(part[1], "MM")] if part[1] else []
            morphemes += [Morpheme(part[2], "NNB"), Morpheme("의", "JKG")]
        elif _is_blind(word, blind) or _is_impossible(word.morphemes):
            morphemes = []
        elif word.text in _DEMONSTRATIVES and word.morphemes == [(word.text, "IC")]:
            morphemes = [Morpheme(word.text, "MM")]
        else:
            morphemes = [_mended(morpheme, word.text, common) for morpheme in word.morphemes]
        result.append(Word(word.text, morphemes))
    return result


def _mended(morpheme: Morpheme, text: str, common: set[str]) -> Morpheme:
    if morpheme.tag == "NNP" and morpheme.form in common:
        return Morpheme(morpheme.form, "NNG")
    if morpheme == ("걸", "NNB"):
        return Morpheme("것", "NNB")
    # 피어 is seldom contracted, so 펴 is the verb 펴다.
    if morpheme == ("피", "VV") and text.startswith(("펴", "폈")):
        return Morpheme("펴", "VV")
    return morpheme


def _is_blind(word: Word, blind: set[tuple[str, str]]) -> bool:
    written = _LETTERS.search(word.text)
    return written is not None and any((written[0], form) in blind for form, _ in word.morphemes)


def _is_impossible(morphemes: list[Morpheme]) -> bool:
    before = ""
    is_closed = False
    for form, tag in morphemes:
        if tag.startswith("E") and not before.startswith(("V", "E", "XSV", "XSA", "S")):
            return True
        if tag in ("NNG", "NNP") and _INFLECTED.search(form):
            return True
        if is_closed and tag.startswith("JK"):
            return True
        before, is_closed = tag, tag == "JX" and form in ("ㄴ", "는", "은")
    return False
