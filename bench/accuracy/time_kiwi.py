"""Kiwi's side of the speed benchmark. Prints what the class TimedRun prints for a JVM."""

import argparse
import time
from pathlib import Path


def documents(file: Path) -> list[str]:
    """A sample's documents as running text, in which Kiwi has to find the sentences."""
    blocks = file.read_text(encoding="utf-8").split("\n\n")
    return [block.replace("\n", " ") for block in blocks if block]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("warm_up", type=Path)
    parser.add_argument("timed", type=Path)
    options = parser.parse_args()
    try:
        from kiwipiepy import Kiwi
    except ImportError:
        raise SystemExit(
            "Kiwi is missing: pip install -r bench/accuracy/requirements.txt"
        ) from None

    kiwi = Kiwi(num_workers=1, load_multi_dict=False)
    for text in documents(options.warm_up):
        kiwi.tokenize(text)
    timed = documents(options.timed)
    wall, cpu = time.perf_counter_ns(), time.process_time_ns()
    found = sum(len(kiwi.tokenize(text)) for text in timed)
    # Its memory is native, and not measured.
    print(time.perf_counter_ns() - wall, time.process_time_ns() - cpu, 0, found)


if __name__ == "__main__":
    main()
