"""Annotated sentences, and the files that they come from."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from files import read_blocks

SEJONG = "sejong"
SCHEMES = (SEJONG, "ud", "ud-gsd")

Span = tuple[int, int]


@dataclass(frozen=True)
class Treebank:
    """A source of trees. The network is told which it reads, so sources need not agree."""

    name: str
    scheme: str


KLUE = Treebank("klue", SEJONG)
KAIST = Treebank("kaist", "ud")
GSD = Treebank("gsd", "ud-gsd")
KAIST_HEAD_FINAL = Treebank("kaist-head-final", SEJONG)
GSD_HEAD_FINAL = Treebank("gsd-head-final", SEJONG)

# Those whose conventions the teacher follows when it labels text.
DEFINING = (KLUE, KAIST, GSD)
TREEBANKS = (*DEFINING, KAIST_HEAD_FINAL, GSD_HEAD_FINAL)


@dataclass(frozen=True)
class Word:
    """A node of a tree. Heads count from 1, with 0 for the root. None is not known."""

    span: Span
    head: int | None = None
    relation: str | None = None
    upos: str | None = None
    last_tag: str = ""
    learns_arc: bool = True


@dataclass(frozen=True)
class Tree:
    """A predicted tree has probabilities[word, head], with those of the root on the diagonal."""

    treebank: Treebank
    words: tuple[Word, ...]
    probabilities: NDArray[np.float32] | None = field(default=None, compare=False)


@dataclass(frozen=True)
class Example:
    """A sentence with any number of trees, and perhaps a BIO tag for each character."""

    text: str
    trees: tuple[Tree, ...] = ()
    entities: tuple[str, ...] | None = None


def read_trees(path: Path, treebank: Treebank) -> Iterator[Example]:
    """A file in KLUE-DP or CoNLL-U. Its text is its words, with their spacing."""
    for block in read_blocks(path):
        text = ""
        words = []
        for row in (line.split("\t") for line in block):
            if not row[0].isdigit():
                continue
            is_klue = len(row) == 6
            upos = None if is_klue else row[3]
            tags, head, relation = row[3:] if is_klue else (row[4], *row[6:8])
            span = (len(text), len(text) + len(row[1]))
            last_tag = tags.rpartition("+")[2]
            words.append(Word(span, None if head == "_" else int(head), relation, upos, last_tag))
            text += row[1] + ("" if not is_klue and "SpaceAfter=No" in row[9] else " ")
        if words:
            yield Example(text[: words[-1].span[1]], (Tree(treebank, tuple(words)),))


def read_entities(path: Path) -> Iterator[Example]:
    """A file in KLUE's format, which has a character and its tag on each line."""
    for block in read_blocks(path):
        rows = [line.split("\t") for line in block if not line.startswith("##")]
        if rows:
            text = "".join(row[0][:1] or " " for row in rows)
            yield Example(text, entities=tuple(row[1] for row in rows))


def entity_spans(tags: Sequence[str]) -> list[tuple[int, int, str]]:
    """The begin, end and type of each entity."""
    spans: list[tuple[int, int, str]] = []
    for i, tag in enumerate(tags):
        if tag.startswith("I-") and spans and spans[-1][1:] == (i, tag[2:]):
            spans[-1] = (spans[-1][0], i + 1, tag[2:])
        elif tag != "O":
            spans.append((i, i + 1, tag[2:]))
    return spans
