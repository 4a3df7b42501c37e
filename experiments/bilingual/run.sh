#!/bin/sh
# Repeats the experiments of Smith and Smith (2004) on the parallel treebank PUD.
# Usage: experiments/bilingual/run.sh DATA OUT
# OUT/report.md gets the measured rows of docs/papers/bilingual.md.
set -eu

if [ $# -ne 2 ] || [ ! -d "$1" ]; then
  echo "Usage: $0 DATA OUT" >&2
  exit 2
fi
DATA=$1
OUT=$2
here=$(cd "$(dirname "$0")" && pwd)
MADI=${MADI:-$here/../../madi}
sizes="32 64 128 512 1024"
folds="1 2 3 4 5"
mkdir -p "$OUT"

# score NAME SIZE OPTIONS... parses the pairs in five folds, each with its own grammar of that size.
score() {
  name=$1 size=$2
  shift 2
  for fold in $folds; do
    set -- "$@" --grammar-model "$OUT/grammar-$size-$fold.madi"
  done
  echo "== $name, $size trees" >&2
  "$MADI" evaluate "$DATA/pud/ko.conllu" --english "$DATA/pud/en.conllu" "$@" >"$OUT/$name-$size.txt"
}

for size in $sizes; do
  for fold in $folds; do
    grammar=$OUT/grammar-$size-$fold
    "$MADI" train bilingual-grammar "$DATA/klue-dp/train.tsv" --sample "$size" --seed "$fold" \
      --output "$grammar.madi" 2>"$grammar.log" || { cat "$grammar.log" >&2; exit 1; }
  done
  if [ "$size" = 32 ]; then
    score intersection "$size" --max-words 30 --baselines
  else
    score intersection "$size" --max-words 30
  fi
done
for size in 32 64; do
  score union "$size" --max-words 30 --links union
  score shortest "$size" --max-words 20
  score all "$size"
  score raw "$size" --max-words 30 --raw-english
done
score all-raw 32 --raw-english

for half in dev test; do
  for links in intersection union; do
    "$MADI" evaluate "$DATA/pud/ko.conllu" --english "$DATA/pud/en.conllu" \
      --gold-links "$here/links-$half.tsv" --links "$links" >"$OUT/links-$half-$links.txt"
  done
done

# The pairs with 25 or more eojeols and 28 or more English tokens, in a small heap.
awk -v RS= '{ match($0, /# text = [^\n]*/); print split(substr($0, RSTART + 9, RLENGTH - 9), w, " ") }' \
  "$DATA/pud/ko.conllu" >"$OUT/eojeols.txt"
awk -v RS= '{ print gsub(/\n[0-9]+\t/, "") }' "$DATA/pud/en.conllu" | paste "$OUT/eojeols.txt" - |
  awk '$1 >= 25 && $2 >= 28 { print NR }' >"$OUT/long.txt"
for side in ko en; do
  awk 'NR == FNR { long[$1]; next } FNR in long' "$OUT/long.txt" RS= ORS='\n\n' \
    "$DATA/pud/$side.conllu" >"$OUT/long-$side.conllu"
done
for links in intersection union; do
  JAVA_OPTS=-Xmx256m "$MADI" evaluate "$OUT/long-ko.conllu" --english "$OUT/long-en.conllu" \
    --links "$links" >"$OUT/long-$links.txt"
done

{
  echo "## The PCFG on its training trees"
  for size in $sizes; do
    awk -v key=sample: -v label="pcfg | $size" -v columns="uprecision urecall precision recall crossing" \
      -f "$here/means.awk" "$OUT/grammar-$size"-?.log
  done
  for name in intersection union shortest all raw all-raw; do
    echo "## Tables 6 and 7: $name"
    for size in $sizes; do
      [ ! -f "$OUT/$name-$size.txt" ] || awk -v size="$size" -f "$here/rows.awk" "$OUT/$name-$size.txt"
    done
  done
  echo "## Links and phrases"
  (cd "$OUT" && grep . links-*.txt)
  echo "## Long pairs"
  grep '^pairs' "$OUT/long-intersection.txt" "$OUT/long-union.txt"
  echo "## Table 4"
} >"$OUT/report.md"
MADI=$MADI "$here/morphology.sh" "$DATA" "$OUT" >>"$OUT/report.md"
