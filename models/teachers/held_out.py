"""The sentences that models are scored on, which no teacher may learn from or label."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from files import read_blocks, read_lines

# Two texts that share this many letters in a row have a sentence, or most of one, in common.
SHINGLE = 16
# A shorter sentence inside a longer text, such as 좋아요, is there by chance.
SHORTEST_PART = 6

NOT_LETTERS = re.compile(r"[\W_]+")
STOPS = re.compile(r"[.?!~…]+")


class HeldOut:
    """Tells whether a text has a held-out sentence, whatever its spacing and punctuation."""

    def __init__(self, sentences: Iterable[str]) -> None:
        self._wholes: set[str] = set()
        self._pieces: set[str] = set()
        for sentence in sentences:
            self._wholes.add(_letters(sentence))
            self._pieces.update(_pieces(sentence))

    def __contains__(self, text: str) -> bool:
        return _letters(text) in self._wholes or not self._pieces.isdisjoint(_pieces(text))


@cache
def held_out(data: Path) -> HeldOut:
    """The Korean dev and test sentences of the data folder."""
    return HeldOut(_sentences(data))


def _sentences(data: Path) -> Iterator[str]:
    treebanks = [data / "klue-dp/dev.tsv", data / "pud/ko.conllu"]
    for pattern in ("*/dev.conllu", "*/test.conllu", "klue-dp/test.tsv"):
        treebanks += data.glob(pattern)
    for path in treebanks:
        yield from _joined_column(path, 1)
    yield from _joined_column(data / "klue-ner/dev.tsv", 0)
    for path in [data / "headwords/dev.tsv", *data.glob("headwords/*-dev.tsv")]:
        yield from (line.split("\t")[-1] for line in read_lines(path))
    for path in data.glob("sentences/*.txt"):
        yield from read_lines(path)


def _joined_column(path: Path, column: int) -> Iterator[str]:
    for block in read_blocks(path):
        yield "".join(row.split("\t")[column] for row in block if not row.startswith("#"))


def _letters(text: str) -> str:
    return NOT_LETTERS.sub("", unicodedata.normalize("NFKC", text))


def _pieces(text: str) -> Iterator[str]:
    letters = _letters(text)
    yield from (letters[i : i + SHINGLE] for i in range(len(letters) - SHINGLE + 1))
    yield from (part for part in map(_letters, STOPS.split(text)) if len(part) >= SHORTEST_PART)
