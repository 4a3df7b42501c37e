import itertools
import random

import numpy as np

from syntax import augmentation, curriculum, decoding, output
from syntax.examples import KLUE, Example, Tree, Word, entity_spans, read_entities, read_trees

ROWS = """\
1\t동생이\t동생 이\tNNG+JKS\t4\tNP_SBJ
2\t새\t새\tMMA\t3\tDP
3\t책을\t책 을\tNNG+JKO\t4\tNP_OBJ
4\t샀다.\t사 았 다 .\tVV+EP+EF+SF\t0\tVP
"""


def example(tmp_path):
    path = tmp_path / "trees.tsv"
    path.write_text(ROWS, encoding="utf-8")
    (found,) = read_trees(path, KLUE)
    return found


def is_projective(heads):
    arcs = [(word, head) for word, head in enumerate(heads, 1) if head]
    return not any(a < c < b < d for a, b in arcs for c, d in arcs)


def test_the_head_final_tree_is_the_best_of_all():
    rng = np.random.default_rng(1)
    for _ in range(20):
        scores = rng.normal(size=(5, 5))
        choices = itertools.product(*(range(word + 2, 6) for word in range(4)))
        best = max(
            filter(is_projective, choices),
            key=lambda heads, scores=scores: sum(scores[w, h - 1] for w, h in enumerate(heads)),
        )
        assert decoding.head_final_tree(scores) == [*best, 0]


def test_a_spanning_tree_has_one_root_even_if_two_words_want_to_be_it():
    assert decoding.spanning_tree(np.array([[5.0, 1.0], [0.0, 5.0]])) == [2, 0]


def test_no_entity_starts_with_an_inner_tag():
    scores = np.array([[0.0, 1.0, 2.0], [0.0, 0.0, 2.0], [2.0, 0.0, 0.0]])
    assert decoding.bio_tags(scores, ["O", "B-PS", "I-PS"]) == ["B-PS", "I-PS", "O"]


def test_a_fronted_object_takes_its_phrase_and_label_along(tmp_path):
    moved, end = augmentation.front(example(tmp_path), 0, 2)
    hidden = augmentation.hide(moved, end, "은")
    assert hidden.text == "새 책은 동생이 샀다."
    assert [(w.head, w.relation, w.learns_arc) for w in hidden.trees[0].words] == [
        (2, "DP", True),
        (4, "NP_OBJ", False),
        (4, "NP_SBJ", True),
        (0, "VP", True),
    ]


def test_eojeol_arcs_and_doubts_are_written_over_tokens():
    tokens = tuple(map(Word, [(0, 1), (1, 3), (3, 4), (5, 7), (8, 10)]))
    spans = [word.span for word in output.eojeols(tokens)]
    words = tuple(map(Word, spans, [3, 3, 0], ["NP_SBJ", "AP", "VP"]))
    doubts = np.array([[0, 0.25, 0.75], [0, 0, 1], [0, 0, 1]], dtype=np.float32)
    lines = output.conllu("1", "'바람' 아주 분다", Tree(KLUE, words, doubts), tokens).splitlines()
    assert [line.split("\t")[6:] for line in lines[2:7]] == [
        ["2", "X", "_", "SpaceAfter=No"],
        ["5", "NP_SBJ", "_", "Heads=4:0.25,5:0.75|SpaceAfter=No"],
        ["2", "X", "_", "_"],
        ["5", "AP", "_", "_"],
        ["0", "VP", "_", "_"],
    ]


def test_entities_are_read_as_they_were_written(tmp_path):
    written = Example("내일 부산", entities=("B-DT", "I-DT", "O", "B-LC", "I-LC"))
    path = tmp_path / "entities.tsv"
    path.write_text(output.klue_entities("1", written), encoding="utf-8")
    assert list(read_entities(path)) == [written]
    assert entity_spans(written.entities) == [(0, 2, "DT"), (3, 5, "LC")]


def test_each_course_is_read_as_often_as_it_says():
    sets = [
        curriculum.Course([Example("a"), Example("b")], 3),
        curriculum.Course([Example("c")], 1),
    ]
    assert sorted(e.text for e in curriculum.spread(sets, random.Random(1))) == list("aaabbbc")


def test_batches_hold_every_example_once_and_fit_when_padded():
    rng = random.Random(1)
    lengths = [rng.randint(1, 40) for _ in range(700)]
    batches = list(curriculum.batches(lengths, 100))
    assert sorted(i for batch in batches for i in batch) == list(range(700))
    assert max(len(batch) * max(lengths[i] for i in batch) for batch in batches) <= 100
