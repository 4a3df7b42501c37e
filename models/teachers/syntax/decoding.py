"""The best tree or tag sequence under a network's scores."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray
from ufal.chu_liu_edmonds import chu_liu_edmonds

Scores = NDArray[np.float32]

# Every arc from the root costs this much, so that the best tree has just one.
ROOT_COST = 1e4


def spanning_tree(scores: Scores) -> list[int]:
    """Heads from 1, with 0 for the root, given scores[word, head] with the root on the diagonal."""
    graph = np.full((len(scores) + 1, len(scores) + 1), np.nan)
    graph[1:, 1:] = scores
    graph[1:, 0] = scores.diagonal() - ROOT_COST
    np.fill_diagonal(graph, np.nan)
    return list(chu_liu_edmonds(graph)[0][1:])


def head_final_tree(scores: Scores) -> list[int]:
    """Likewise, but every head follows its dependents, and no arcs cross."""
    size = len(scores)
    best = np.zeros((size, size))
    splits = np.zeros((size, size), dtype=int)
    for last in range(1, size):
        for first in range(last - 1, -1, -1):
            sums = (
                best[first, first:last]
                + scores[first:last, last]
                + best[first + 1 : last + 1, last]
            )
            splits[first, last] = first + sums.argmax()
            best[first, last] = sums.max()
    heads = [0] * size
    spans = [(0, size - 1)]
    while spans:
        first, last = spans.pop()
        if first < last:
            dependent = int(splits[first, last])
            heads[dependent] = last + 1
            spans += [(first, dependent), (dependent + 1, last)]
    return heads


def bio_tags(scores: Scores, tags: Sequence[str]) -> list[str]:
    """The best tags in which each I- continues an entity of its own type."""
    barred = np.array([[b.startswith("I-") and a[2:] != b[2:] for b in tags] for a in tags])
    costs = np.where(barred, -np.inf, 0)
    best = costs[tags.index("O")] + scores[0]
    pointers = []
    for row in scores[1:]:
        paths = best[:, None] + costs
        pointers.append(paths.argmax(0))
        best = paths.max(0) + row
    path = [int(best.argmax())]
    for pointer in reversed(pointers):
        path.append(int(pointer[path[-1]]))
    return [tags[i] for i in reversed(path)]
