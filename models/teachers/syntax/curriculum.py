"""What the teacher learns from, how often, and in what order."""

import random
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from held_out import held_out
from syntax.examples import (
    GSD,
    GSD_HEAD_FINAL,
    KAIST,
    KAIST_HEAD_FINAL,
    KLUE,
    Example,
    Tree,
    Treebank,
    read_entities,
    read_trees,
)

# So many examples are sorted by length at a time: enough for little padding, few enough to mix.
POOL = 512


@dataclass(frozen=True)
class Course:
    examples: list[Example]
    epochs: float


def courses(data: Path, work: Path) -> list[Course]:
    """The training sets. KLUE is small and defines the default scheme, so it is read most often."""
    excluded = held_out(data)
    sets = [
        (read_trees(data / "klue-dp/train.tsv", KLUE), 6),
        (_with_head_final(work / "kaist.conllu", KAIST, KAIST_HEAD_FINAL), 1),
        (_with_head_final(work / "gsd.conllu", GSD, GSD_HEAD_FINAL), 2),
        (read_entities(data / "klue-ner/train.tsv.xz"), 2),
    ]
    return [Course([e for e in found if e.text not in excluded], n) for found, n in sets]


def ud_courses(data: Path, work: Path) -> list[Course]:
    """KAIST is large, and one reading leaves much of it unlearned."""
    excluded = held_out(data)
    sets = [
        (read_trees(work / "kaist.conllu", KAIST), 1.7),
        (read_trees(work / "gsd.conllu", GSD), 5),
    ]
    return [Course([e for e in found if e.text not in excluded], n) for found, n in sets]


def spread(sets: Sequence[Course], rng: random.Random) -> list[Example]:
    """Each course's epochs one after another, with all courses evenly mixed from start to end."""
    timed = [
        (time, example)
        for course in sets
        for example in course.examples
        for epoch in range(int(course.epochs) + 1)
        if (time := (epoch + rng.random()) / course.epochs) < 1
    ]
    return [example for _, example in sorted(timed, key=lambda pair: pair[0])]


def batches(lengths: Sequence[int], size: int) -> Iterator[list[int]]:
    """Indexes of like length, so that a padded batch has at most `size` cells, or one row."""
    for start in range(0, len(lengths), POOL):
        batch: list[int] = []
        for i in sorted(range(start, min(start + POOL, len(lengths))), key=lengths.__getitem__):
            if batch and (len(batch) + 1) * lengths[i] > size:
                yield batch
                batch = []
            batch.append(i)
        yield batch


def _with_head_final(path: Path, treebank: Treebank, head_final: Treebank) -> Iterator[Example]:
    """One pass of the encoder then teaches two schemes."""
    converted = {e.text: e.trees[0] for e in read_trees(path.with_suffix(".tsv"), head_final)}
    for example in read_trees(path, treebank):
        trees = example.trees
        if example.text in converted:
            # The conversion can only guess the role of a word with a particle such as 은 or 도.
            words = converted[example.text].words
            known = (replace(w, relation=None) if w.last_tag == "JX" else w for w in words)
            trees += (Tree(head_final, tuple(known)),)
        yield Example(example.text, trees)
