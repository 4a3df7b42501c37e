"""Prints the dev scores of the teacher as it labels text, in int8."""

from syntax import program
from syntax.evaluation import describe, dev_scores
from syntax.label import fast_teacher


def main() -> None:
    data, work = program.start(__doc__)
    print(describe(dev_scores(fast_teacher(work).predict, data, sample=False)))


if __name__ == "__main__":
    main()
