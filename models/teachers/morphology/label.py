"""Labels raw text with Kiwi, for `madi train morph`.

Writes KIND.tsv.gz for each kind of text, in KLUE's format, and headwords.tsv, the dictionary's
examples and phrases. All leave out the dev and test sentences and the homographs that are set
aside. A file that exists is kept, so a run can be resumed.
"""

import argparse
import gzip
import random
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from itertools import islice
from pathlib import Path

import homographs
from files import read_rows, write_atomically
from held_out import HeldOut, held_out
from morphology import checks, conventions, names
from morphology.conventions import Token, Word
from raw_text import raw_sentences

# The most sentences of each kind. Legal text soon repeats itself.
KINDS = {
    "news": 40_000,
    "manuals": 40_000,
    "requests": 130_000,
    "dictionary-examples": 200_000,
    "dictionary-phrases": 350_000,
    "reviews": 150_000,
    "statutes": 40_000,
    "notices": 30_000,
    "headlines": 50_000,
    "rulings": 6_000,
    "wikipedia-1": 150_000,
}
SEED = 1
_SAMPLE = 30_000

Analyser = Callable[[str], list[Token]]


class Teacher:
    """Kiwi, overruled by the dictionary and by its editors' examples."""

    def __init__(self, data: Path, output: Path, analyse: Analyser) -> None:
        self._data, self._output, self._analyse = data, output, analyse
        homographs.write(data, output)
        self._set_aside = HeldOut(
            row[2] for path in output.glob("homographs-*.tsv") for row in read_rows(path)
        )
        self._predicates = {
            row[0]
            for row in read_rows(data / "lexical/headwords.tsv.xz")
            if row[2].endswith((homographs.VERB, homographs.ADJECTIVE))
        }
        self._examples = self._allowed(read_rows(data / "headwords/train.tsv.xz"))
        phrases = read_rows(data / "raw/dictionary-phrases.tsv.xz")
        self._phrases = self._allowed([word, pos, text] for word, pos, _, _, text in phrases)
        self._stems = {
            text: word[:-1]
            for word, pos, text in self._examples + self._phrases
            if pos in (homographs.VERB, homographs.ADJECTIVE)
        }

    def write(self, kinds: Iterable[str]) -> None:
        with write_atomically(self._output / "headwords.tsv") as stream:
            stream.writelines(
                ("\t".join(row) + "\n").encode() for row in self._examples + self._phrases
            )
        self._write("names", self._with_invented_names())
        for kind in kinds:
            self._write(kind, self._labelled(kind))

    def _allowed(self, rows: Iterable[list[str]]) -> list[list[str]]:
        scored = held_out(self._data)
        return [row for row in rows if row[2] not in scored and row[2] not in self._set_aside]

    def _sentences(self, kind: str) -> Iterable[str]:
        if kind != "dictionary-phrases":
            return (s for s in raw_sentences(self._data, kind, SEED) if s not in self._set_aside)
        phrases = sorted({" ".join(text.split()) for _, _, text in self._phrases if " " in text})
        random.Random(SEED).shuffle(phrases)
        return phrases

    def _labelled(self, kind: str) -> Iterator[list[Word]]:
        kept = []
        for sentence in islice(self._sentences(kind), KINDS[kind]):
            words = self._words(sentence)
            if sentence not in self._stems or checks.has_stem(words, self._stems[sentence]):
                kept.append(words)
        common = checks.countable_names(kept)
        for words in kept:
            yield checks.checked(words, self._blind_spots, common)

    def _words(self, sentence: str) -> list[Word]:
        return conventions.words(sentence, self._analyse(sentence), self._predicates)

    @cached_property
    def _blind_spots(self) -> set[tuple[str, str]]:
        sample = islice(self._sentences("dictionary-examples"), _SAMPLE)
        return checks.blind_spots(homographs.Dictionary.read(self._data), map(self._words, sample))

    def _with_invented_names(self) -> Iterator[list[Word]]:
        with_names = [words for words in self._labelled("news") if names.name_places(words)]
        yield from names.with_invented_names(with_names, SEED)

    def _write(self, name: str, sentences: Iterable[list[Word]]) -> None:
        path = self._output / f"{name}.tsv.gz"
        if not path.exists():
            with write_atomically(path) as file, gzip.open(file, "wb", compresslevel=1) as stream:
                stream.write(b"## Model-labelled by Kiwi\n")
                for words in sentences:
                    stream.write(klue_rows(words).encode())


def klue_rows(words: list[Word]) -> str:
    rows = []
    for number, (text, morphemes) in enumerate(words, 1):
        forms = " ".join(form for form, _ in morphemes) or "_"
        tags = "+".join(tag for _, tag in morphemes) or "_"
        rows.append(f"{number}\t{text}\t{forms}\t{tags}\t_\t_\n")
    return "".join(rows) + "\n"


def kiwi() -> Analyser:
    from kiwipiepy import Kiwi

    # The dictionary of names with spaces would join words.
    model = Kiwi(num_workers=1, model_type="cong", load_multi_dict=False)
    return lambda sentence: [
        Token(token.form, token.tag, token.start, token.end)
        for token in model.tokenize(sentence, normalize_coda=True, compatible_jamo=True)
    ]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("output", type=Path, help="a folder")
    parser.add_argument("--kinds", nargs="+", choices=KINDS, default=KINDS, help="default: all")
    options = parser.parse_args()
    Teacher(options.data, options.output, kiwi()).write(options.kinds)


if __name__ == "__main__":
    main()
