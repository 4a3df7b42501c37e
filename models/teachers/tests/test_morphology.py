from homographs import Dictionary
from morphology import conventions, names
from morphology.checks import blind_spots, checked, countable_names, has_stem
from morphology.conventions import Morpheme, Token, Word
from morphology.label import klue_rows


def word(text, analysis):
    return Word(text, [Morpheme(*item.split("/")) for item in analysis.split()])


def test_a_root_and_its_suffix_become_one_adjective():
    tokens = [Token("조용", "XR", 0, 2), Token("하", "XSA", 2, 3), Token("ㄴ", "ETM", 2, 3)]
    tokens += [Token("방", "NNG", 4, 5)]

    assert conventions.words("조용한 방", tokens, set()) == [
        word("조용한", "조용하/VA ㄴ/ETM"),
        word("방", "방/NNG"),
    ]


def test_a_stem_that_the_dictionary_lacks_leaves_its_word_open():
    tokens = [Token("걷", "VV-I", 0, 1), Token("다", "EF", 1, 2)]

    assert conventions.words("걷다", tokens, {"걷다"}) == [word("걷다", "걷/VV 다/EF")]
    assert klue_rows(conventions.words("걷다", tokens, set())) == "1\t걷다\t_\t_\t_\t_\n\n"


def test_the_editors_headword_checks_the_teacher():
    words = [word("걸어", "걸/VV 어/EC"), word("돌아갔다", "돌/VV 아/EC 가/VV 았/EP 다/EF")]

    assert has_stem(words, "돌아가")
    assert not has_stem(words, "걷")


def test_a_form_that_may_hide_a_common_stem_is_a_blind_spot():
    dictionary = Dictionary([[stem, "0", "동사", "", ""] for stem in ("팔다", "갈다")])
    sample = [word("팔고", "팔/VV 고/EC"), word("파고", "파/VV 고/EC"), word("갈고", "갈/VV 고/EC")]
    sample += [word("가고", "가/VV 고/EC")] * 20

    blind = blind_spots(dictionary, [sample])

    assert {("파는", "파"), ("팝니다", "파")} <= blind
    assert not {"팔고", "판", "가는"} & {form for form, _ in blind}


def test_doubtful_words_lose_their_morphemes_and_parts_of_laws_are_mended():
    words = [word("각", "각/MM"), word("목의", "목의/NNG"), word("파는,", "파/VV 는/ETM ,/SP")]
    words += [word("멋잇어요", "멋잇어요/NNP"), word("노는", "노/NNG 는/ETM")]

    assert [len(each.morphemes) for each in checked(words, {("파는", "파")}, set())] == [
        1,
        2,
        0,
        0,
        0,
    ]


def test_a_name_that_is_counted_is_a_common_noun():
    counted = [
        word("각", "각/MM"),
        word("노드가", "노드/NNP 가/JKS"),
        word("부산에", "부산/NNP 에/JKB"),
    ]

    common = countable_names([counted] * 3)

    assert [each.morphemes[0].tag for each in checked(counted, set(), common)] == [
        "MM",
        "NNG",
        "NNP",
    ]


def test_invented_names_keep_a_particle_that_fits_the_title():
    sentence = [word("김민수", "김민수/NNP"), word("과장이", "과장/NNG 이/JKS")]

    made = list(names.with_invented_names([sentence], seed=1, rounds=30))

    assert len({name.text for name, _ in made}) > 10
    for name, title in made:
        assert name.morphemes == [(name.text, "NNP")]
        assert (ord(title.text[-2]) - ord("가")) % 28 != 0
