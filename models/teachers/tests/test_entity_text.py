from entity_text import wikipedia_names


def test_a_title_gets_the_class_that_its_definition_ends_in() -> None:
    pages = ["한나 리버 (1950년)", "새솔전자", "물결"]
    sentences = [
        "한나 리버(1950년 3월 2일 ~ )는 캐나다의 화가이다.",
        "새솔전자(新松電子)는 냉장고를 만드는 회사이다.",
        "구름(雲)은 물방울의 모임이다.",
    ]
    assert set(wikipedia_names(pages, sentences)) == {
        ("한나 리버", "person"),
        ("한나", "part of a name"),
        ("리버", "part of a name"),
        ("새솔전자", "회사"),
        ("물결", "title"),
    }
