"""Writes the text whose commonest words the analyser ships, a sentence a line."""

import argparse
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from files import read_lines, write_atomically
from held_out import held_out

# The benchmark would be flattered by the words that it times. Those are in wikipedia-1, and in
# the first lines of the other files.
TIMED_LINES = 17_000

# How often each kind counts. Wikipedia is most of the text, but little of what users analyse.
WEIGHTS = {
    "wikipedia-2": 1,
    "wikipedia-3": 1,
    "wikipedia-4": 1,
    "dictionary-examples": 1,
    "reviews": 1,
    "headlines": 2,
    "requests": 2,
    "statutes": 2,
    "notices": 2,
    "rulings": 2,
    "news": 2,
    "manuals": 2,
}


def common_text(data: Path) -> Iterator[str]:
    """Each kind as often as it counts, less what is timed and all held-out sentences."""
    excluded = held_out(data)
    for kind, weight in WEIGHTS.items():
        for line in islice(read_lines(data / "raw" / f"{kind}.txt.xz"), TIMED_LINES, None):
            if line not in excluded:
                yield from [line] * weight


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("output", type=Path)
    options = parser.parse_args()
    with write_atomically(options.output) as output:
        output.writelines(f"{line}\n".encode() for line in common_text(options.data))


if __name__ == "__main__":
    main()
