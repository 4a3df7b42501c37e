#!/bin/sh
# Repeats Tables 1 and 2 of Park et al. (2013) on KLUE-DP and on head-final KAIST, with gold
# morphemes, and prints them as docs/papers/case-frame-parser.md has them.
# Usage: experiments/caseframe/run.sh DATA OUT [STEP ...]
# The steps are table1, mine and table2, by default all; each needs the files of those before it.
set -eu

if [ $# -lt 2 ] || [ ! -d "$1" ]; then
  echo "Usage: $0 DATA OUT [table1] [mine] [table2]" >&2
  exit 2
fi
DATA=$1
OUT=$2
shift 2
root=$(cd "$(dirname "$0")/../.." && pwd)
MADI=${MADI:-$root/madi}
mkdir -p "$OUT"

# logged NAME ARGUMENTS... runs madi, and keeps its messages in NAME.log unless it fails.
logged() {
  log=$OUT/$1.log
  shift
  "$MADI" "$@" 2>"$log" || { cat "$log" >&2; exit 1; }
}

uas_in() {
  sed -n 's/.* uas=\([0-9.]*\).*/\1/p' "$1"
}

# train TREEBANK NAME OPTIONS... trains an unlexicalised model, and prints its UAS as a cell.
train() {
  treebank=$1 name=$1-$2
  shift 2
  logged "$name" train caseframe "$OUT/$treebank-train.tsv" --unlexicalized "$@" \
    --dev "$OUT/$treebank-dev.tsv" --output "$OUT/$name.madi"
  printf ' %s |' "$(uas_in "$OUT/$name.log")"
}

table1() {
  for part in train dev; do
    cat "$DATA/klue-dp/$part.tsv" >"$OUT/klue-$part.tsv"
    logged convert convert --head-final --format klue "$DATA/kaist-2018/$part.conllu" \
      --output "$OUT/kaist-$part.tsv"
  done
  printf '| granularity | KLUE | KAIST |\n| --- | --- | --- |\n'
  for level in none punc merg cont func; do
    printf '| %s |' $level
    train klue $level --function-model paper --granularity $level
    train kaist $level --function-model paper --granularity $level
    echo
  done
  printf '| extended model |'
  train klue extended
  train kaist extended
  printf '\n\n'
}

# frames NAME OPTIONS... makes NAME.madi as the shipped frames are made.
frames() {
  name=$1
  shift
  logged "$name" train frames "$@" --min-count 2 --output "$OUT/$name.madi" \
    --hierarchy "$DATA/lexical/noun-categories.tsv" --hierarchy "$DATA/lexical/noun-hypernyms.tsv"
}

# Parsing costs far more than tagging, so the two methods are compared on every tenth line.
mine() {
  {
    xz -dc "$DATA"/raw/wikipedia-[1-4].txt.xz "$DATA/raw/dictionary-examples.txt.xz" \
      "$DATA/raw/reviews.txt.xz"
    xz -dc "$DATA/raw/dictionary-phrases.tsv.xz" | cut -f 5
  } | awk 'NR % 10 == 0' >"$OUT/tenth.txt"
  frames parses "$OUT/tenth.txt" --input-format lines --from parses \
    --save-structures "$OUT/tenth.structures"
  frames patterns --structures "$OUT/tenth.structures"
}

models="klue-func kaist-func klue-extended kaist-extended"

# row TITLE FRAMES prints the UAS of each model with these frames, and the p-value of their gain.
row() {
  printf '| %s |' "$1"
  for model in $models; do
    logged evaluate evaluate "$OUT/${model%-*}-dev.tsv" --gold-morphemes --frames-model "$2" \
      --parser-model "$OUT/$model.madi" --baseline "$OUT/$model.tsv" >"$OUT/scores"
    printf ' %s (%s) |' "$(uas_in "$OUT/scores")" "$(sed -n 's/^ *uas:.* p=/p=/p' "$OUT/scores")"
  done
  echo
}

table2() {
  printf '| frames | KLUE, paper | KAIST, paper | KLUE, extended | KAIST, extended |\n'
  printf '| --- | --- | --- | --- | --- |\n| none |'
  for model in $models; do
    logged analyze analyze "$OUT/${model%-*}-dev.tsv" --input-format klue --format klue \
      --parser-model "$OUT/$model.madi" >"$OUT/$model.tsv"
    logged evaluate evaluate "$OUT/${model%-*}-dev.tsv" "$OUT/$model.tsv" >"$OUT/scores"
    printf ' %s |' "$(uas_in "$OUT/scores")"
  done
  echo
  row "parses, a tenth of the text" "$OUT/parses.madi"
  row "patterns, the same tenth" "$OUT/patterns.madi"
  row "patterns, all the text" "$root/models/frames.madi"
}

for step in ${*:-table1 mine table2}; do
  case $step in
    table1 | mine | table2) $step ;;
    *) echo "$0: no step '$step'" >&2; exit 2 ;;
  esac
done
