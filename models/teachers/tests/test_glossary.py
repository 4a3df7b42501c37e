from glossary import glosses, synsets


def test_a_gloss_takes_as_many_korean_words_as_it_has() -> None:
    sentences = [
        "마을에는 오래된 물레방아(watermill)와 돌 다리(石橋, stone bridge)가 있다.",
        "등대(영어: lighthouse, 燈臺)는 1990년(smog) 세웠다(2층).",
    ]
    assert list(glosses(sentences)) == [
        ("물레방아", "watermill"),
        ("돌 다리", "stone bridge"),
        ("등대", "lighthouse"),
    ]


def test_a_name_must_be_seen_twice() -> None:
    sentences = ["한나(Hannah)가 왔다.", "리버(River)와 한나(Hannah)가 갔다."]
    assert list(glosses(sentences)) == [("한나", "Hannah")]


def test_a_noun_gets_the_last_name_of_its_path() -> None:
    rows = [["빙산", "entity.01 > ice_mass.02", "noun.object"], ["DNA", "entity.01 > DNA.03"]]
    assert list(synsets(rows)) == [("빙산", "ice mass")]
