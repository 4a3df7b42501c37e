#!/bin/sh
# Repeats Tables 1, 3, 4, 5 and 7 of Chung et al. (2010) on trees derived from KLUE-DP and on the
# Keyaki Treebank of Japanese, which has gold function tags and null elements.
# Usage: experiments/constituency/run.sh DATA OUT
# OUT/report.md gets the rows of the tables in docs/papers/constituency.md. CYCLES (default 6) sets the
# split-merge cycles, and JA_CYCLES (5) those for Japanese. Of Keyaki's trees with at most LONGEST
# (30) words, one in EVERY (3) is used.
set -eu

if [ $# -ne 2 ] || [ ! -d "$1" ]; then
  echo "Usage: $0 DATA OUT" >&2
  exit 2
fi
DATA=$1
OUT=$2
MADI=${MADI:-$(dirname "$0")/../../madi}
CYCLES=${CYCLES:-6}
JA_CYCLES=${JA_CYCLES:-5}
LONGEST=${LONGEST:-30}
EVERY=${EVERY:-3}
mkdir -p "$OUT"

# As in the paper, sentences are dealt out in turn: eight to train on, one to score, one held back.
"$MADI" convert "$DATA/ja-keyaki/trees.psd.xz" --format penn --output "$OUT/keyaki.penn"
awk -v longest="$LONGEST" -v every="$EVERY" -v out="$OUT" '
gsub(/[^ )]\)/, "&") - gsub(/-NONE-/, "&") <= longest && ++short % every == 0 {
  turn = ++taken % 10
  print > (out (turn == 0 ? "/ja-dev" : turn == 9 ? "/ja-test" : "/ja-train") ".penn")
}' "$OUT/keyaki.penn"
"$MADI" convert "$DATA/klue-dp/train.tsv" --format penn --output "$OUT/ko-train.penn"
"$MADI" convert "$DATA/klue-dp/dev.tsv" --format penn --output "$OUT/ko-dev.penn"

# row LANGUAGE NAME METHOD OPTIONS... trains a grammar that, like the paper's, tags for itself, and
# prints a row for each line of its dev scores.
row() {
  language=$1 name=$2 method=$3
  shift 3
  echo "== $language $name" >&2
  log=$OUT/$language-$name.log
  "$MADI" train "$method" "$OUT/$language-train.penn" --dev "$OUT/$language-dev.penn" --own-tags \
    --output "$OUT/$language-$name.madi" "$@" 2>"$log" || { cat "$log" >&2; exit 1; }
  awk -v name="$language $name" '/ precision=/ {
    sub(/.*-dev.penn: /, "")
    about = $0
    sub(/ precision=.*/, "", about)
    for (i = 1; i <= NF; i++) if (split($i, pair, "=") == 2) score[pair[1]] = pair[2]
    printf "| %s | %s | %s | %s | %s | %s |\n", name, about, score["f1"], score["f1-40"], score["tags"], score["pro-f1"]
  }' "$log"
}

table() {
  printf '\n## %s\n\n| grammar | | F1 | F1 ≤ 40 | tags | pro F1 |\n' "$1"
  echo '| --- | --- | --- | --- | --- | --- |'
}

{
  table "Tables 1 and 3: treebank grammars"
  for language in ko ja; do
    row $language coarse pcfg --strip-functions
    row $language functions pcfg
  done
  row ko parents pcfg --parent-annotation

  table "Table 4: latent annotations"
  row ko latent latent --strip-functions --cycles "$CYCLES"

  table "Table 5 and section 7: null elements"
  for class in ellipsis trace operator pro other; do
    row ja "keep-$class" pcfg --strip-functions --keep-nulls $class
  done
  row ja mark-pro pcfg --mark-nulls pro
  row ja latent latent --strip-functions --cycles "$JA_CYCLES"
  row ja latent-keep-all latent --strip-functions --cycles "$JA_CYCLES" --keep-nulls all

  table "Table 7 and section 6.2: tree substitution grammars"
  for heads in left right rules; do
    row ko "spinal-$heads" tsg --heads $heads --iterations 0
  done
  for measure in multiset ordered; do
    row ko "best-$measure" tsg --base-measure $measure --sample best
  done
  row ko mean tsg --sample mean
} >"$OUT/report.md"
