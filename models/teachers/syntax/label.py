"""Labels tokenised raw text with the teachers, in parts, and skips the parts that are done."""

import lzma
import multiprocessing
from functools import lru_cache, partial
from itertools import islice
from pathlib import Path

from files import write_atomically
from syntax import output, program
from syntax.examples import DEFINING, GSD, KAIST, SEJONG, Example, Tree, read_trees
from syntax.network import Teacher
from syntax.quantization import quantize

PART_SENTENCES = 1000
CALIBRATION_SENTENCES = 40
# The general teacher labels so many parts with all that it knows, and the UD teacher the rest.
GENERAL_PARTS = 50


@lru_cache(maxsize=1)
def fast_teacher(work: Path, model: str) -> Teacher:
    """A trained teacher, with its transformer in int8."""
    teacher = Teacher.load(work / model)
    teacher.encoder.bfloat16 = False
    sample = list(islice(read_trees(work / program.TOKENS, KAIST), CALIBRATION_SENTENCES))
    quantize(teacher.encoder.transformer.encoder, lambda: teacher.predict(sample))
    return teacher


def label_part(work: Path, numbered: tuple[int, list[Example]]) -> None:
    """Writes a file for each kind of label. That of GSD is the last, and marks the part as done."""
    part, sentences = numbered
    is_general = part <= GENERAL_PARTS
    treebanks = DEFINING if is_general else (KAIST, GSD)
    tokens = [sentence.trees[0].words for sentence in sentences]
    blanks = [
        Example(
            sentence.text,
            tuple(Tree(t, output.eojeols(own) if t.scheme == SEJONG else own) for t in treebanks),
            entities=() if is_general else None,
        )
        for sentence, own in zip(sentences, tokens, strict=True)
    ]
    labelled = fast_teacher(work, program.MODEL if is_general else program.UD_MODEL).predict(blanks)
    names = [f"model-labelled-{part}-{i + 1}" for i in range(len(labelled))]
    if is_general:
        entities = "".join(map(output.klue_entities, names, labelled))
        _write(_file(work, "entities.tsv", part), entities)
    for index, treebank in enumerate(treebanks):
        blocks = (
            output.conllu(name, example.text, example.trees[index], own)
            for name, example, own in zip(names, labelled, tokens, strict=True)
        )
        _write(_file(work, f"{treebank.scheme}.conllu", part), "".join(blocks))
    program.log(f"part {part} is labelled")


def _file(work: Path, kind: str, part: int) -> Path:
    name = kind if part <= GENERAL_PARTS else f"more-{kind}"
    return work / program.LABELS / f"{part:04}.{name}.xz"


def _write(path: Path, text: str) -> None:
    with write_atomically(path) as stream:
        stream.write(lzma.compress(text.encode(), preset=1))


def main() -> None:
    work = program.start(__doc__)[1]
    (work / program.LABELS).mkdir(exist_ok=True)
    sentences = read_trees(work / program.TOKENS, KAIST)
    parts = enumerate(iter(lambda: list(islice(sentences, PART_SENTENCES)), []), 1)
    undone = (part for part in parts if not _file(work, "ud-gsd.conllu", part[0]).exists())
    with multiprocessing.get_context("fork").Pool(program.WORKERS) as pool:
        for _ in pool.imap(partial(label_part, work), undone):
            pass


if __name__ == "__main__":
    main()
