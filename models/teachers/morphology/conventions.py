"""Turns Kiwi's analysis of a sentence into words in KLUE's conventions."""

import re
from collections.abc import Container, Iterable
from typing import NamedTuple


class Token(NamedTuple):
    """A morpheme as Kiwi gives it, with its span in the sentence."""

    form: str
    tag: str
    start: int
    end: int


class Morpheme(NamedTuple):
    form: str
    tag: str


class Word(NamedTuple):
    """An eojeol. It has no morphemes where the teacher is not to be trusted."""

    text: str
    morphemes: list[Morpheme]


_RENAMED = {"SSO": "SS", "SSC": "SS", "W_URL": "SL", "W_EMAIL": "SL", "W_EMOJI": "SW"}
# Kiwi's tags for what it could not analyse, or joins across marks in its own way.
_UNSETTLED = re.compile(r"UN|SB|Z_|W_|USER")
_PLAIN_ADVERBS = frozenset(["및", "또", "또는", "또한", "혹은", "한편", "다만", "곧", "즉", "내지"])
_ROOT_WITH = {"XSA": "VA", "XSV": "VV", "XSM": "MAG"}
_CONTRACTED_GEOT = "게건걸겁"
_LETTERS = re.compile("[ㄱ-ㅣ]+")


def words(sentence: str, tokens: Iterable[Token], predicates: Container[str]) -> list[Word]:
    """The words of a sentence. `predicates` are the dictionary's verbs and adjectives."""
    spans = [match.span() for match in re.finditer(r"\S+", sentence)]
    groups: list[list[Token]] = [[] for _ in spans]
    index = 0
    for token in tokens:
        while index + 1 < len(spans) and token.start >= spans[index + 1][0]:
            index += 1
        groups[index].append(token)
    return [
        Word(
            sentence[start:end],
            _morphemes(sentence, group) if _is_settled(group, start, end, predicates) else [],
        )
        for (start, end), group in zip(spans, groups, strict=True)
    ]


def _is_settled(tokens: list[Token], start: int, end: int, predicates: Container[str]) -> bool:
    if not tokens or tokens[0].start != start or max(token.end for token in tokens) != end:
        return False
    for token in tokens:
        # An unlisted stem is mostly misspelt, or a verb that Kiwi joins to its auxiliary.
        is_unlisted = token.tag[:2] in ("VV", "VA") and token.form + "다" not in predicates
        if is_unlisted or " " in token.form or _UNSETTLED.match(token.tag):
            return False
    # A determiner needs its noun, and a bound morpheme its host.
    is_dangling = len(tokens) > 1 and tokens[-1].tag in ("MM", "XPN")
    return not is_dangling and not tokens[0].tag.startswith(("E", "XS"))


def _morphemes(sentence: str, tokens: list[Token]) -> list[Morpheme]:
    morphemes: list[Morpheme] = []
    for token in tokens:
        form, tag = token.form, _tag(token)
        if form.endswith("거") and sentence[token.start : token.end][-1:] in _CONTRACTED_GEOT:
            form = form[:-1] + "것"
        if morphemes and (tag == "XSM" or (tag in _ROOT_WITH and morphemes[-1].tag == "XR")):
            morphemes[-1] = Morpheme(morphemes[-1].form + form, _ROOT_WITH[tag])
        else:
            morphemes.append(Morpheme(form, tag))
    return morphemes


def _tag(token: Token) -> str:
    tag = token.tag.partition("-")[0]
    if token.form == "ㆍ":
        return "SP"
    if tag == "SW" and _LETTERS.fullmatch(token.form):
        return "IC"
    if tag == "MAJ" and token.form in _PLAIN_ADVERBS:
        return "MAG"
    return _RENAMED.get(tag, tag)
