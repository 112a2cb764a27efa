#!/bin/bash
# Tests that the PDFs are reproducible. It clones the current commit twice, makes the PDFs
# under different folders, time zones, locales and file modes, and requires the same bytes.
# It also requires that a second make does nothing and that the tree stays clean, and that after
# `make draft`, which must show a new sentence, `make pdf` gives the same bytes again.
#
#   bash tests/reproduce.sh
#
# Run it from the top of the project, as `make reproduce` does. Uncommitted changes are not seen.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
unset MAKEFLAGS MAKELEVEL MFLAGS BUILD
TEXINPUTS=$(sh paper/texinputs.sh) # a relative entry would point elsewhere in a clone
export TEXINPUTS

# build FOLDER TIME_ZONE LOCALE UMASK
build() {
  git -c advice.detachedHead=false clone -q . "$scratch/$1"
  (
    cd "$scratch/$1"
    export TZ=$2 LC_ALL=$3
    umask "$4"
    make -s -j"$(getconf _NPROCESSORS_ONLN)" pdf
    touch "$scratch/built"
    make -s all pdf
    changed=$(find . -type f -newer "$scratch/built" ! -path './.git/*' && git status --porcelain)
    if [[ $changed ]]; then
      echo "make changed these needlessly: $changed" >&2
      exit 1
    fi
  )
}

build one WEST+11 C 022
build 'another/deeper folder' EAST-13 C.UTF-8 077

cd "$scratch/one"
sed -i 's/^\\contents$/A sentence for the draft.\n&/' litt.nw
make -s draft
pdftotext paper/litt.pdf - | grep -F 'A sentence for the draft.' >/dev/null
git checkout -q litt.nw

# Neither an error that has been corrected, nor a kill during TeX, may leave a trace.
echo '@misc{' >>paper/litt.bib
if make -s pdf >/dev/null 2>&1; then
  echo 'make pdf accepted a broken bibliography' >&2
  exit 1
fi
git checkout -q paper/litt.bib
touch "$scratch/started"
set -m
make -s pdf >/dev/null 2>&1 &
set +m
while kill -0 $! && [[ -z $(find build/paper -name 'litt*.pdf' -newer "$scratch/started" 2>/dev/null) ]]; do
  sleep 0.2
done
kill -9 -- "-$!"
wait $! 2>/dev/null || true
make -s pdf

for pdf in paper/note.pdf paper/litt.pdf paper/program.pdf; do
  cmp "$scratch/one/$pdf" "$scratch/another/deeper folder/$pdf"
done
echo "two clones made the same PDFs"
