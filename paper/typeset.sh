#!/bin/sh
# usage: typeset.sh DIRECTORY
# Turns DIRECTORY/litt.tex into litt.pdf, and fails on what LaTeX only warns about.
set -eu
style=$(cd "$(dirname "$0")" && pwd)
cd "$1"
cp "$style/litt.sty" "$style/litt.bib" .
# Start afresh, so that the result cannot depend on an earlier run.
rm -f litt.aux litt.toc litt.out litt.bbl litt.pdf litt.fdb_latexmk
export TEXINPUTS=.:data: FORCE_SOURCE_DATE=1 TZ=UTC LC_ALL=C max_print_line=1000

if ! latexmk -norc -pdf -halt-on-error -interaction=nonstopmode litt >latexmk.log 2>&1; then
  grep -a -A8 '^!' litt.log >&2 || tail -n 30 latexmk.log >&2
  exit 1
fi
# A column of an index may run a point or two deep, which nobody can see.
overfull='^Overfull .(hbox|vbox .([3-9]|[0-9]{2,})\.)'
if grep -aE -A2 "undefined|multiply.defined|$overfull|^Missing character|Float too large" \
  litt.log >&2; then
  echo "the paper has a broken reference or text in the margin; see $1/litt.log" >&2
  exit 1
fi
