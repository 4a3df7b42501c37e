"""The data sets: each has sentences to analyse, and scores an analyser's output for them."""

import importlib.util
import json
import re
import tempfile
from collections import defaultdict
from pathlib import Path
from types import ModuleType
from typing import Any, NamedTuple, Protocol

import homographs
import lemmas
from analysers import Analysis, Morpheme
from homographs import ADJECTIVE, NOUN, VERB, Headword


class Result(NamedTuple):
    """Percentages by the name of the measure, and a line of tab-separated fields for each miss."""

    scores: dict[str, float]
    misses: list[str]


class Benchmark(Protocol):
    sentences: list[str]

    def score(self, analyses: list[Analysis]) -> Result: ...


def reference_scorer(file: Path) -> ModuleType:
    spec = importlib.util.spec_from_file_location(file.stem, file)
    if spec is None or spec.loader is None:
        raise ImportError(f"{file} is no Python module")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def show(morphemes: list[Morpheme]) -> str:
    return "+".join(f"{form}/{tag}" for form, tag in morphemes)


class Treebank:
    """Morpheme F1 by score.py. A miss is an eojeol that differs even under the neutral folding."""

    def __init__(self, gold: Path, tools: Path) -> None:
        self._gold = gold
        self._scorer = reference_scorer(tools / "score.py")
        self._words = self._scorer.read(gold)
        self.sentences = [
            "".join(word.form + " " * word.space_after for word in words).strip()
            for words in self._words
        ]

    def score(self, analyses: list[Analysis]) -> Result:
        with tempfile.NamedTemporaryFile("w", encoding="utf-8") as system:
            for sentence, analysis in zip(self.sentences, analyses, strict=True):
                for text, eojeol in zip(sentence.split(), analysis.eojeols, strict=True):
                    forms, tags = " ".join(m.form for m in eojeol), "+".join(m.tag for m in eojeol)
                    system.write(f"1\t{text}\t{forms}\t{tags}\t0\t_\n")
                system.write("\n")
            system.flush()
            scores = self._scorer.morph(self._gold, system.name)
        # Nori has one tag for all endings and one for all particles, so no strict score.
        is_coarse = any(m.tag == "J" for a in analyses for eojeol in a.eojeols for m in eojeol)
        names = ["neutral_f1"] if is_coarse else ["strict_f1", "neutral_f1"]
        return Result({name: scores[name] for name in names}, self._misses(analyses))

    def _misses(self, analyses: list[Analysis]) -> list[str]:
        misses = []
        for sentence, words, analysis in zip(self.sentences, self._words, analyses, strict=True):
            gold: list[list[Morpheme]] = [[]]
            for word in words:
                gold[-1] += [Morpheme(*pair) for pair in word.morphemes or [(word.form, "?")]]
                gold += [[]] if word.space_after else []
            misses += [
                f"{show(wanted)}\t{show(found)}\t{sentence}"
                for wanted, found in zip(gold, analysis.eojeols, strict=False)
                if self._scorer.neutral(wanted) != self._scorer.neutral(found)
            ]
        return misses


class Headwords:
    """Is a headword found in its example? By score_words.py, on lemmas read off the morphemes."""

    def __init__(self, gold: Path, tools: Path) -> None:
        self._scorer = reference_scorer(tools / "score_words.py")
        self._rows = [row for row in self._scorer.rows(gold) if row[1] in (NOUN, VERB, ADJECTIVE)]
        self.sentences = [row[2].strip() for row in self._rows]

    def score(self, analyses: list[Analysis]) -> Result:
        derived = [self._tokens(analysis) for analysis in analyses]
        scores = self._lemma_scores(derived)
        if own := [analysis.tokens for analysis in analyses if analysis.tokens]:
            scores |= {f"{name}, own lemma": x for name, x in self._lemma_scores(own).items()}
        misses = [
            f"{word} {pos}\t{' '.join(map(show, analysis.eojeols))}\t{sentence}"
            for (word, pos, sentence), analysis, tokens in zip(
                self._rows, analyses, derived, strict=True
            )
            if not any(self._is_found(word, pos, token) for token in tokens)
        ]
        return Result(scores, misses)

    def _is_found(self, word: str, pos: str, token: dict[str, Any]) -> bool:
        if pos == NOUN:
            return word in token["lemma"] and bool(self._scorer.is_whole(word, token))
        return bool((token["lemma"], token["upos"]) == (word, self._scorer.UPOS[pos]))

    def _tokens(self, analysis: Analysis) -> list[dict[str, Any]]:
        tokens: list[dict[str, Any]] = []
        for word in (word for eojeol in analysis.eojeols for word in lemmas.words(eojeol)):
            for lemma, pos in lemmas.predicates(word):
                tokens.append({"lemma": lemma, "upos": self._scorer.UPOS[pos], "morphemes": []})
            for noun in lemmas.nouns(word):
                lemma, parts = "".join(m.form for m in noun), [m._asdict() for m in noun]
                tokens.append({"lemma": lemma, "upos": "NOUN", "morphemes": parts})
        return tokens

    def _lemma_scores(self, sentences: list[list[dict[str, Any]]]) -> dict[str, float]:
        with tempfile.TemporaryDirectory() as folder:
            gold, system = Path(folder, "gold.tsv"), Path(folder, "system.json")
            gold.write_text("".join("\t".join(row) + "\n" for row in self._rows), encoding="utf-8")
            system.write_text(json.dumps({"sentences": [{"tokens": t} for t in sentences]}))
            return dict(self._scorer.lemmas(gold, system))


def read_items(file: Path) -> list[homographs.Item]:
    items = []
    for number, line in enumerate(file.read_text(encoding="utf-8").splitlines(), 1):
        fields = line.split("\t")
        if len(fields) != 4 or fields[3] not in homographs.KINDS:
            raise ValueError(f"{file}:{number}: not a headword, part of speech, sentence and kind")
        items.append(homographs.Item(Headword(fields[0], fields[1]), fields[2], fields[3]))
    if not items:
        raise ValueError(f"{file} is empty")
    return items


class Homographs:
    """Is the one word in question read as its headword, and not as a rival?"""

    def __init__(self, items: list[homographs.Item], dictionary: homographs.Dictionary) -> None:
        self._items = items
        self._dictionary = dictionary
        self.sentences = [item.sentence.strip() for item in items]

    def score(self, analyses: list[Analysis]) -> Result:
        results: dict[str, list[bool]] = defaultdict(list)
        misses = []
        for (headword, sentence, kind), analysis in zip(self._items, analyses, strict=True):
            word = self._word(headword, sentence, analysis)
            is_right = lemmas.is_reading_of(headword, word)
            results[kind].append(is_right)
            results["all"].append(is_right)
            if not is_right:
                misses.append(f"{' '.join(headword)} {kind}\t{show(word)}\t{sentence}")
        names = [name for name in (*homographs.KINDS, "all") if name in results]
        return Result({n: 100 * sum(results[n]) / len(results[n]) for n in names}, misses)

    def _word(self, headword: Headword, sentence: str, analysis: Analysis) -> list[Morpheme]:
        place = self._dictionary.locate(headword, sentence)
        if place is None:
            raise ValueError(f"{headword.word} cannot be located in: {sentence}")
        before = sentence[: place.end()].split()
        words = lemmas.words(analysis.eojeols[len(before) - 1])
        number = len(re.findall(r"\w+", before[-1])) - 1
        return words[number] if number < len(words) else []
