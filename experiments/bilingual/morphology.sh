#!/bin/sh
# Prints Table 4 of Smith and Smith (2004) for Madi's analyser. run.sh calls it.
# Usage: experiments/bilingual/morphology.sh DATA OUT
set -eu

if [ $# -ne 2 ] || [ ! -d "$1" ]; then
  echo "Usage: $0 DATA OUT" >&2
  exit 2
fi
klue=$1/klue-dp
OUT=$2
here=$(cd "$(dirname "$0")" && pwd)
MADI=${MADI:-$here/../../madi}
sizes="32 64 128 512 1024"
mkdir -p "$OUT"

quietly() {
  "$MADI" "$@" 2>"$OUT/morph.log" || { cat "$OUT/morph.log" >&2; exit 1; }
}

row() {
  awk -v key=ambiguous -v label="$1 | $2" -v columns="share all_tags all_morphemes first_tag first_morpheme" \
    -f "$here/means.awk" "$OUT/morph-$2"-?."$1"
}

total=$(awk -v RS= 'END { print NR }' "$klue/train.tsv")
for size in $sizes; do
  echo "== morphology, $size sentences" >&2
  for sample in 0 1 2; do
    run=$OUT/morph-$size-$sample
    # Every 37th sentence, round and round, so that a sample has all the file's sources.
    awk -v RS= -v size="$size" -v total="$total" -v start=$((sample * total / 3)) '
      { sentence[NR - 1] = $0 }
      END { for (i = 0; i < size; i++) print sentence[(start + i) * 37 % total] "\n" }' \
      "$klue/train.tsv" >"$run.tsv"
    quietly train morph "$run.tsv" --output "$run.madi"
    quietly evaluate "$run.tsv" --ambiguous 20 --morph-model "$run.madi" >"$run.training"
    quietly evaluate "$klue/dev.tsv" --ambiguous 20 --morph-model "$run.madi" >"$run.test"
  done
done
quietly evaluate "$klue/dev.tsv" --ambiguous 20 >"$OUT/morph-shipped-0.test"

for size in $sizes; do row training "$size"; done
for size in $sizes shipped; do row test "$size"; done
