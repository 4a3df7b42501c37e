import pytest

from analysers import Analysis, Morpheme, by_eojeol, to_klue
from benchmarks import Homographs, read_items
from homographs import ADJECTIVE, NOUN, VERB, Dictionary, Headword, Item
from lemmas import is_reading_of


def morphemes(text):
    return [Morpheme(*part.split("/")) for part in text.split()]


@pytest.mark.parametrize(
    ("word", "pos", "analysis", "is_right"),
    [
        ("걷다", VERB, "걷/VV 었/EP 다/EF", True),
        ("걷다", VERB, "걸/VV 었/EP 다/EF", False),
        ("적다", ADJECTIVE, "적/VV 은/ETM", False),
        ("적다", ADJECTIVE, "적/NNG 은/JX", False),
        ("감사하다", VERB, "감사/NNG 하/XSV ㄴ/E", True),
        ("감사하다", VERB, "감사하/VV ㄴ/ETM", True),
        ("감사하다", VERB, "감사/NNG 하/XSA ㄴ/ETM", False),
        ("걸어가다", VERB, "걷/VV 어/EC 가/VX 고/EC", True),
        ("내려다보다", VERB, "내리/VV 어다/EC 보/VV 고/EC", True),
        ("넘다", VERB, "넘/VV 어/EC 서/VV 어/EC", False),
        ("회의", NOUN, "회의/NNP", True),
        ("회의", NOUN, "회/NNG 의/JKG", False),
        ("회", NOUN, "회의/NNG", False),
        ("불만", NOUN, "불/XPN 만/NNG", True),
    ],
)
def test_the_reading_counts_and_the_split_does_not(word, pos, analysis, is_right):
    assert is_reading_of(Headword(word, pos), morphemes(analysis)) == is_right


def test_offsets_are_utf_16_and_a_form_may_span_eojeols():
    found = [(0, "😀", "SW"), (2, "새", "MM"), (4, "서울 역", "NNP"), (8, "에", "JKB")]
    assert by_eojeol("😀새 서울 역에", found) == [
        morphemes("😀/SW 새/MM"),
        morphemes("서울/NNP"),
        morphemes("역/NNP 에/JKB"),
    ]


def test_conventions_of_peers_become_those_of_klue():
    assert to_klue(morphemes("조용/XR 히/XSM")) == morphemes("조용히/MAG")
    assert to_klue(morphemes("걷/VV-I 어/EC")) == morphemes("걷/VV 어/EC")


def test_only_the_word_in_question_is_judged():
    item = Item(Headword("걷다", VERB), "뛰고,걸어 왔다", "stem")
    benchmark = Homographs([item, item], Dictionary([["걷다", "0", VERB, VERB, "ㄷ불규칙"]]))
    right = [morphemes("뛰/VV 고/EC ,/SP 걷/VV 어/EC"), morphemes("오/VV 았/EP 다/EF")]
    wrong = [morphemes("걷/VV 고/EC ,/SP 걸/VV 어/EC"), morphemes("걷/VV 다/EF")]
    result = benchmark.score([Analysis(right), Analysis(wrong)])
    assert result.scores == {"stem": 50, "all": 50}
    assert result.misses == ["걷다 동사 stem\t걸/VV+어/EC\t뛰고,걸어 왔다"]


def test_a_file_of_homographs_is_read_or_refused_by_line(tmp_path):
    file = tmp_path / "homographs.tsv"
    file.write_text("걷다\t동사\t길을 걸었다.\tstem\n", encoding="utf-8")
    assert read_items(file) == [Item(Headword("걷다", VERB), "길을 걸었다.", "stem")]
    file.write_text("걷다\t동사\t길을 걸었다.\n", encoding="utf-8")
    with pytest.raises(ValueError, match="homographs.tsv:1"):
        read_items(file)
