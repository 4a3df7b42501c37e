"""The small networks on top of the encoder."""

from collections.abc import Sequence

import torch
from torch import Tensor, nn
from torch.nn.utils.rnn import pack_sequence, unpack_sequence

from syntax.examples import TREEBANKS, Tree

WORD_WIDTH = 512
ARC_WIDTH = 256
LABEL_WIDTH = 128
LETTER_WIDTH = 64
# Code points are folded into this many embeddings; no two Hangul syllables share one.
LETTERS = 16384
FARTHEST = 16
DROPOUT = 0.15


def letter_ids(text: str) -> Tensor:
    return torch.tensor([ord(letter) % LETTERS for letter in text])


def _layer(inputs: int, outputs: int) -> nn.Module:
    return nn.Sequential(nn.Linear(inputs, outputs), nn.GELU(), nn.Dropout(DROPOUT))


class WordReader(nn.Module):
    """Words in context. Letters tell apart the words that share a subword, as 4 and % may."""

    def __init__(self, width: int) -> None:
        super().__init__()
        self.letters = nn.Embedding(LETTERS, LETTER_WIDTH)
        self.treebanks = nn.Embedding(len(TREEBANKS), LETTER_WIDTH)
        self.merge = _layer(2 * width + 4 * LETTER_WIDTH, WORD_WIDTH)
        self.lstm = nn.LSTM(WORD_WIDTH, WORD_WIDTH // 2, bidirectional=True)
        self.norm = nn.Sequential(nn.LayerNorm(WORD_WIDTH), nn.Dropout(DROPOUT))

    def inputs(self, tree: Tree, text: str, states: Tensor) -> Tensor:
        """Given the encoder's state at each character, a row for each word."""
        begins, ends = torch.tensor([word.span for word in tree.words]).T
        places = torch.stack([begins, torch.maximum(begins, ends - 2), ends - 1], 1)
        letters = self.letters(letter_ids(text)[places]).flatten(1)
        treebank = self.treebanks.weight[TREEBANKS.index(tree.treebank)].expand(len(begins), -1)
        return torch.cat([states[begins], states[ends - 1], letters, treebank], 1)

    def forward(self, sentences: Sequence[Tensor]) -> list[Tensor]:
        sizes = [len(sentence) for sentence in sentences]
        merged = self.merge(torch.cat(list(sentences)))
        packed, _ = self.lstm(pack_sequence(list(merged.split(sizes)), enforce_sorted=False))
        return list(self.norm(merged + torch.cat(unpack_sequence(packed))).split(sizes))


class TreeScorer(nn.Module):
    """Biaffine arcs (Dozat and Manning 2017) with a term for distance. The root heads itself."""

    def __init__(self, relations: int, tags: int, head_final: bool) -> None:
        super().__init__()
        self.head_final = head_final
        self.roles = _layer(WORD_WIDTH, 2 * ARC_WIDTH + 2 * LABEL_WIDTH)
        self.arc = nn.Linear(ARC_WIDTH, ARC_WIDTH + 2 * FARTHEST + 1)
        nn.init.zeros_(self.arc.weight)
        self.distances = nn.Embedding(2 * FARTHEST + 1, LETTER_WIDTH)
        self.relation = nn.Sequential(
            _layer(3 * LABEL_WIDTH + LETTER_WIDTH, ARC_WIDTH), nn.Linear(ARC_WIDTH, relations)
        )
        self.tag = nn.Linear(WORD_WIDTH, max(tags, 1))

    def forward(self, words: Tensor, sizes: Sequence[int]) -> tuple[list[Tensor], Tensor]:
        """Each sentence's log-probabilities [word, head], and the rows that `relations` takes."""
        dependents, heads, roles = self.roles(words).split(
            [ARC_WIDTH, ARC_WIDTH, 2 * LABEL_WIDTH], 1
        )
        arcs = []
        for queries, keys in zip(
            self.arc(dependents).split(sizes), heads.split(sizes), strict=True
        ):
            places = torch.arange(len(keys))
            distances = places - places[:, None]
            scores = queries[:, :ARC_WIDTH] @ keys.T / ARC_WIDTH**0.25
            scores = scores + queries[:, ARC_WIDTH:].gather(1, _bucket(distances))
            if self.head_final:
                scores = scores.masked_fill((distances <= 0) & (places != places[-1]), -1e4)
            arcs.append(scores.log_softmax(1))
        return arcs, roles

    def relations(self, roles: Tensor, governors: Tensor) -> Tensor:
        """The scores of each word's relation to the word in the row that `governors` names."""
        dependent, head = roles[:, :LABEL_WIDTH], roles[governors, LABEL_WIDTH:]
        distance = self.distances(_bucket(governors - torch.arange(len(roles))))
        return self.relation(torch.cat([dependent, head, dependent * head, distance], 1))


class EntityTagger(nn.Module):
    """Tags characters, since an entity may begin and end inside a subword."""

    def __init__(self, width: int, tags: int) -> None:
        super().__init__()
        self.letters = nn.Embedding(LETTERS, LETTER_WIDTH)
        self.merge = _layer(width + LETTER_WIDTH + 1, ARC_WIDTH)
        self.window = _layer(3 * ARC_WIDTH, ARC_WIDTH)
        self.tag = nn.Linear(2 * ARC_WIDTH, tags)

    def inputs(self, text: str, owners: Tensor, states: Tensor) -> Tensor:
        """A row for each character, and an empty one that parts it from the next sentence."""
        starts = owners.diff(prepend=owners.new_zeros(1)).clamp(max=1)[:, None]
        rows = torch.cat([states, self.letters(letter_ids(text)), starts], 1)
        return nn.functional.pad(rows, (0, 0, 0, 1))

    def forward(self, sentences: Sequence[Tensor]) -> list[Tensor]:
        merged = self.merge(torch.cat(list(sentences)))
        window = self.window(torch.cat([merged.roll(1, 0), merged, merged.roll(-1, 0)], 1))
        scores = self.tag(torch.cat([merged, window], 1)).log_softmax(1)
        return [rows[:-1] for rows in scores.split([len(sentence) for sentence in sentences])]


def _bucket(distances: Tensor) -> Tensor:
    return distances.clamp(-FARTHEST, FARTHEST) + FARTHEST
