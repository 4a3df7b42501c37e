#!/bin/sh
# Retrains the shipped models, in the order in which they depend on one another.
# Usage: models/retrain.sh DATA [NAME ...]    (docs/training.md describes the data folder)
set -eu

if [ $# -eq 0 ] || [ ! -d "$1" ]; then
  echo "Usage: $0 DATA [NAME ...]" >&2
  exit 2
fi
DATA=$(cd "$1" && pwd)
shift
wanted=$*
cd "$(dirname "$0")/.."

for name in $wanted; do
  grep -q "^train $name " models/retrain.sh || { echo "$0: no model '$name'" >&2; exit 2; }
done

# train NAME KIND ARGUMENTS... runs `madi train KIND ARGUMENTS...` to make models/NAME.madi.
train() {
  name=$1
  shift
  case " ${wanted:-$name} " in
    *" $name "*)
      echo "== models/$name.madi" >&2
      ./madi train "$@" --output "models/$name.madi"
      ;;
  esac
}

train segmenter segmenter \
  "$DATA/klue-dp/train.tsv" "$DATA/ud-gsd/train.conllu" "$DATA/ud-ksl/train.conllu" \
  --sentences "$DATA/raw/wikipedia-1.txt.xz" --sentences "$DATA/raw/dictionary-examples.txt.xz" \
  --posts "$DATA/raw/reviews.txt.xz" \
  --headings "$DATA/raw/dictionary-phrases.tsv.xz" --headings "$DATA/raw/wikipedia-pages.tsv.xz" \
  --dev "$DATA/klue-dp/dev.tsv" --dev "$DATA/ud-kaist/dev.conllu" \
  --dev "$DATA/ud-gsd/dev.conllu" --dev "$DATA/ud-ksl/dev.conllu"

train morph morph \
  "$DATA/klue-dp/train.tsv" "$DATA/ud-ksl/train.conllu" "$DATA/ud-gsd/train.conllu" \
  --text "$DATA/raw/wikipedia-1.txt.xz" --text "$DATA/raw/dictionary-examples.txt.xz" \
  --text "$DATA/raw/reviews.txt.xz" --dev "$DATA/klue-dp/dev.tsv" --dev "$DATA/ud-ksl/dev.conllu"

train parser parser "$DATA/klue-dp/train.tsv@3" "$DATA/ud-gsd/train.conllu" --gold-morphology \
  --width 48 --epochs 5 --dropout 0.2 --dev "$DATA/klue-dp/dev.tsv"

train parser-triplet triplet \
  "$DATA/klue-dp/train.tsv" "$DATA/kaist-2018/train.conllu" "$DATA/ud-gsd/train.conllu" \
  --japanese "$DATA/ja-wac/train.knp.xz" --dev "$DATA/klue-dp/dev.tsv"

train parser-distance distance "$DATA/klue-dp/train.tsv" --dev "$DATA/klue-dp/dev.tsv"

# Of the dictionary's phrases only the fifth column is text.
xz -dc "$DATA/raw/dictionary-phrases.tsv.xz" | cut -f 5 |
train frames frames "$DATA"/raw/wikipedia-[1-4].txt.xz "$DATA/raw/dictionary-examples.txt.xz" \
  "$DATA/raw/reviews.txt.xz" - --input-format lines --min-count 2 --dev "$DATA/klue-dp/dev.tsv" \
  --hierarchy "$DATA/lexical/noun-categories.tsv" --hierarchy "$DATA/lexical/noun-hypernyms.tsv"

train parser-caseframe caseframe "$DATA/klue-dp/train.tsv" "$DATA/kaist-2018/train.conllu@0.2" \
  --dev "$DATA/klue-dp/dev.tsv"

train constituency-pcfg pcfg "$DATA/klue-dp/train.tsv" "$DATA/ud-gsd/train.conllu@0.3" \
  --parent-annotation --dev "$DATA/klue-dp/dev.tsv"

train constituency-tsg tsg "$DATA/klue-dp/train.tsv" "$DATA/ud-gsd/train.conllu@0.4" \
  --parent-annotation --iterations 50 --dev "$DATA/klue-dp/dev.tsv"

train constituency-latent latent "$DATA/klue-dp/train.tsv" \
  --grammars 4 --dev "$DATA/klue-dp/dev.tsv"

train constituency-shift-reduce shift-reduce "$DATA/klue-dp/train.tsv" --dev "$DATA/klue-dp/dev.tsv"

train english english "$DATA/en-ewt/train.conllu.xz" --min-count 3 --dev "$DATA/en-ewt/dev.conllu.xz"

train bilingual-grammar bilingual-grammar "$DATA/klue-dp/train.tsv" --dev "$DATA/klue-dp/dev.tsv"

train translation translation \
  "$DATA/parallel/tatoeba.tsv" "$DATA/parallel/jhe.tsv" "$DATA/parallel/ntrex.tsv" \
  "$DATA/parallel/flores.tsv" "$DATA/parallel/python-docs.tsv.xz"
