#!/bin/sh
# Repeats Tables 1 and 2 of Park et al. (2013) on KLUE-DP and on head-final KAIST, with gold
# morphemes, and prints them as docs/papers/case-frame-parser.md has them.
# Usage: experiments/caseframe/run.sh DATA OUT [STEP ...]
# The steps are table1, mine, table2 and terms, by default all; each needs the files of those before it.
set -eu

if [ $# -lt 2 ] || [ ! -d "$1" ]; then
  echo "Usage: $0 DATA OUT [table1] [mine] [table2] [terms]" >&2
  exit 2
fi
DATA=$(cd "$1" && pwd)
mkdir -p "$2"
OUT=$(cd "$2" && pwd)
shift 2
root=$(cd "$(dirname "$0")/../.." && pwd)
MADI=${MADI:-$root/madi}
FOLDS=5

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
  for functions in patterns extended; do
    printf '| %s model |' $functions
    train klue $functions --function-model $functions
    train kaist $functions --function-model $functions
    echo
  done
  echo
}

# frames NAME OPTIONS... makes NAME.madi as the shipped frames are made.
frames() {
  name=$1
  shift
  logged "$name" train frames "$@" --min-count 2 --output "$OUT/$name.madi" \
    --hierarchy "$DATA/lexical/noun-categories.tsv" --hierarchy "$DATA/lexical/noun-hypernyms.tsv"
}

# The text of the shipped frames, which are those from parses. It has no dev sentence.
mine() {
  if [ ! -f "$OUT/all.structures" ]; then
    (cd "$root/models/teachers" && python3 -B -m raw_text "$DATA" "$OUT/raw.txt" --longest 1000)
    xz -dc "$DATA/raw/dictionary-phrases.tsv.xz" | cut -f 5 |
      frames patterns "$OUT/raw.txt" - --input-format lines --save-structures "$OUT/all.structures"
  else
    frames patterns --structures "$OUT/all.structures"
  fi
}

# parse GOLD MODEL OPTIONS... prints a model's trees for the words and morphemes of a gold file.
parse() {
  gold=$1 parser=$2
  shift 2
  logged analyze analyze "$gold" --input-format klue --format klue --parser-model "$OUT/$parser.madi" "$@"
}

# cell GOLD TREES [BASELINE] prints the UAS of some trees, and the p-value of their gain.
cell() {
  logged evaluate evaluate "$1" "$OUT/$2.tsv" ${3:+--baseline "$OUT/$3.tsv"} >"$OUT/scores"
  printf ' %s%s |' "$(uas_in "$OUT/scores" | head -n 1)" "$(sed -n 's/^ *uas:.* \(p=.*\)/ (\1)/p' "$OUT/scores")"
}

# row TITLE [FRAMES]
row() {
  printf '| %s |' "$1"
  for model in klue-func kaist-func klue-extended kaist-extended; do
    dev=$OUT/${model%-*}-dev.tsv
    parse "$dev" $model ${2:+--frames-model "$2"} >"$OUT/$model${2:+-lexical}.tsv"
    cell "$dev" "$model${2:+-lexical}" ${2:+$model}
  done
  echo
}

table2() {
  printf '| frames | KLUE, paper | KAIST, paper | KLUE, extended | KAIST, extended |\n'
  printf '| --- | --- | --- | --- | --- |\n'
  row none
  row parses "$root/models/frames.madi"
  row patterns "$OUT/patterns.madi"
  echo
}

# with_terms TERMS TRAIN GOLD prints the trees of the extended model with none, one or both.
with_terms() {
  case $1 in
    none) option=--unlexicalized ;;
    both) option= ;;
    *) option=--only-term=$1 ;;
  esac
  logged terms train caseframe "$2" $option --output "$OUT/terms.madi"
  parse "$3" terms
}

# Each term alone. KLUE's dev file is too small for that, so all of KLUE is cross-validated.
terms() {
  awk -v out="$OUT/fold" -v folds=$FOLDS 'BEGIN { RS = ""; ORS = "\n\n" } {
    for (i = 0; i < folds; i++) print > (out "-" i (NR % folds == i ? ".gold" : ".train"))
  }' "$OUT/klue-train.tsv" "$OUT/klue-dev.tsv"
  cat "$OUT"/fold-*.gold >"$OUT/klue-all.gold"
  printf '| terms | KLUE, cross-validated | KAIST |\n| --- | --- | --- |\n'
  for terms in none genitives frames both; do
    for fold in "$OUT"/fold-*.gold; do
      with_terms $terms "${fold%.gold}.train" "$fold"
    done >"$OUT/klue-terms-$terms.tsv"
    with_terms $terms "$OUT/kaist-train.tsv" "$OUT/kaist-dev.tsv" >"$OUT/kaist-terms-$terms.tsv"
    printf '| %s |' $terms
    lexical=${terms#none}
    cell "$OUT/klue-all.gold" klue-terms-$terms ${lexical:+klue-terms-none}
    cell "$OUT/kaist-dev.tsv" kaist-terms-$terms ${lexical:+kaist-terms-none}
    echo
  done
  printf '| both, against frames |'
  cell "$OUT/klue-all.gold" klue-terms-both klue-terms-frames
  cell "$OUT/kaist-dev.tsv" kaist-terms-both kaist-terms-frames
  echo
}

for step in ${*:-table1 mine table2 terms}; do
  case $step in
    table1 | mine | table2 | terms) $step ;;
    *) echo "$0: no step '$step'" >&2; exit 2 ;;
  esac
done
