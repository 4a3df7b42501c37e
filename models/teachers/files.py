"""Reading text that may be compressed, and writing files that are whole or absent."""

import lzma
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO


def read_lines(path: Path) -> Iterator[str]:
    """The lines of a UTF-8 file, plain or xz, without their line ends."""
    compressed = path.suffix == ".xz"
    with (
        lzma.open(path, "rt", encoding="utf-8") if compressed else path.open(encoding="utf-8")
    ) as lines:
        for line in lines:
            yield line.rstrip("\n")


def read_rows(path: Path) -> Iterator[list[str]]:
    """The cells of each line of a tab-separated file."""
    return (line.split("\t") for line in read_lines(path))


def read_blocks(path: Path) -> Iterator[list[str]]:
    """The groups of lines between empty lines."""
    block: list[str] = []
    for line in read_lines(path):
        if line:
            block.append(line)
        elif block:
            yield block
            block = []
    if block:
        yield block


@contextmanager
def write_atomically(path: Path) -> Iterator[BinaryIO]:
    """A stream whose bytes replace the file only once all are on the disk."""
    partial = path.with_name(path.name + ".partial")
    with partial.open("wb") as stream:
        yield stream
        stream.flush()
        os.fsync(stream.fileno())
    partial.replace(path)
