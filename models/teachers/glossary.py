"""Writes glossary.tsv: Korean terms with their English, for the translation model."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain
from pathlib import Path

import command
from files import read_lines, read_rows, write_atomically
from held_out import held_out

# Wikipedia glosses a term in brackets, perhaps after its Hanja: 협궤(狹軌, narrow gauge).
GLOSS = re.compile(
    r"(?<=[가-힣])\((?:영어: |[一-鿿]+, )?([A-Za-z][a-zé]+(?: [A-Za-z][a-zé]+){0,3})[,)]"
)
LAST_WORDS = re.compile(r"(?:^| )((?:[가-힣]+ ){0,3}[가-힣]+)$")


def glosses(sentences: Iterable[str]) -> Iterator[tuple[str, str]]:
    """Each gloss, with at most as many Korean words before it. A name must be seen twice."""
    counts: Counter[tuple[str, str]] = Counter()
    for sentence in sentences:
        for gloss in GLOSS.finditer(sentence):
            if term := LAST_WORDS.search(sentence[: gloss.start()]):
                counts[" ".join(term[1].split()[-len(gloss[1].split()) :]), gloss[1]] += 1
    return (pair for pair, count in counts.items() if count > 1 or pair[1][0].islower())


def synsets(rows: Iterable[list[str]]) -> Iterator[tuple[str, str]]:
    """Each noun with the name of its synset, which ends its path of hypernyms."""
    for noun, path, *_ in rows:
        if re.search("[가-힣]", noun):
            yield noun, path.split(" > ")[-1].rpartition(".")[0].replace("_", " ")


def write(data: Path, output: Path) -> None:
    excluded = held_out(data)
    lines = chain.from_iterable(map(read_lines, sorted(data.glob("raw/wikipedia-[0-9].txt.xz"))))
    sentences = (line for line in lines if GLOSS.search(line) and line not in excluded)
    nouns = synsets(read_rows(data / "lexical/noun-hypernyms.tsv"))
    output.mkdir(parents=True, exist_ok=True)
    with write_atomically(output / "glossary.tsv") as glossary:
        for korean, english in chain(nouns, glosses(sentences)):
            glossary.write(f"{korean}\t{english}\n".encode())


if __name__ == "__main__":
    command.run(__doc__, write)
