"""The command line of a script that reads the data folder and writes into another."""

import argparse
from collections.abc import Callable
from pathlib import Path


def run(description: str | None, write: Callable[[Path, Path], None]) -> None:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("data", type=Path, help="the data folder")
    parser.add_argument("output", type=Path, help="the folder to write in")
    arguments = parser.parse_args()
    try:
        write(arguments.data, arguments.output)
    except OSError as error:
        parser.exit(1, f"{parser.prog}: {error}\n")
