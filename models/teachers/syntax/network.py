"""The teacher: one encoder under all heads, its loss, and its predictions."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate
from pathlib import Path

import torch
from torch import Tensor, nn

from syntax import decoding
from syntax.curriculum import batches
from syntax.encoder import Encoder
from syntax.examples import DEFINING, SCHEMES, SEJONG, Example, Tree, Word
from syntax.heads import EntityTagger, TreeScorer, WordReader

PREDICTION_SUBWORDS = 640
ENTITIES = "entities"
UNKNOWN = -100

# What a word of each treebank weighs in the loss. Trees converted by rule are noisy.
WEIGHTS = {"klue": 1.5, "kaist": 1.0, "gsd": 1.0, "kaist-head-final": 0.4, "gsd-head-final": 0.3}
CHARACTER_WEIGHT = 0.7

# The names of each set of labels: a scheme's relations, its tags, and the entities' tags.
Labels = dict[str, list[str]]


def labels_of(examples: Sequence[Example]) -> Labels:
    """The labels of the defining treebanks; any others are not learned."""
    labels = {ENTITIES: sorted({tag for e in examples for tag in e.entities or ()})}
    for treebank in DEFINING:
        words = [w for e in examples for t in e.trees if t.treebank == treebank for w in t.words]
        labels[treebank.scheme] = sorted({w.relation for w in words if w.relation})
        labels[_tags(treebank.scheme)] = sorted({w.upos for w in words if w.upos})
    return labels


@dataclass(frozen=True)
class _SchemeScores:
    """The trees of one scheme in a batch; `words` and `roles` run through all of them."""

    scheme: str
    places: list[tuple[int, Tree]]
    words: Tensor
    arcs: list[Tensor]
    roles: Tensor


class Teacher(nn.Module):
    def __init__(self, encoder: Encoder, labels: Labels) -> None:
        super().__init__()
        self.labels = labels
        self.encoder = encoder
        self.reader = WordReader(encoder.width)
        self.scorers = {
            s: TreeScorer(len(labels[s]), len(labels[_tags(s)]), s == SEJONG) for s in SCHEMES
        }
        for scheme, scorer in self.scorers.items():
            self.add_module(scheme, scorer)
        self.tagger = EntityTagger(encoder.width, len(labels[ENTITIES]))

    @staticmethod
    def load(path: Path) -> "Teacher":
        saved = torch.load(path)
        teacher = Teacher(Encoder(), saved["labels"])
        teacher.restore(saved["weights"])
        return teacher

    def learned(self) -> dict[str, Tensor]:
        """The weights that training changes. The others are those of the pretrained model."""
        return {name: p for name, p in self.named_parameters() if p.requires_grad}

    @torch.no_grad()
    def restore(self, weights: dict[str, Tensor]) -> None:
        for name, parameter in self.learned().items():
            parameter.copy_(weights[name])

    def loss(self, batch: Sequence[Example]) -> Tensor:
        """The weighted sum of the cross-entropies of all that the examples have."""
        schemes, entities = self._score(batch)
        total = torch.zeros(())
        for scores in schemes:
            total = total + self._tree_loss(scores)
        for index, rows in entities.items():
            gold = self._ids(ENTITIES, batch[index].entities or ())
            total = total + CHARACTER_WEIGHT * nn.functional.nll_loss(rows, gold, reduction="sum")
        return total

    @torch.inference_mode()
    def predict(self, examples: Sequence[Example]) -> list[Example]:
        """The examples with the teacher's own trees over their words, and its own entities."""
        self.eval()
        predicted = list(examples)
        lengths = [len(self.encoder.encode(example.text).ids) for example in examples]
        for indexes in batches(lengths, PREDICTION_SUBWORDS):
            schemes, entities = self._score([examples[i] for i in indexes])
            trees = [pair for scores in schemes for pair in self._trees(scores)]
            for place, index in enumerate(indexes):
                tags = None
                if place in entities:
                    tags = tuple(decoding.bio_tags(entities[place].numpy(), self.labels[ENTITIES]))
                own = tuple(tree for owner, tree in trees if owner == place)
                predicted[index] = Example(examples[index].text, own, tags)
        return predicted

    def _score(self, batch: Sequence[Example]) -> tuple[list[_SchemeScores], dict[int, Tensor]]:
        encodings = [self.encoder.encode(example.text) for example in batch]
        owners = [torch.tensor(encoding.owners) for encoding in encodings]
        states = [rows[own] for rows, own in zip(self.encoder(encodings), owners, strict=True)]
        places = [(i, tree) for i, example in enumerate(batch) for tree in example.trees]
        inputs = [self.reader.inputs(tree, batch[i].text, states[i]) for i, tree in places]
        sentences = self.reader(inputs) if inputs else []
        schemes = []
        for scheme, scorer in self.scorers.items():
            if chosen := [k for k, (_, t) in enumerate(places) if t.treebank.scheme == scheme]:
                words = torch.cat([sentences[k] for k in chosen])
                arcs, roles = scorer(words, [len(sentences[k]) for k in chosen])
                schemes.append(
                    _SchemeScores(scheme, [places[k] for k in chosen], words, arcs, roles)
                )
        tagged = [i for i, example in enumerate(batch) if example.entities is not None]
        inputs = [self.tagger.inputs(batch[i].text, owners[i], states[i]) for i in tagged]
        return schemes, dict(zip(tagged, self.tagger(inputs) if tagged else [], strict=True))

    def _tree_loss(self, scores: _SchemeScores) -> Tensor:
        trees = [tree for _, tree in scores.places]
        words = [word for tree in trees for word in tree.words]
        heads = [[word.head or 0 for word in tree.words] for tree in trees]
        arcs = torch.cat(
            [
                rows.gather(1, _governors([own])[:, None])[:, 0]
                for rows, own in zip(scores.arcs, heads, strict=True)
            ]
        )
        # An arc that the scheme forbids has no probability to learn.
        losses = -arcs * (torch.tensor([word.learns_arc for word in words]) & (arcs > -1e3))
        scorer = self.scorers[scores.scheme]
        relations = self._ids(scores.scheme, [word.relation for word in words])
        tags = self._ids(_tags(scores.scheme), [word.upos for word in words])
        for rows, gold in (
            (scorer.relations(scores.roles, _governors(heads)), relations),
            (scorer.tag(scores.words), tags),
        ):
            losses = losses + nn.functional.cross_entropy(rows, gold, reduction="none")
        return losses @ torch.tensor([WEIGHTS[t.treebank.name] for t in trees for _ in t.words])

    def _trees(self, scores: _SchemeScores) -> Iterator[tuple[int, Tree]]:
        scorer = self.scorers[scores.scheme]
        decode = decoding.head_final_tree if scorer.head_final else decoding.spanning_tree
        heads = [decode(rows.numpy()) for rows in scores.arcs]
        relations = iter(scorer.relations(scores.roles, _governors(heads)).argmax(1).tolist())
        tags = iter(scorer.tag(scores.words).argmax(1).tolist())
        tag_names = self.labels[_tags(scores.scheme)]
        for (index, tree), own, rows in zip(scores.places, heads, scores.arcs, strict=True):
            words = (
                Word(
                    word.span,
                    head,
                    self.labels[scores.scheme][next(relations)],
                    tag_names[next(tags)] if tag_names else None,
                )
                for word, head in zip(tree.words, own, strict=True)
            )
            yield index, replace(tree, words=tuple(words), probabilities=rows.exp().numpy())

    def _ids(self, kind: str, names: Sequence[str | None]) -> Tensor:
        known = self.labels[kind]
        return torch.tensor([known.index(n) if n in known else UNKNOWN for n in names])


def _tags(scheme: str) -> str:
    return f"{scheme} tags"


def _governors(trees: Sequence[Sequence[int]]) -> Tensor:
    """The row of each word's head, with the trees end to end and each root as its own head."""
    starts = accumulate(map(len, trees), initial=0)
    return torch.tensor(
        [
            start + (head - 1 if head else word)
            for start, heads in zip(starts, trees, strict=False)
            for word, head in enumerate(heads)
        ]
    )
