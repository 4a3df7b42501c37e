"""Writes what the entity model knows before it sees an entity: text.txt and names.tsv."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from pathlib import Path

import command
from files import read_lines, read_rows, write_atomically
from held_out import held_out

WIKIPEDIA = [f"wikipedia-{part}" for part in range(1, 5)]
# Every Nth sentence of each file goes into the text for word vectors.
STEPS = {"news": 1, "headlines": 1, "reviews": 1, "notices": 8, "rulings": 4}
STEPS |= dict.fromkeys(WIKIPEDIA, 3)
NAME_LISTS = {"entities", "kpop", "geolocations", "company_names", "brand", "bible", "pokemon"}
NAME_LISTS |= {"given_names", "family_names"}
MOST_CLASSES = 200
LONGEST_NAME = 16
PERSON = "person"

GLOSS = re.compile(r"\([^()]*\)")
LIFESPAN = re.compile(r"[^(]*\(.{0,80}\d년[^~)]{0,12}~")
DEFINITION = re.compile(r"(.{1,30}?) ?(?:은|는|이란) .*?([가-힣]{1,2}?)(?:이다|이며|였다|이었다)")


def definition(sentence: str, titles: set[str]) -> tuple[str, str] | None:
    """The title that a sentence defines, and the end of the noun by which it does."""
    found = DEFINITION.match(GLOSS.sub("", sentence)) if "(" in sentence[:30] else None
    if not found or found[1] not in titles:
        return None
    return found[1], PERSON if LIFESPAN.match(sentence) else found[2]


def wikipedia_names(pages: Iterable[str], sentences: Iterable[str]) -> Iterator[tuple[str, str]]:
    """Each title with its class, and the words of people's names."""
    titles = {GLOSS.sub("", page).strip() for page in pages}
    classes: dict[str, str] = {}
    for sentence in sentences:
        if defined := definition(sentence, titles):
            classes.setdefault(*defined)
    common = dict(Counter(classes.values()).most_common(MOST_CLASSES))
    for title in sorted(titles):
        kind = classes.get(title, "")
        yield title, kind if kind in common else "title"
        if kind == PERSON and " " in title:
            yield from ((word, "part of a name") for word in title.split() if len(word) > 1)


def listed_names(lexical: Path) -> Iterator[tuple[str, str]]:
    for row in read_rows(lexical / "mecab-ko-dic-part.tsv.xz"):
        if row[1] == "NNP":
            yield row[0], "place" if row[2] == "지명" else "name"
    for row in read_rows(lexical / "colloquial-words.tsv.xz"):
        if row[2] in NAME_LISTS:
            yield row[0], row[2]
    yield from ((row[0], row[1]) for row in read_rows(lexical / "noun-categories.tsv"))


def write(data: Path, output: Path) -> None:
    excluded = held_out(data)

    def lines(name: str) -> Iterator[str]:
        return read_lines(data / f"raw/{name}.txt.xz")

    output.mkdir(parents=True, exist_ok=True)
    with write_atomically(output / "text.txt") as text:
        for name, step in STEPS.items():
            for line in islice(lines(name), 0, None, step):
                if line not in excluded:
                    text.write(f"{line}\n".encode())
    pages = (row[-1] for row in read_rows(data / "raw/wikipedia-pages.tsv.xz"))
    glossed = (line for part in WIKIPEDIA for line in lines(part) if "(" in line[:30])
    sentences = (line for line in glossed if line not in excluded)
    with write_atomically(output / "names.tsv") as names:
        for name, kind in chain(wikipedia_names(pages, sentences), listed_names(data / "lexical")):
            if 0 < len(name) <= LONGEST_NAME and not name.startswith("#"):
                names.write(f"{name}\t{kind}\n".encode())


if __name__ == "__main__":
    command.run(__doc__, write)
