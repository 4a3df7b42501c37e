#!/bin/sh
# Repeats the experiments of Kanayama et al. (2014) on KLUE-DP and the Wikipedia Annotated Corpus.
# Usage: experiments/triplet/run.sh DATA OUT
# OUT/report.md gets the tables of docs/papers/triplet-experiments.md, and OUT/triplet-transfer.svg its plot.
set -eu

if [ $# -ne 2 ] || [ ! -d "$1" ]; then
  echo "Usage: $0 DATA OUT" >&2
  exit 2
fi
DATA=$1
OUT=$2
here=$(cd "$(dirname "$0")" && pwd)
MADI=${MADI:-$here/../../madi}
rules=$here/../../src/main/resources/org/madinlp/dependency/triplet/korean-rules.tsv
korean=ko=$DATA/klue-dp/train.tsv
japanese=--japanese=ja=$DATA/ja-wac/train.knp.xz
dev=$DATA/klue-dp/dev.tsv
mkdir -p "$OUT"

# train NAME METHOD FEATURES ARGUMENTS... leaves a model in NAME.madi and its scores in NAME.tsv.
train() {
  name=$1 method=$2 features=$3
  shift 3
  echo "== $name" >&2
  "$MADI" train "$method" --features "$features" --dev "$dev" --output "$OUT/$name.madi" "$@" \
    >"$OUT/$name.tsv"
}

# compare NAME BASELINE [GOLD] prints the difference in UAS between two models, and its p-value.
compare() {
  gold=${3:-$dev}
  for model in "$1" "$2"; do
    "$MADI" analyze "$gold" --input-format klue --format klue --parser-model "$OUT/$model.madi" \
      >"$OUT/$model.klue"
  done
  "$MADI" evaluate "$gold" "$OUT/$1.klue" --baseline "$OUT/$2.klue" >"$OUT/$1.test"
  echo "- $1 against $2 on $(basename "$gold"):$(sed -n 's/^ *uas://p' "$OUT/$1.test")"
}

# Tables 4 and 7: the may rules alone, then with the paper's heuristics, then all the rules.
grep -E '^(set|may)' "$rules" >"$OUT/initial.rules"
{ grep -E '^(set|may)|auxiliary' "$rules" && cat "$here/figure-4.tsv"; } >"$OUT/figure-4.rules"
train initial triplet paper "$korean" --coverage --rules "$OUT/initial.rules"
train figure-4 triplet paper "$korean" --coverage --rules "$OUT/figure-4.rules"
train triplet-paper triplet paper "$korean" --coverage
train japanese-alone triplet extended "$japanese" --coverage

# The nearest candidate, and the two models with each set of features.
train japanese-paper triplet paper "$japanese"
train nearest triplet paper "$korean" --sizes 0
train distance-paper distance paper "$korean"
train triplet-extended triplet extended "$korean"
train distance-extended distance extended "$korean"

# Table 8, and the same with the corpora concatenated.
for model in triplet distance; do
  grid="--sizes ko=0,50,100,200,400,750,1500,2000 --sizes ja=0,2500,5000,all"
  train "$model-augmented" "$model" paper "$korean" "$japanese" $grid
  train "$model-concatenated" "$model" paper "$korean" "$japanese" $grid --concatenate
done

# The two cells in which section 6.2 compares augmentation with concatenation.
for size in 100 400; do
  train "augmented-$size" triplet paper "$korean" "$japanese" --sizes "$size"
  train "concatenated-$size" triplet paper "$korean" "$japanese" --sizes "$size" --concatenate
done

# Augmentation between two Korean domains.
gsd=gsd=$DATA/ud-gsd/train.conllu
grid="--sizes ko=0,50,200,750,2000 --sizes gsd=0,all"
train domains-augmented triplet extended "$korean" "$gsd" $grid
train domains-concatenated triplet extended "$korean" "$gsd" $grid --concatenate

{
  for name in initial figure-4 triplet-paper japanese-alone distance-paper triplet-extended \
    distance-extended; do
    printf '## %s\n\n' "$name"
    awk -f "$here/tables.awk" "$OUT/$name.tsv"
  done
  for name in triplet-augmented triplet-concatenated distance-augmented distance-concatenated \
    domains-augmented domains-concatenated; do
    printf '## %s\n\n' "$name"
    awk -f "$here/grid.awk" "$OUT/$name.tsv"
  done
  printf '## Paired tests\n\n'
  compare japanese-alone nearest
  compare japanese-paper nearest
  compare triplet-paper distance-paper
  compare triplet-extended distance-extended
  compare augmented-100 concatenated-100
  compare augmented-400 concatenated-400
  # A model of Japanese alone learns no weight from this file, which is four times as large.
  compare japanese-alone nearest "$DATA/klue-dp/train.tsv"
  compare japanese-paper nearest "$DATA/klue-dp/train.tsv"
  printf '\n## Japanese alone, by particle\n\n'
  awk -f "$here/particles.awk" "$DATA/klue-dp/train.tsv" "$OUT/nearest.klue" "$OUT/japanese-paper.klue"
} >"$OUT/report.md"

awk -f "$here/plot.awk" "$OUT/triplet-augmented.tsv" "$OUT/triplet-concatenated.tsv" \
  "$OUT/distance-augmented.tsv" "$here/table-8.tsv" >"$OUT/triplet-transfer.svg"
