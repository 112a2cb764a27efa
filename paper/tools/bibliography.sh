#!/bin/sh
# Prints the list of references as LaTeX, with every entry of a BibTeX file.
#
#   sh paper/tools/bibliography.sh paper/litt.bib >references.tex
#
# BibTeX usually waits for a first pass of LaTeX to learn what is cited. The paper cites every
# entry, so it can run before, and that saves a pass.
set -eu
unset CDPATH
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cp "$1" "$scratch/litt.bib"
cd "$scratch"
printf '%s\n' '\citation{*}' '\bibstyle{abbrv}' '\bibdata{litt}' >references.aux
BIBINPUTS=. LC_ALL=C bibtex -terse references >&2
cat references.bbl
