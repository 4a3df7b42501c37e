import random

import pytest

import segmenter_text
from homographs import ADJECTIVE, VERB, Dictionary
from segmenter_text import Endings, as_notes, lookalikes, with_inner_notes

ENDINGS = Endings(
    Dictionary(
        [word, "0", pos, pos, irregular]
        for word, pos, irregular in [
            ("하다", VERB, ""),
            ("먹다", VERB, ""),
            ("만들다", VERB, ""),
            ("듣다", VERB, "ㄷ불규칙"),
            ("좁다", ADJECTIVE, ""),
            ("가볍다", ADJECTIVE, "ㅂ불규칙"),
        ]
    )
)


@pytest.mark.parametrize(
    ("word", "notes"),
    [
        ("먹는다", "먹음"),
        ("만든다", "만듦"),
        ("들었다", "들음 들었음"),
        ("좁다", "좁음 좁았음"),
        ("가볍다", "가벼움 가벼웠음"),
        ("배포했다", "배포함 배포했음"),
        ("금요일이다", "금요일임"),
        ("오셨다", "오셨음"),
        ("바다", ""),
        ("먹어요", ""),
    ],
)
def test_the_last_word_of_a_statement_becomes_that_of_a_note(word, notes):
    assert set(ENDINGS.notes(word)) == set(notes.split())


def test_only_plain_statements_become_notes():
    sentences = ["밥을 먹는다.", "밥을 먹니?", "넓은 바다."]
    assert list(as_notes(sentences, ENDINGS, random.Random(1))) == ["밥을 먹음."]


def test_a_lookalike_is_inside_its_sentence_and_is_not_taken_too_often(monkeypatch):
    monkeypatch.setattr(segmenter_text, "MOST_PER_LOOKALIKE", 1)
    sentences = ["알림 설정을 켠다.", "알림 소리가 크다.", "살다 보니 안다.", "새 알림"]
    assert list(lookalikes(sentences)) == ["알림 설정을 켠다.", "살다 보니 안다."]


def test_a_note_inside_a_sentence_takes_the_place_of_a_noun():
    found = with_inner_notes(
        ["손이 떨림."], ["차가 소리 없이 간다.", "비가 온다."], random.Random(1)
    )
    assert list(found) == ["차가 떨림 없이 간다."]
