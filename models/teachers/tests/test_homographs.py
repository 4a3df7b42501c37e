import pytest

from conjugation import forms
from homographs import ADJECTIVE, MOST_PER_HEADWORD, NOUN, VERB, Dictionary, Headword, select


@pytest.mark.parametrize(
    ("stem", "irregular", "is_verb", "right", "wrong"),
    [
        ("걷", "ㄷ", True, "걷는다 걸었다 걸으면 걸은", "걷어 걸면 건"),
        ("팔", "", True, "파는 팝니다 판 팔 팔면 파세요 팔았다", "팔은 팔는 파면"),
        ("돕", "ㅂ", True, "도와 도운 돕습니다", "도워 돕은"),
        ("낫", "ㅅ", False, "나은 나았다 나은데", "난 낫는"),
        ("하얗", "ㅎ", False, "하얀 하얘서", "하얗은"),
        ("고르", "르", True, "골라 고른다", "고러"),
        ("바쁘", "", False, "바빠 바빴다", "바뻐 바쁜다"),
        ("보", "", True, "보아 봐 봤다", "보어"),
    ],
)
def test_forms_follow_the_class_of_the_stem(stem, irregular, is_verb, right, wrong):
    made = set(forms(stem, irregular, is_verb))
    assert made >= set(right.split())
    assert made.isdisjoint(wrong.split())


DICTIONARY = Dictionary(
    [word, "0", pos, pos, irregular]
    for word, pos, irregular in [
        ("걷다", VERB, "ㄷ불규칙"),
        ("걸다", VERB, ""),
        ("적다", VERB, ""),
        ("적다", ADJECTIVE, ""),
        ("회", NOUN, ""),
        ("회의", NOUN, ""),
    ]
)


@pytest.mark.parametrize(
    ("word", "pos", "ambiguous", "plain", "kind"),
    [
        ("걷다", VERB, "한참 걸었다.", "한참 걷는다.", "stem"),
        ("적다", VERB, "번호를 적었다.", "번호를 적는다.", "verb-adjective"),
        ("회의", NOUN, "회의 장소가 멀다.", "회의를 연다.", "noun"),
        ("회", NOUN, "회의 맛이 좋다.", "회를 뜬다.", "noun"),
    ],
)
def test_only_an_ambiguous_written_form_is_taken(word, pos, ambiguous, plain, kind):
    sentences = [ambiguous, *(f"{n} {plain}" for n in range(9))]
    items = select(DICTIONARY, [[word, pos, sentence] for sentence in sentences])
    assert items == [(Headword(word, pos), ambiguous, kind)]


@pytest.mark.parametrize(("examples", "taken"), [(2, 0), (6, 2), (99, MOST_PER_HEADWORD)])
def test_most_examples_are_left_for_training(examples, taken):
    rows = [["걷다", VERB, f"{n}분 걸었다."] for n in range(examples)]
    assert len(select(DICTIONARY, rows)) == taken
    assert select(DICTIONARY, rows[::-1]) == select(DICTIONARY, rows)


def test_a_word_is_not_located_where_two_could_be_it():
    walk = Headword("걷다", VERB)
    assert DICTIONARY.locate(walk, "그는 “걸어!” 했다.").span() == (4, 6)
    assert DICTIONARY.locate(walk, "전화를 걸고 한참 걸었다.") is None
