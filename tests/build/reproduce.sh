#!/bin/bash
# Tests that the PDFs are reproducible. It clones the current commit twice, makes the PDFs
# under different folders, time zones, locales and file modes, and requires the same bytes.
# It also requires that a second make does nothing and that the tree stays clean, and that after
# `make draft`, which must show a new sentence, `make pdf` gives the same bytes again.
#
#   bash tests/build/reproduce.sh
#
# Run it from the top of the project, as `make reproduce` does. Uncommitted changes are not seen.
# shellcheck source=tests/assert.sh
source "$(dirname "$0")/../assert.sh"
FAIL_FAST=1 # each step needs those before it
TEXINPUTS=$(sh paper/tools/texinputs.sh) # a relative entry would point elsewhere in a clone
export TEXINPUTS

# build FOLDER TIME_ZONE LOCALE UMASK clones, makes the PDFs, and fails if making them again
# changes a file.
build() (
  git -c advice.detachedHead=false clone -q "$ROOT" "$WORK/$1" && cd "$WORK/$1" || return
  export TZ=$2 LC_ALL=$3
  umask "$4"
  make -s -j"$(getconf _NPROCESSORS_ONLN)" pdf && touch "$WORK/built" && make -s all pdf || return
  ! { find . -type f -newer "$WORK/built" ! -path './.git/*' && git status --porcelain; } | grep .
)

require "one clone" build one WEST+11 C 022
require "another" build 'another/deeper folder' EAST-13 C.UTF-8 077

cd "$WORK/one" || exit 2
sed -i 's/^\\contents$/A sentence for the draft.\n&/' litt.nw
require "make draft" make -s draft
require "shows a new sentence" says 'A sentence for the draft' pdftotext paper/litt.pdf -
git checkout -q litt.nw

# Neither an error that has been corrected, nor a kill during TeX, may leave a trace.
echo '@misc{' >>paper/litt.bib
require "a broken bibliography is rejected" not make -s pdf
git checkout -q paper/litt.bib
touch "$WORK/started"
set -m
make -s pdf >/dev/null 2>&1 &
set +m
while kill -0 $! && [[ -z $(find build/paper -name 'litt*.pdf' -newer "$WORK/started" 2>/dev/null) ]]; do
  sleep 0.2
done
require "TeX is killed at work" kill -9 -- "-$!"
wait $! 2>/dev/null
require "make pdf recovers" make -s pdf

for pdf in paper/note.pdf paper/litt.pdf paper/program.pdf; do
  require "both clones have the same $pdf" cmp "$pdf" "$WORK/another/deeper folder/$pdf"
done
finish
