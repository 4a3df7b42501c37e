"""Sets aside the dictionary's examples whose headword, as it is written there, has a rival.

Writes homographs-dev.tsv and homographs-test.tsv: headword, part of speech, sentence and kind.
No model may learn from these sentences. They are also in raw/dictionary-examples.txt.xz.
The choice depends on the dictionary alone, never on an analyser.
"""

import hashlib
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

import command
import conjugation
from files import read_rows

NOUN, VERB, ADJECTIVE = "명사", "동사", "형용사"
KINDS = ("stem", "verb-adjective", "noun")
MOST_PER_HEADWORD = 8

# A pair is the particle after a consonant and after a vowel.
_PARTICLES = """이/가 은/는 을/를 과/와 으로/로 이나/나 이랑/랑 으로는/로는 으로도/로도 과는/와는
    의 에 도 만 에서 에는 에도 에게 까지 부터 보다 처럼 마다"""


class Headword(NamedTuple):
    word: str
    pos: str


class Item(NamedTuple):
    headword: Headword
    sentence: str
    kind: str


def with_particles(noun: str) -> Iterator[str]:
    """The noun alone, and with each common particle."""
    final = conjugation.parts(noun[-1])[2]
    yield noun
    for pair in _PARTICLES.split():
        after_consonant, after_vowel = pair.split("/") if "/" in pair else (pair, pair)
        is_open = not final or (final == "ㄹ" and after_vowel.startswith("로"))
        yield noun + (after_vowel if is_open else after_consonant)


class Dictionary:
    """Nouns, verbs and adjectives, from the rows of lexical/headwords.tsv."""

    def __init__(self, rows: Iterable[list[str]]) -> None:
        self._classes: dict[Headword, set[str]] = defaultdict(set)
        for word, _, pos, _, properties, *_ in rows:
            # A shortened variant, as 머물다 is of 머무르다, is no other word.
            if "준말용언" in properties:
                continue
            if pos in (NOUN, VERB, ADJECTIVE) and conjugation.is_hangul(word):
                irregular = re.search("([ㄷㅂㅅㅎ르러우])불규칙", properties)
                self._classes[Headword(word, pos)].add(irregular[1] if irregular else "")

    def __iter__(self) -> Iterator[Headword]:
        return iter(self._classes)

    @classmethod
    def read(cls, data: Path) -> "Dictionary":
        return cls(read_rows(data / "lexical/headwords.tsv.xz"))

    def classes(self, headword: Headword) -> list[str]:
        """Its irregular classes, such as ㄷ; an empty one is regular."""
        return sorted(self._classes[headword])

    def forms(self, headword: Headword) -> set[str]:
        if headword not in self._classes:
            return set()
        if headword.pos == NOUN:
            return set(with_particles(headword.word))
        return {
            form
            for irregular in self._classes[headword]
            for form in conjugation.forms(headword.word[:-1], irregular, headword.pos == VERB)
        }

    def locate(self, headword: Headword, sentence: str) -> re.Match[str] | None:
        """The word that is a form of the headword, unless another word might be one as well."""
        forms = self.forms(headword)
        length = len(headword.word) - (headword.pos != NOUN)
        beginnings = tuple({form[:length] for form in forms})
        words = [word for word in re.finditer(r"\w+", sentence) if word[0].startswith(beginnings)]
        if headword.pos == NOUN and sentence.count(headword.word) > 1:
            return None
        return words[0] if len(words) == 1 and words[0][0] in forms else None


def kind_of(headword: Headword, rivals: set[Headword]) -> str:
    if headword.pos == NOUN or all(rival.pos == NOUN for rival in rivals):
        return "noun"
    is_twin = any(rival.word == headword.word and rival.pos != NOUN for rival in rivals)
    return "verb-adjective" if is_twin else "stem"


def select(dictionary: Dictionary, examples: list[list[str]]) -> list[Item]:
    """A few ambiguous examples of each headword, and always fewer than half of its examples."""
    repeats = Counter(sentence for _, _, sentence in examples)
    sentences: dict[Headword, list[str]] = defaultdict(list)
    for word, pos, sentence in examples:
        sentences[Headword(word, pos)].append(sentence)

    written = {
        (headword, sentence): place[0]
        for headword, own in sentences.items()
        if len(own) > 2
        for sentence in own
        if repeats[sentence] == 1 and (place := dictionary.locate(headword, sentence))
    }
    wanted = set(written.values())
    readings: dict[str, set[Headword]] = defaultdict(set)
    for headword in dictionary:
        for form in dictionary.forms(headword) & wanted:
            readings[form].add(headword)

    items = []
    for headword, own in sorted(sentences.items()):
        ambiguous = [
            Item(headword, sentence, kind_of(headword, rivals))
            for sentence in sorted(own, key=_digest)
            if (rivals := readings[written.get((headword, sentence), "")] - {headword})
        ]
        items += ambiguous[: min(MOST_PER_HEADWORD, (len(own) - 1) // 2)]
    return items


def half(item: Item) -> str:
    return ("dev", "test")[_digest(item.sentence)[-1] % 2]


def _digest(sentence: str) -> bytes:
    return hashlib.sha256(sentence.encode()).digest()


def write(data: Path, output: Path) -> None:
    items = select(Dictionary.read(data), list(read_rows(data / "headwords/train.tsv.xz")))
    output.mkdir(parents=True, exist_ok=True)
    for name in ("dev", "test"):
        rows = ((*item.headword, item.sentence, item.kind) for item in items if half(item) == name)
        text = "".join("\t".join(row) + "\n" for row in rows)
        (output / f"homographs-{name}.tsv").write_text(text, encoding="utf-8")


if __name__ == "__main__":
    command.run(__doc__, write)
