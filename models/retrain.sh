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

case " $wanted " in
  *" lexicon "* | *" morph "*) wanted="$wanted common-words" ;;
esac

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
# A folder that outlives this run lets the teachers go on where they stopped.
labels=${LABELS:-$work/labels}
mkdir -p "$labels"
labels=$(cd "$labels" && pwd)
export JAVA_OPTS="-Xmx7g ${JAVA_OPTS:-}"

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
  (cd models/teachers && python3 -B -m morphology.label "$DATA" "$labels")
  set --
  for file in "$labels"/*.tsv.gz; do
    set -- "$@" --labelled "$file"
  done
  train morph morph \
    "$DATA/klue-dp/train.tsv" "$DATA/ud-ksl/train.conllu" "$DATA/ud-gsd/train.conllu" \
    "$@" --headwords "$labels/headwords.tsv" \
    --dev "$DATA/klue-dp/dev.tsv" --dev "$DATA/ud-ksl/dev.conllu"
fi

# These follow from the two models above, and all later ones are trained on what they give.
if is_wanted common-words; then
  (cd models/teachers && python3 -B -m common_text "$DATA" "$work/common.txt")
fi
train common-words common-words "$work/common.txt" --words 400000

# Every prefix of this text is a fair mix of its kinds, and it has no dev or test sentence.
if is_wanted parser || is_wanted parser-large || is_wanted frames || is_wanted cases; then
  (cd models/teachers && python3 -B -m raw_text "$DATA" "$work/raw.txt" --longest 1000)
fi

syntax=$labels/syntax
if is_wanted parser || is_wanted parser-large || is_wanted entities; then
  models/teachers/syntax/run.sh "$DATA" "$syntax"
fi

if is_wanted entities; then
  python3 -B models/teachers/entity_text.py "$DATA" "$work/entities"
fi
train entities entities "$DATA/klue-ner/train.tsv.xz@2.5" "$syntax/entities.tsv.xz@0.5" \
  --epochs 8 --dropout 0.2 --pretrain "$work/entities/text.txt" \
  --names "$work/entities/names.tsv" --dev "$DATA/klue-ner/dev.tsv"

if is_wanted parser || is_wanted parser-large; then
  # Only the embeddings of this model are used.
  head -n 1200000 "$work/raw.txt" >"$work/stems.txt"
  ./madi train parser "$DATA/klue-dp/train.tsv" --epochs 1 --pretrain "$work/stems.txt" \
    --output "$work/stems.madi"
fi

train parser parser "$DATA/klue-dp/train.tsv@2" --labelled "$syntax/sejong.conllu.xz" \
  --start-from "$work/stems.madi" --width 60 --epochs 14 --dropout 0.15 --augment 0.1 \
  --dev "$DATA/klue-dp/dev.tsv"

# The UD parser learns from the general teacher, and then from the UD teacher.
if is_wanted parser-large; then
  ./madi train parser "ud=$syntax/kaist.conllu" "ud-gsd=$syntax/gsd.conllu@1.5" \
    "$DATA/klue-dp/train.tsv" --labelled "ud=$syntax/ud.conllu.xz@0.6" \
    --labelled "ud-gsd=$syntax/ud-gsd.conllu.xz@0.5" --labelled "$syntax/sejong.conllu.xz@0.08" \
    --start-from "$work/stems.madi" --width 90 --epochs 18 --dropout 0.2 --output "$work/ud.madi"
fi
train parser-large parser "ud=$syntax/kaist.conllu" "ud-gsd=$syntax/gsd.conllu@2" \
  "$DATA/klue-dp/train.tsv" --labelled "ud=$syntax/more-ud.conllu.xz@0.4" \
  --labelled "ud-gsd=$syntax/more-ud-gsd.conllu.xz@0.35" --labelled "$syntax/sejong.conllu.xz@0.05" \
  --start-from "$work/ud.madi" --width 90 --epochs 24 --dropout 0.15 \
  --dev "ud=$DATA/ud-kaist/dev.conllu" --dev "ud-gsd=$DATA/ud-gsd/dev.conllu"

train parser-triplet triplet \
  "$DATA/klue-dp/train.tsv" "$DATA/kaist-2018/train.conllu" "$DATA/ud-gsd/train.conllu" \
  --japanese "$DATA/ja-wac/train.knp.xz" --dev "$DATA/klue-dp/dev.tsv"

train parser-distance distance "$DATA/klue-dp/train.tsv" --dev "$DATA/klue-dp/dev.tsv"

# Of the dictionary's phrases only the fifth column is text.
xz -dc "$DATA/raw/dictionary-phrases.tsv.xz" | cut -f 5 |
train frames frames "$work/raw.txt" - --input-format lines --from parses --min-count 2 \
  --hierarchy "$DATA/lexical/noun-categories.tsv" --hierarchy "$DATA/lexical/noun-hypernyms.tsv" \
  --dev "$DATA/klue-dp/dev.tsv"

if is_wanted cases; then
  head -n 100000 "$work/raw.txt" >"$work/cases.txt"
fi
train cases cases "$work/cases.txt" --input-format lines \
  --patterns "$DATA/lexical/verb-patterns.tsv" --dev "$DATA/klue-dp/dev.tsv"

train parser-caseframe caseframe "$DATA/klue-dp/train.tsv" "$DATA/kaist-2018/train.conllu@0.2" \
  --dev "$DATA/klue-dp/dev.tsv"

train constituency-pcfg pcfg "$DATA/klue-dp/train.tsv" "$DATA/ud-gsd/train.conllu@0.3" \
  --parent-annotation --dev "$DATA/klue-dp/dev.tsv"

train constituency-tsg tsg "$DATA/klue-dp/train.tsv" "$DATA/ud-gsd/train.conllu@0.4" \
  --parent-annotation --iterations 50 --dev "$DATA/klue-dp/dev.tsv"

train constituency-latent latent "$DATA/klue-dp/train.tsv" \
  --grammars 4 --dev "$DATA/klue-dp/dev.tsv"

train constituency-shift-reduce shift-reduce "$DATA/klue-dp/train.tsv" --folds 4 \
  --dev "$DATA/klue-dp/dev.tsv"

train english english "$DATA/en-ewt/train.conllu.xz" --min-count 3 --dev "$DATA/en-ewt/dev.conllu.xz"

train bilingual-grammar bilingual-grammar "$DATA/klue-dp/train.tsv" --dev "$DATA/klue-dp/dev.tsv"

if is_wanted translation; then
  python3 -B models/teachers/glossary.py "$DATA" "$work"
fi
train translation translation \
  "$DATA/parallel/tatoeba.tsv" "$DATA/parallel/jhe.tsv" "$DATA/parallel/ntrex.tsv" \
  "$DATA/parallel/flores.tsv" "$DATA/parallel/python-docs.tsv.xz" "$work/glossary.tsv"
