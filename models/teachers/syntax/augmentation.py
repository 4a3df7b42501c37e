"""Variants of a sentence whose subjects and objects cannot be told by particle or place."""

import random
from dataclasses import replace

from syntax.examples import KLUE, SEJONG, Example, Tree, Word

# Low, since topics in real text are mostly subjects, and the teacher should keep that prior.
HIDING_RATE = 0.08
FRONTING_RATE = 0.12
HIDING_RATE_IF_FRONTED = 0.5

# For each case particle, the topic particle that follows the same sounds.
TOPICS = {"이": "은", "가": "는", "을": "은", "를": "는"}
CASE_TAGS = ("JKS", "JKO")


def augment(example: Example, rng: random.Random) -> Example:
    """The example itself, or a variant in which each subject and object keeps its label."""
    tree = next((t for t in example.trees if t.treebank.scheme == SEJONG), None)
    if tree is None:
        return example
    # Only KLUE's sentences have no second tree, whose words would have to move too.
    if tree.treebank == KLUE and rng.random() < FRONTING_RATE and (pairs := _pairs(tree)):
        subject, obj = rng.choice(pairs)
        example, end = front(example, subject, obj)
        if rng.random() < HIDING_RATE_IF_FRONTED:
            example = _hide_any(example, end, rng)
        return example
    for word in tree.words:
        if word.last_tag in CASE_TAGS and rng.random() < HIDING_RATE:
            example = _hide_any(example, word.span[1], rng)
    return example


def hide(example: Example, end: int, particle: str) -> Example:
    """Puts a particle of one syllable in place of the last one of the word that ends there."""

    def hidden(word: Word, tree: Tree) -> Word:
        if word.span[1] != end:
            return word
        # A topic tends to attach higher than a subject, so the old arc would teach a bad habit.
        # The UD treebanks label and tag a word by its particle.
        relation = word.relation if tree.treebank.scheme == SEJONG else None
        return replace(word, relation=relation, upos=None, learns_arc=False)

    trees = (Tree(t.treebank, tuple(hidden(w, t) for w in t.words)) for t in example.trees)
    return Example(example.text[: end - 1] + particle + example.text[end:], tuple(trees))


def front(example: Example, subject: int, obj: int) -> tuple[Example, int]:
    """Moves the object's phrase before the subject's, and says where the object now ends."""
    (tree,) = example.trees
    order = list(range(len(tree.words)))
    start, moved = _first_word(tree, subject), _first_word(tree, obj)
    order[start : obj + 1] = order[moved : obj + 1] + order[start:moved]
    text = ""
    words = []
    for word in (tree.words[i] for i in order):
        form = example.text[slice(*word.span)]
        head = order.index(word.head - 1) + 1 if word.head else 0
        words.append(replace(word, span=(len(text), len(text) + len(form)), head=head))
        text += form + " "
    return Example(text[:-1], (Tree(tree.treebank, tuple(words)),)), words[order.index(obj)].span[1]


def _hide_any(example: Example, end: int, rng: random.Random) -> Example:
    topic = TOPICS.get(example.text[end - 1])
    return hide(example, end, rng.choice((topic, topic, "도", "만"))) if topic else example


def _pairs(tree: Tree) -> list[tuple[int, int]]:
    """Each subject with a later object of the same predicate, if no mark stands between them."""
    words = tree.words
    return [
        (s, o)
        for o, obj in enumerate(words)
        for s, subject in enumerate(words[:o])
        if obj.last_tag == "JKO"
        and (subject.relation or "").endswith("_SBJ")
        and subject.head == obj.head
        and not any(w.last_tag.startswith("S") for w in words[s:o])
    ]


def _first_word(tree: Tree, index: int) -> int:
    """Where a word's phrase starts, in a head-final tree."""
    first = index
    while first > 0 and (tree.words[first - 1].head or 0) <= index + 1:
        first -= 1
    return first
