"""Writes the segmenter's training text, less the dev and test sentences.

Edited text has few short sentences that end in an adjective (방이 좁다), and next to none in the
note style of offices (자료를 검토함). So remarks.txt makes both, by rule, from the dictionary's
phrases and from plain sentences. It mixes them with sentences that have a word of the same look
in the middle (알림 설정을, 바쁘다 보니), so that the model does not cut after every one.
"""

import random
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path

import command
import conjugation
import homographs
from files import read_lines, write_atomically
from held_out import HeldOut, held_out
from homographs import ADJECTIVE, NOUN, VERB, Dictionary

# The trainer joins neighbouring lines, so a run of them keeps to one style, as a writer does.
RUN_LENGTH = 20
ADJECTIVE_RUNS = 5_000
NOTE_RUNS = 6_000
MOST_WORDS = 12
MOST_PER_LOOKALIKE = 60

# A predicate in -ㅁ before one of these is a noun: 끈적임 없이, 화면 꺼짐 현상.
AFTER_NOMINAL = re.compile(
    r"[가-힣]+(?= (?:없이|없는|없고|때문|여부|현상|증상|방지|표시|항목|등[의을이] |및 |또는 ))"
)
# Notes often drop it: 부품 교체함.
PARTICLE_BEFORE_NOTE = re.compile(r"(?<=[가-힣]{2})[을를이가](?= \S+$)")
_LOOKALIKE_ENDS = {"다"} | {
    syllable
    for syllable in map(chr, range(ord("가"), ord("힣") + 1))
    if conjugation.parts(syllable)[2] == "ㅁ"
}


class Endings:
    """Recognises the last word of a plain statement, and rewrites it in note style."""

    def __init__(self, dictionary: Dictionary) -> None:
        self._adjectives: set[str] = set()
        self._notes: dict[str, list[str]] = {}
        for headword in dictionary:
            if headword.pos == NOUN or not headword.word.endswith("다") or len(headword.word) < 2:
                continue
            if headword.pos == ADJECTIVE:
                self._adjectives.add(headword.word)
            stem = headword.word[:-1]
            for irregular in dictionary.classes(headword):
                self._add(stem, irregular, headword.pos == VERB)

    def _add(self, stem: str, irregular: str, is_verb: bool) -> None:
        note = conjugation.nominal(stem, irregular)
        pasts = conjugation.pasts(stem, irregular)
        # A note often leaves the tense out, and a phrase has none.
        self._notes.setdefault(stem + "다", [note, note, note, pasts[-1] + "음"])
        self._notes.setdefault(conjugation.present(stem, is_verb) + "다", [note])
        for past in pasts:
            self._notes.setdefault(past + "다", [note, past + "음"])

    def is_adjective(self, word: str) -> bool:
        return word in self._adjectives

    def notes(self, word: str) -> list[str]:
        """The ways to write the word in a note, the likelier ones repeated; or none."""
        if word in self._notes:
            return self._notes[word]
        if not word.endswith("다") or not conjugation.is_hangul(word[-2:]) or len(word) < 2:
            return []
        if word.endswith("이다"):
            return [word[:-2] + "임"]
        for start in range(1, len(word) - 1):
            is_light_verb = word[start] in "한했된됐" or word[start:] in ("하였다", "되었다")
            if is_light_verb and word[start:] in self._notes:
                return [word[:start] + tail for tail in self._notes[word[start:]]]
        return [word[:-1] + "음"] if conjugation.parts(word[-2])[2] == "ㅆ" else []


def last_word(sentence: str) -> str:
    return sentence.rstrip(".").rpartition(" ")[2]


def as_notes(sentences: Iterable[str], endings: Endings, draw: random.Random) -> Iterator[str]:
    for sentence in sentences:
        if notes := endings.notes(last_word(sentence)):
            yield f"{sentence.rpartition(' ')[0]} {draw.choice(notes)}.".lstrip()


def lookalikes(sentences: Iterable[str]) -> Iterator[str]:
    """The sentences with an inner word that ends in ㅁ or 다, and only so many for each word."""
    counts: Counter[str] = Counter()
    for sentence in sentences:
        for word in sentence.split()[:-1]:
            if word[-1] in _LOOKALIKE_ENDS and counts[word] < MOST_PER_LOOKALIKE:
                counts[word] += 1
                yield sentence
                break


def with_inner_notes(notes: list[str], sentences: list[str], draw: random.Random) -> Iterator[str]:
    """The sentences in which a noun can give way to the last word of a note, so changed."""
    for sentence in sentences:
        if noun := AFTER_NOMINAL.search(sentence):
            yield sentence[: noun.start()] + last_word(draw.choice(notes)) + sentence[noun.end() :]


def remarks(
    phrases: list[str], sentences: list[str], endings: Endings, draw: random.Random
) -> Iterator[str]:
    """Runs of short statements, most of which end in an adjective, and runs of notes."""

    def noted(texts: list[str]) -> list[str]:
        return list(as_notes(texts, endings, draw))

    short = [s for s in sentences if s.endswith("다.") and s.count(" ") < MOST_WORDS]
    adjectives = [p for p in phrases if endings.is_adjective(last_word(p))]
    phrase_notes, short_notes = noted(phrases), noted(short)
    hard = list(lookalikes(s for s in sentences if s.count(" ") < 2 * MOST_WORDS))
    inner = list(with_inner_notes(phrase_notes, short, draw))
    # Each line of a run comes from one of its style's lists.
    plain = [adjectives] * 6 + [short] * 2 + [hard] * 5 + [inner]
    terse = [PARTICLE_BEFORE_NOTE.sub("", note) for note in phrase_notes if note[-2] in "함됨"]
    copulas = [note for note in short_notes if note.endswith("임.")]
    notes = [phrase_notes] * 5 + [noted(adjectives), short_notes, noted(hard)] * 3
    notes += [terse, copulas, noted(inner)]
    styles = [plain] * ADJECTIVE_RUNS + [notes] * NOTE_RUNS
    draw.shuffle(styles)
    for style in styles:
        yield from (draw.choice(draw.choice(style)) for _ in range(RUN_LENGTH))


def write(data: Path, output: Path) -> None:
    homographs.write(data, output)
    set_aside = HeldOut(
        line.split("\t")[2] for path in output.glob("homographs-*") for line in read_lines(path)
    )
    scored = held_out(data)

    def save(name: str, lines: Iterable[str]) -> None:
        with write_atomically(output / f"{name}.txt") as file:
            file.writelines(f"{line}\n".encode() for line in lines)

    def allowed(file: str) -> list[str]:
        texts = (line.rpartition("\t")[2] for line in read_lines(data / "raw" / file))
        return [text for text in texts if text not in scored and text not in set_aside]

    names = ("wikipedia-1", "dictionary-examples", "reviews")
    texts = {name: allowed(f"{name}.txt.xz") for name in names}
    texts["dictionary-phrases"] = allowed("dictionary-phrases.tsv.xz")
    for name, lines in texts.items():
        save(name, lines)
    sentences = texts["dictionary-examples"] + texts["wikipedia-1"]
    sentences += allowed("notices.txt.xz") + allowed("manuals.txt.xz")
    draw = random.Random(1)
    draw.shuffle(sentences)
    endings = Endings(Dictionary.read(data))
    save("remarks", remarks(texts["dictionary-phrases"], sentences, endings, draw))


if __name__ == "__main__":
    command.run(__doc__, write)
