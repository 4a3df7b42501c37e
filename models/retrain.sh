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
  grep -Eq "^train $name |^if is_wanted $name;" models/retrain.sh || { echo "$0: no model '$name'" >&2; exit 2; }
done

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

is_wanted() {
  case " ${wanted:-$1} " in
    *" $1 "*) ;;
    *) return 1 ;;
  esac
}

# train NAME KIND ARGUMENTS... runs `madi train KIND ARGUMENTS...` to make models/NAME.madi.
train() {
  name=$1
  shift
  if is_wanted "$name"; then
    echo "== models/$name.madi" >&2
    ./madi train "$@" --output "models/$name.madi"
  fi
}

# every N FILE... prints every Nth line of compressed text.
every() {
  step=$1
  shift
  xz -dc "$@" | awk -v step="$step" 'NR % step == 0'
}

text=$work/segmenter
if is_wanted segmenter; then
  python3 -B models/teachers/segmenter_text.py "$DATA" "$text"
fi
# KSL counts three times, since little of the other text has its casual endings.
train segmenter segmenter "$DATA/klue-dp/train.tsv" "$DATA/ud-gsd/train.conllu" \
  "$DATA/ud-ksl/train.conllu" "$DATA/ud-ksl/train.conllu" "$DATA/ud-ksl/train.conllu" \
  "$DATA/kaist-2018/train.conllu" --sentences "$text/wikipedia-1.txt" \
  --sentences "$text/dictionary-examples.txt" --sentences "$text/remarks.txt" \
  --posts "$text/reviews.txt" --headings "$text/dictionary-phrases.txt" \
  --headings "$DATA/raw/wikipedia-pages.tsv.xz" --epochs 4 --seed 2 \
  --dev "$DATA/klue-dp/dev.tsv" --dev "$DATA/ud-kaist/dev.conllu" \
  --dev "$DATA/ud-gsd/dev.conllu" --dev "$DATA/ud-ksl/dev.conllu"

if is_wanted lexicon; then
  mvn -B -q -Dquick -Dmdep.outputFile="$work/classpath" test-compile \
    org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath
  java -cp "target/test-classes:$(cat "$work/classpath")" \
    org.madinlp.morph.lexicon.NoriDictionary > "$work/mecab.tsv"
  ./madi train lexicon --costs "$work/mecab.tsv" \
    --function-words "$DATA/lexical/mecab-ko-dic-part.tsv.xz" \
    --colloquial "$DATA/lexical/colloquial-words.tsv.xz" \
    --headwords "$DATA/lexical/headwords.tsv.xz" --output models
fi

if is_wanted morph; then
  # A folder that outlives this run lets the teacher go on where it stopped.
  labels=${LABELS:-$work/labels}
  mkdir -p "$labels"
  labels=$(cd "$labels" && pwd)
  (cd models/teachers && python3 -B -m morphology.label "$DATA" "$labels")
  set --
  for file in "$labels"/*.tsv.gz; do
    set -- "$@" --labelled "$file"
  done
  export JAVA_OPTS="-Xmx7g ${JAVA_OPTS:-}"
  train morph morph \
    "$DATA/klue-dp/train.tsv" "$DATA/ud-ksl/train.conllu" "$DATA/ud-gsd/train.conllu" \
    "$@" --headwords "$labels/headwords.tsv" \
    --dev "$DATA/klue-dp/dev.tsv" --dev "$DATA/ud-ksl/dev.conllu"
fi

# The first of parser-large's two networks is also the teacher of the default parser.
if is_wanted parser-large || is_wanted parser; then
  ./madi convert --update-kaist "$DATA/kaist-2018/train.conllu" --output "$work/kaist.conllu"
  ./madi convert --update-gsd "$DATA/ud-gsd/train.conllu" --output "$work/gsd.conllu"
  # Only the embeddings of this model are used.
  ./madi train parser "$DATA/klue-dp/train.tsv" --epochs 1 --output "$work/stems.madi" \
    --pretrain "$DATA/raw/wikipedia-1.txt.xz" --pretrain "$DATA/raw/wikipedia-2.txt.xz" \
    --pretrain "$DATA/raw/wikipedia-3.txt.xz" --pretrain "$DATA/raw/wikipedia-4.txt.xz" \
    --pretrain "$DATA/raw/dictionary-examples.txt.xz" --pretrain "$DATA/raw/reviews.txt.xz"
  ./madi train parser "$DATA/klue-dp/train.tsv@2.5" "$work/kaist.conllu@0.25" \
    "$work/gsd.conllu@0.4" "$DATA/ud-ksl/train.conllu@0.2" "ud=$work/kaist.conllu@0.9" \
    "ud-gsd=$work/gsd.conllu@2" "ud-gsd=$DATA/ud-ksl/train.conllu@0.3" \
    --start-from "$work/stems.madi" --width 168 --epochs 24 --dropout 0.3 \
    --dev "$DATA/klue-dp/dev.tsv" --output "$work/teacher.madi"
fi

train parser-large parser "$DATA/klue-dp/train.tsv@2" "$work/kaist.conllu@0.15" \
  "$work/gsd.conllu@0.2" "$DATA/ud-ksl/train.conllu@0.1" "ud=$work/kaist.conllu@0.9" \
  "ud-gsd=$work/gsd.conllu@2" "ud-gsd=$DATA/ud-ksl/train.conllu@0.3" --join "$work/teacher.madi" \
  --start-from "$work/stems.madi" --width 144 --layers 3 --epochs 20 --dropout 0.27 --seed 2 \
  --dev "$DATA/klue-dp/dev.tsv" --dev "ud=$DATA/ud-kaist/dev.conllu" \
  --dev "ud-gsd=$DATA/ud-gsd/dev.conllu"

if is_wanted parser; then
  {
    every 12 "$DATA"/raw/wikipedia-[1-4].txt.xz
    every 3 "$DATA/raw/dictionary-examples.txt.xz" "$DATA/raw/reviews.txt.xz"
  } >"$work/lessons.txt"
fi
train parser parser "$DATA/klue-dp/train.tsv@2" --start-from "$work/teacher.madi" \
  --teacher "$work/teacher.madi" --text "$work/lessons.txt@0.3" \
  --width 60 --epochs 10 --dropout 0.1 --dev "$DATA/klue-dp/dev.tsv"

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

if is_wanted translation; then
  python3 -B models/teachers/glossary.py "$DATA" "$work"
fi
train translation translation \
  "$DATA/parallel/tatoeba.tsv" "$DATA/parallel/jhe.tsv" "$DATA/parallel/ntrex.tsv" \
  "$DATA/parallel/flores.tsv" "$DATA/parallel/python-docs.tsv.xz" "$work/glossary.tsv"
