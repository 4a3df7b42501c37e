#!/bin/sh
# Repeats Tables 1 and 2 of Hermjakob (2000) on trees derived from KLUE-DP, and prints them.
# Usage: experiments/shift-reduce/run.sh DATA OUT    (OUT gets the models and their scores)
set -eu

if [ $# -ne 2 ] || [ ! -d "$1" ]; then
  echo "Usage: $0 DATA OUT" >&2
  exit 2
fi
DATA=$1
OUT=$2
MADI=${MADI:-$(dirname "$0")/../../madi}
dev=$DATA/klue-dp/dev.tsv
sizes="32 64 128 256 512 1024 2000"
mkdir -p "$OUT"

# train NAME ARGUMENTS... leaves NAME.madi, and its scores on gold morphemes in NAME.gold.
train() {
  name=$1
  shift
  "$MADI" train shift-reduce "$DATA/klue-dp/train.tsv" --dev "$dev" --output "$OUT/$name.madi" "$@" \
    2>"$OUT/$name.gold" || { cat "$OUT/$name.gold" >&2; exit 1; }
}

# predict NAME ARGUMENTS... leaves the model's scores on raw sentences in NAME.raw.
predict() {
  name=$1
  shift
  "$MADI" evaluate "$dev" --constituency-model "$OUT/$name.madi" "$@" >"$OUT/$name.raw"
}

# cells FILE SCORE... prints the named scores of a file as table cells.
cells() {
  file=$1
  shift
  for score in "$@"; do
    printf ' %s |' "$(tr ' ' '\n' <"$OUT/$file" | sed -n "s/^$score=//p")"
  done
}

for size in $sizes; do
  train "$size" --first "$size" --gold-morphology
  predict "$size"
done

# The shipped analyser was trained on these sentences, so it seldom errs in them unless jack-knifed.
train chosen --folds 4
predict chosen

# An analyser with another treebank's conventions errs in ways that can be learned.
"$MADI" train morph "$DATA/ud-gsd/train.conllu" --epochs 1 --output "$OUT/gsd.madi"
cp "$OUT/2000.madi" "$OUT/gsd-best.madi"
train gsd-chosen --morph-model "$OUT/gsd.madi"
predict gsd-best --morph-model "$OUT/gsd.madi"
predict gsd-chosen --morph-model "$OUT/gsd.madi"

scores="uprecision urecall precision recall tags crossing no-crossing exact eojeol-f1"
columns=$(printf ' %s |' $scores)
rule=$(printf ' ---: |%.0s' $scores)

echo "| sentences |$columns operations | sequences |"
echo "| ---: |$rule ---: | ---: |"
for size in $sizes; do
  echo "| $size |$(cells "$size.raw" $scores)$(cells "$size.gold" operations sequences)"
done

echo
changes="wrong mended harmed changed-in-vain"
echo "| morphemes |$columns$(printf ' %s |' $changes)"
echo "| --- |$rule$(printf ' ---: |%.0s' $changes)"
echo "| gold |$(cells 2000.gold $scores)"
echo "| the analyser's best |$(cells 2000.raw $scores)"
echo "| chosen and repaired |$(cells chosen.raw $scores)$(cells chosen.gold $changes)"
echo "| a GSD analyser's best |$(cells gsd-best.raw $scores)"
echo "| the same, chosen and repaired |$(cells gsd-chosen.raw $scores)$(cells gsd-chosen.gold $changes)"
