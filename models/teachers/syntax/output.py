"""The teacher's predictions in the formats that Madi's trainers read."""

from dataclasses import replace

from syntax.examples import Example, Tree, Word, entity_spans

# A head that is less likely than this is not recorded.
LEAST_PROBABILITY = 0.01


def eojeols(tokens: tuple[Word, ...]) -> tuple[Word, ...]:
    """The runs of tokens that no space parts."""
    words: list[Word] = []
    for token in tokens:
        touches = bool(words) and words[-1].span[1] == token.span[0]
        words.append(Word((words.pop().span[0] if touches else token.span[0], token.span[1])))
    return tuple(words)


def conllu(name: str, text: str, tree: Tree, tokens: tuple[Word, ...]) -> str:
    """A row for each token. Where a word is several, one has its arcs and the rest attach to it."""
    parts = [
        [i for i, token in enumerate(tokens, 1) if word.span[0] <= token.span[0] < word.span[1]]
        for word in tree.words
    ]
    forms = ["", *(text[slice(*token.span)] for token in tokens)]
    carriers = [0, *(next((i for i in own if forms[i][0].isalnum()), own[0]) for own in parts)]
    lines = [f"# sent_id = {name}", f"# text = {text}"]
    for index, word in enumerate(tree.words):
        for i in parts[index]:
            carries = i == carriers[index + 1]
            arc = word if carries else replace(word, head=index + 1, relation="X")
            misc = _doubts(tree, index, carriers) if carries else []
            if i < len(tokens) and tokens[i - 1].span[1] == tokens[i].span[0]:
                misc.append("SpaceAfter=No")
            head = carriers[arc.head or 0]
            row = (i, forms[i], "_", arc.upos or "_", "_", "_", head, arc.relation, "_")
            lines.append("\t".join((*map(str, row), "|".join(misc) or "_")))
    return "\n".join(lines) + "\n\n"


def klue_entities(name: str, example: Example) -> str:
    """The text with its entities marked, and then a row for each character."""
    tags = example.entities or ()
    marked = example.text
    for begin, end, kind in reversed(entity_spans(tags)):
        marked = f"{marked[:begin]}<{marked[begin:end]}:{kind}>{marked[end:]}"
    rows = (f"{letter}\t{tag}\n" for letter, tag in zip(example.text, tags, strict=True))
    return f"## {name}\t{marked}\n{''.join(rows)}\n"


def _doubts(tree: Tree, index: int, carriers: list[int]) -> list[str]:
    """The probabilities of a word's heads, for distillation, unless only its own is likely."""
    if tree.probabilities is None:
        return []
    row = tree.probabilities[index].tolist()
    likely = {0 if h == index else h + 1: p for h, p in enumerate(row) if p >= LEAST_PROBABILITY}
    if set(likely) <= {tree.words[index].head}:
        return []
    return ["Heads=" + ",".join(f"{carriers[head]}:{p:.2f}" for head, p in likely.items())]
