"""Labels tokenised raw text with the teacher, in parts, and skips the parts that are done."""

import lzma
import multiprocessing
from functools import cache, partial
from itertools import islice
from pathlib import Path

from files import write_atomically
from syntax import output, program
from syntax.examples import DEFINING, KAIST, SEJONG, Example, Tree, read_trees
from syntax.network import Teacher
from syntax.quantization import quantize

PART_SENTENCES = 1000
CALIBRATION_SENTENCES = 40


@cache
def fast_teacher(work: Path) -> Teacher:
    """The trained teacher, with its transformer in int8."""
    teacher = Teacher.load(work / program.MODEL)
    teacher.encoder.bfloat16 = False
    sample = list(islice(read_trees(work / program.TOKENS, KAIST), CALIBRATION_SENTENCES))
    quantize(teacher.encoder.transformer.encoder, lambda: teacher.predict(sample))
    return teacher


def label_part(work: Path, numbered: tuple[int, list[Example]]) -> None:
    """Writes a file for each scheme, and last the one of entities, which marks the part as done."""
    part, sentences = numbered
    tokens = [sentence.trees[0].words for sentence in sentences]
    blanks = [
        Example(
            sentence.text,
            tuple(Tree(t, output.eojeols(own) if t.scheme == SEJONG else own) for t in DEFINING),
            entities=(),
        )
        for sentence, own in zip(sentences, tokens, strict=True)
    ]
    labelled = fast_teacher(work).predict(blanks)
    names = [f"model-labelled-{part}-{i + 1}" for i in range(len(labelled))]
    for index, treebank in enumerate(DEFINING):
        blocks = (
            output.conllu(name, example.text, example.trees[index], own)
            for name, example, own in zip(names, labelled, tokens, strict=True)
        )
        _write(work / program.LABELS / f"{treebank.scheme}-{part:03}.conllu.xz", "".join(blocks))
    _write(_entities_file(work, part), "".join(map(output.klue_entities, names, labelled)))
    program.log(f"part {part} is labelled")


def _entities_file(work: Path, part: int) -> Path:
    return work / program.LABELS / f"entities-{part:03}.tsv.xz"


def _write(path: Path, text: str) -> None:
    with write_atomically(path) as stream:
        stream.write(lzma.compress(text.encode(), preset=1))


def main() -> None:
    work = program.start(__doc__)[1]
    (work / program.LABELS).mkdir(exist_ok=True)
    sentences = read_trees(work / program.TOKENS, KAIST)
    parts = enumerate(iter(lambda: list(islice(sentences, PART_SENTENCES)), []), 1)
    undone = (part for part in parts if not _entities_file(work, part[0]).exists())
    with multiprocessing.get_context("fork").Pool(program.WORKERS) as pool:
        for _ in pool.imap(partial(label_part, work), undone):
            pass


if __name__ == "__main__":
    main()
