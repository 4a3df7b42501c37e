#!/bin/sh
# Trains the teachers and labels raw text with them. Run it again to go on after an interruption.
# Usage: models/teachers/syntax/run.sh DATA WORK    (SENTENCES may say how many, over 50,000)
set -eu

if [ $# -ne 2 ] || [ ! -d "$1" ]; then
  echo "Usage: $0 DATA WORK" >&2
  exit 2
fi
mkdir -p "$2"
data=$(cd "$1" && pwd)
work=$(cd "$2" && pwd)
cd "$(dirname "$0")/.."

exec 9>"$work/lock"
flock -n 9 || { echo "$0: another run is using $work" >&2; exit 1; }

# once FILE COMMAND... keeps the command's output in the work folder, unless it is there already.
once() {
  file=$work/$1
  shift
  if [ ! -f "$file" ]; then
    "$@" >"$file.partial"
    mv "$file.partial" "$file"
  fi
}

once kaist.conllu ../../madi convert --update-kaist "$data/kaist-2018/train.conllu"
once gsd.conllu ../../madi convert --update-gsd "$data/ud-gsd/train.conllu"
once kaist.tsv ../../madi convert --head-final --format klue "$work/kaist.conllu"
once gsd.tsv ../../madi convert --head-final --format klue "$work/gsd.conllu"
[ -f "$work/raw.txt" ] || python3 -B -m raw_text "$data" "$work/raw.txt" --longest 220 \
  --sentences "${SENTENCES:-140000}"
once tokens.conllu ../../madi analyze --until segment --input-format lines "$work/raw.txt"

# Otherwise glibc gives each large tensor back to the system, and pays for fresh pages at every step.
export MALLOC_ARENA_MAX=1 MALLOC_MMAP_THRESHOLD_=33554432 MALLOC_TRIM_THRESHOLD_=8000000000
export OMP_NUM_THREADS=1 TOKENIZERS_PARALLELISM=false
[ -f "$work/teacher-ud.pt" ] || python3 -B -m syntax.train "$data" "$work"
python3 -B -m syntax.label "$data" "$work"
for kind in entities.tsv sejong.conllu ud.conllu ud-gsd.conllu more-ud.conllu more-ud-gsd.conllu; do
  cat "$work"/model-labelled/*."$kind".xz >"$work/$kind.xz"
done
