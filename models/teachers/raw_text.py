"""Raw text for a teacher. As a program, it writes a mix of every kind, a sentence a line."""

import argparse
import heapq
import random
from collections.abc import Iterator, Mapping
from itertools import islice
from pathlib import Path

from files import read_lines, write_atomically
from held_out import held_out

# Each kind's share of a mix, in sentences. Legal sentences are long, so they get fewer.
SHARES = {
    "wikipedia": 22,
    "news": 15,
    "reviews": 13,
    "dictionary-examples": 13,
    "requests": 11,
    "statutes": 7,
    "manuals": 7,
    "notices": 6,
    "headlines": 4,
    "rulings": 2,
}


def raw_sentences(data: Path, kind: str, seed: int = 1) -> Iterator[str]:
    """The distinct lines of one kind of text, shuffled, less all that have a held-out sentence."""
    paths = sorted([*data.glob(f"raw/{kind}.txt*"), *data.glob(f"raw/{kind}-[0-9].txt*")])
    if not paths:
        raise FileNotFoundError(f"{data / 'raw'} has no text of the kind '{kind}'")
    lines = list(dict.fromkeys(" ".join(line.split()) for p in paths for line in read_lines(p)))
    random.Random(seed).shuffle(lines)
    excluded = held_out(data)
    return (line for line in lines if line and line not in excluded)


def interleaved(data: Path, shares: Mapping[str, float] = SHARES, seed: int = 1) -> Iterator[str]:
    """The kinds mixed so that every prefix has their shares, until a kind runs out."""

    def timed(kind: str) -> Iterator[tuple[float, str]]:
        for count, sentence in enumerate(raw_sentences(data, kind, seed)):
            yield (count + 0.5) / shares[kind], sentence

    return (sentence for _, sentence in heapq.merge(*map(timed, shares)))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("output", type=Path)
    parser.add_argument("--sentences", type=int, help="how many; by default all")
    parser.add_argument("--longest", type=int, default=400, help="in characters")
    options = parser.parse_args()
    lines = (s for s in interleaved(options.data) if " " in s and len(s) <= options.longest)
    with write_atomically(options.output) as output:
        output.writelines(f"{line}\n".encode() for line in islice(lines, options.sentences))


if __name__ == "__main__":
    main()
