"""The teacher's scores on the dev files, from their own tokens."""

from collections.abc import Callable, Sequence
from pathlib import Path

from syntax.examples import GSD, KAIST, KLUE, Example, Word, entity_spans, read_entities, read_trees

Predictor = Callable[[Sequence[Example]], list[Example]]

DEV_FILES = {KLUE: "klue-dp/dev.tsv", KAIST: "ud-kaist/dev.conllu", GSD: "ud-gsd/dev.conllu"}

# KLUE's dev file is this long, so a sample has all of it.
SAMPLE = 500


def dev_scores(predict: Predictor, data: Path, sample: bool) -> dict[str, float]:
    """Percentages, on the whole files or on some hundreds of sentences from all over each."""

    def chosen(examples: list[Example]) -> list[Example]:
        return examples[:: -(-len(examples) // SAMPLE)] if sample else examples

    scores = {}
    for treebank, name in DEV_FILES.items():
        gold = chosen(list(read_trees(data / name, treebank)))
        for score, value in tree_scores(gold, predict(gold)).items():
            scores[f"{treebank.scheme}:{score}"] = value
    gold = chosen(list(read_entities(data / "klue-ner/dev.tsv")))
    return scores | {"entities:f1": entity_f1(gold, predict(gold))}


def tree_scores(gold: Sequence[Example], predicted: Sequence[Example]) -> dict[str, float]:
    """UAS, LAS without subtypes, and UPOS if the scheme has it."""
    pairs = list(zip(_words(gold), _words(predicted), strict=True))
    attached = [(a, b) for a, b in pairs if a.head == b.head]
    counts = {"uas": len(attached), "las": sum(_label(a) == _label(b) for a, b in attached)}
    if pairs[0][0].upos:
        counts["upos"] = sum(a.upos == b.upos for a, b in pairs)
    return {name: 100 * count / len(pairs) for name, count in counts.items()}


def entity_f1(gold: Sequence[Example], predicted: Sequence[Example]) -> float:
    """Micro F1 of exact spans with their types."""
    wanted, found = (
        {(i, span) for i, e in enumerate(examples) for span in entity_spans(e.entities or ())}
        for examples in (gold, predicted)
    )
    return 200 * len(wanted & found) / max(len(wanted) + len(found), 1)


def describe(scores: dict[str, float]) -> str:
    return " ".join(f"{name}={value:.2f}" for name, value in scores.items())


def _words(examples: Sequence[Example]) -> list[Word]:
    return [word for example in examples for word in example.trees[0].words]


def _label(word: Word) -> str:
    return (word.relation or "").partition(":")[0]
