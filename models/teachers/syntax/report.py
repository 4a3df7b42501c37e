"""Prints the dev scores of the teachers as they label text, in int8."""

from syntax import program
from syntax.evaluation import describe, dev_scores
from syntax.label import fast_teacher


def main() -> None:
    data, work = program.start(__doc__)
    for model in (program.MODEL, program.UD_MODEL):
        print(model, describe(dev_scores(fast_teacher(work, model).predict, data, sample=False)))


if __name__ == "__main__":
    main()
