"""Scores the morphology of Madi, Kiwi, Nori and seunjeon, and prints a Markdown table."""

import argparse
import subprocess
from collections import defaultdict
from itertools import islice
from pathlib import Path

import analysers
from analysers import Analysis
from benchmarks import Benchmark, Headwords, Homographs, Treebank, read_items
from homographs import Dictionary

ANALYSERS = {"madi": "Madi", "kiwi": "Kiwi", "nori": "Nori", "seunjeon": "seunjeon"}
SETS = ["klue-dp", "ud-ksl", "headwords"]


def load(name: str, data: Path, tools: Path) -> Benchmark:
    if name == "headwords":
        return Headwords(data / "headwords/dev.tsv", tools)
    return Treebank(data / name / ("dev.tsv" if name == "klue-dp" else "dev.conllu"), tools)


def load_all(arguments: argparse.Namespace) -> dict[str, Benchmark]:
    benchmarks = {name: load(name, arguments.data, arguments.tools) for name in arguments.sets}
    for file in arguments.homographs:
        benchmarks[file.name] = Homographs(read_items(file), Dictionary.read(arguments.data))
    if not benchmarks:
        raise ValueError("nothing to score; give --sets or --homographs")
    return benchmarks


def analyse(name: str, sentences: list[str], arguments: argparse.Namespace) -> list[Analysis]:
    if name == "madi":
        options = ["--morph-model", arguments.morph_model] if arguments.morph_model else []
        return analysers.madi(sentences, arguments.launcher.absolute(), options)
    return analysers.kiwi(sentences) if name == "kiwi" else analysers.java_peer(sentences, name)


def compare(arguments: argparse.Namespace) -> None:
    benchmarks = load_all(arguments)
    sentences = [sentence for benchmark in benchmarks.values() for sentence in benchmark.sentences]
    table: dict[tuple[str, str], dict[str, str]] = defaultdict(dict)
    misses = []
    for analyser in arguments.analysers:
        analyses = iter(analyse(analyser, sentences, arguments))
        for name, benchmark in benchmarks.items():
            result = benchmark.score(list(islice(analyses, len(benchmark.sentences))))
            for measure, score in result.scores.items():
                table[name, measure][analyser] = f"{score:.2f}"
            misses += [f"{analyser}\t{name}\t{miss}\n" for miss in result.misses]

    print("| data | measure |", " | ".join(ANALYSERS[name] for name in arguments.analysers), "|")
    print("| --- | --- |" + " ---: |" * len(arguments.analysers))
    for row in sorted(table, key=lambda row: list(benchmarks).index(row[0])):
        print("|", " | ".join([*row, *(table[row].get(a, "") for a in arguments.analysers)]), "|")
    if arguments.misses:
        arguments.misses.write_text("".join(misses), encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(prog="bench/accuracy/run", description=__doc__)
    add = parser.add_argument
    add("data", type=Path, help="the data folder")
    add("tools", type=Path, help="the folder of the reference scorers, score.py and score_words.py")
    add("--analysers", nargs="+", choices=ANALYSERS, default=list(ANALYSERS), help="default: all")
    add("--sets", nargs="*", choices=SETS, default=SETS, help="the dev files; default: all")
    add(
        "--homographs",
        nargs="+",
        type=Path,
        default=[],
        metavar="FILE",
        help="also score these files, which models/teachers/homographs.py writes",
    )
    add("--launcher", type=Path, default=analysers.ROOT / "madi", help="default: this checkout's")
    add("--morph-model", metavar="MODEL", help="a model for Madi in place of the shipped one")
    add("--misses", type=Path, metavar="FILE", help="write what was wanted and found in each miss")
    try:
        compare(parser.parse_args())
    except (OSError, ImportError, ValueError, subprocess.CalledProcessError) as error:
        parser.exit(1, f"{parser.prog}: {error}\n")


if __name__ == "__main__":
    main()
