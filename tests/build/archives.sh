#!/bin/bash
# Tests that the two archives work on their own. It unpacks each far from the project, and
# uses it with only the tools that it may need: a C compiler for one, pdflatex for the other.
#
# usage: archives.sh SOURCE.tar.gz ARXIV.tar.gz
#
#   bash tests/build/archives.sh build/litt-1.1.0.tar.gz build/litt-1.1.0-arxiv.tar.gz
#
# `make distcheck` makes the archives and runs this.
# shellcheck source=tests/assert.sh
source "$(dirname "$0")/../assert.sh"
unset ONLY TEXINPUTS # arXiv has only the bundle and TeX's own files
source_archive=$(absolute "$1")
mkdir "$WORK/a source" "$WORK/arxiv" "$WORK/bin" || exit 2
tar -xzf "$1" -C "$WORK/a source" --strip-components=1 && tar -xzf "$2" -C "$WORK/arxiv" || exit 1

# ---- The source archive

# It must build without git, noweb or TeX, so each has a stand-in that records any call.
for tool in git notangle noroots noweave bibtex pdflatex kpsewhich; do
  printf '#!/bin/sh\necho %s >>"%s/tripped"\nexit 127\n' "$tool" "$WORK" >"$WORK/bin/$tool"
  chmod +x "$WORK/bin/$tool"
done
make_alone() { PATH=$WORK/bin:$PATH make -s "$@"; }
cd "$WORK/a source" || exit 2
for pdf in paper/{note,litt,program}.pdf; do require "the source archive has $pdf" test -s "$pdf"; done
require "it has the statement for Coq, and its proofs" test -s src/proofs/Statement.v -a -s tests/proofs/Main.v
require "it builds, and passes its tests" make_alone -j"$(getconf _NPROCESSORS_ONLN)" all check \
  CFLAGS='-O1 -g' LDFLAGS='-Wl,-Map=build/link.map'
require "LDFLAGS is honoured" test -s build/link.map
places=(DESTDIR="$WORK/a root" PREFIX=/opt/litt)
require "it installs" make_alone install "${places[@]}"
installed=$WORK/a\ root/opt/litt
for option in $("$installed/bin/litt" help all | grep -o -- '--[a-z]*' | sort -u); do
  require "the man page has $option" grep -F -- "${option//-/\\-}" "$installed/share/man/man1/litt.1"
done
require "it uninstalls" make_alone uninstall "${places[@]}"
same "$(find "$WORK/a root" -type f)" '' "uninstall leaves no file behind"
same "$(cat "$WORK/tripped" 2>/dev/null)" '' "the build runs none of those tools"

# ---- The arXiv bundle

cd "$WORK/arxiv" || exit 2
require "the bundle has the source archive" cmp "$source_archive" "anc/${1##*/}"
same "$(find . -name '.?*')" '' "it relies on no dot file"
for pdf in litt.pdf program.pdf; do require "it has $pdf" cmp "anc/$pdf" "$WORK/a source/paper/$pdf"; done
find . -type f ! -path './anc/*' | sed 's|^\./||' >"$WORK/packed"
# The references settle only after several runs. note.fls lists the files of the last.
for run in 1 2 3 4; do
  FAIL_FAST=1 require "run $run of pdflatex" \
    pdflatex -recorder -no-shell-escape -halt-on-error -interaction=nonstopmode note
done
sed -n 's|^INPUT \(\./\)\{0,1\}||p' note.fls >"$WORK/read"
require "the note reads every file" not grep -vxFf "$WORK/read" "$WORK/packed"
require "and none of the volumes'" not grep -E 'chunks\.sty|-labels' note.fls
require "it holds no gloss or chunk" not grep -E '\\gloss|^<<.*>>=' note.tex
require "it has no undefined reference" not grep -a undefined note.log
finish
