"""Runs each analyser, and brings its output into one shape and to KLUE's tags."""

import json
import re
import subprocess
from bisect import bisect_right
from collections.abc import Iterable
from pathlib import Path
from typing import Any, NamedTuple

ROOT = Path(__file__).resolve().parents[2]

# Tags that KLUE lacks. The reference scorer folds further aliases, such as SSO and NNBC.
KLUE_TAG = {
    **dict.fromkeys(["UN", "UNKNOWN", "UNK", "UNA", "NA"], "NNG"),
    **dict.fromkeys(["W_URL", "W_EMAIL", "W_HASHTAG", "W_MENTION"], "SL"),
    **dict.fromkeys(["W_SERIAL", "SB"], "SN"),
    "W_EMOJI": "SW",
}


class Morpheme(NamedTuple):
    form: str
    tag: str


class Analysis(NamedTuple):
    """The morphemes of each eojeol of a sentence. Only Madi also has tokens with lemmas."""

    eojeols: list[list[Morpheme]]
    tokens: list[dict[str, Any]] | None = None


def by_eojeol(sentence: str, found: Iterable[tuple[int, str, str]]) -> list[list[Morpheme]]:
    """Groups morphemes, each an offset in UTF-16 units, a form and a tag."""
    ends = [utf16_length(sentence[: word.end()]) for word in re.finditer(r"\S+", sentence)]
    eojeols: list[list[Morpheme]] = [[] for _ in ends]
    for offset, form, tag in found:
        for skipped, part in enumerate(form.split()):
            number = min(bisect_right(ends, offset) + skipped, len(ends) - 1)
            eojeols[number].append(Morpheme(part, tag))
    return eojeols


def utf16_length(text: str) -> int:
    return len(text.encode("utf-16-le")) // 2


def to_klue(eojeol: list[Morpheme]) -> list[Morpheme]:
    """Rewrites what a peer spells otherwise by convention, and never a choice that it made."""
    result: list[Morpheme] = []
    for form, tag in eojeol:
        tag = KLUE_TAG.get(tag, tag.split("-")[0])  # Kiwi's VV-I is an irregular VV.
        if tag == "XSM" and result:  # 조용+히 is one adverb.
            result[-1] = Morpheme(result[-1].form + form, "MAG")
        else:
            result.append(Morpheme(form, tag))
    return result


def madi(sentences: list[str], launcher: Path, options: list[str]) -> list[Analysis]:
    command = "analyze --until morph --input-format lines --format json"
    output = json.loads(_run([str(launcher), *command.split(), *options], sentences))
    analyses = []
    for text, sentence in zip(sentences, output["sentences"], strict=True):
        found = (
            (token["begin"] - sentence["begin"], morpheme["form"], morpheme["tag"])
            for token in sentence["tokens"]
            for morpheme in token["morphemes"]
        )
        analyses.append(Analysis(by_eojeol(text, found), sentence["tokens"]))
    return analyses


def kiwi(sentences: list[str]) -> list[Analysis]:
    from kiwipiepy import Kiwi

    # That dictionary makes one morpheme of a name of several words, which no treebank does.
    analyser = Kiwi(num_workers=1, load_multi_dict=False)
    return [
        _peer(text, ((utf16_length(text[: t.start]), t.form, t.tag) for t in tokens))
        for text, tokens in zip(sentences, analyser.tokenize(sentences), strict=True)
    ]


def java_peer(sentences: list[str], name: str) -> list[Analysis]:
    lines = _run([str(ROOT / "bench/run"), "morphemes", name], sentences).splitlines()
    return [
        _peer(text, zip(map(int, fields[::3]), fields[1::3], fields[2::3], strict=True))
        for text, fields in zip(sentences, (line.split("\t") for line in lines), strict=True)
    ]


def _peer(sentence: str, found: Iterable[tuple[int, str, str]]) -> Analysis:
    return Analysis([to_klue(eojeol) for eojeol in by_eojeol(sentence, found)])


def _run(command: list[str], lines: list[str]) -> str:
    text = "".join(line + "\n" for line in lines)
    return subprocess.run(
        command, input=text, stdout=subprocess.PIPE, encoding="utf-8", check=True
    ).stdout
