#!/bin/bash
# Tests that the two archives work on their own. It unpacks each far from the project, and
# uses it with only the tools that it may need: a C compiler for one, pdflatex for the other.
#
# usage: archives.sh SOURCE.tar.gz ARXIV.tar.gz
#
#   bash tests/archives.sh build/litt-1.1.0.tar.gz build/litt-1.1.0-arxiv.tar.gz
#
# `make distcheck` makes the archives and runs this.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
unset MAKEFLAGS MAKELEVEL MFLAGS BUILD
unset TEXINPUTS # arXiv has only the bundle and TeX's own files
mkdir "$scratch/a source" "$scratch/arxiv" "$scratch/bin"
tar -xzf "$1" -C "$scratch/a source" --strip-components=1
tar -xzf "$2" -C "$scratch/arxiv"

fail() {
  echo "archives.sh: $1" >&2
  exit 1
}

# ---- The source archive

# It must build without git, noweb or TeX, so each has a stand-in that records any call.
for tool in git notangle noroots noweave bibtex pdflatex kpsewhich; do
  printf '#!/bin/sh\necho %s >>"%s/tripped"\nexit 127\n' "$tool" "$scratch" >"$scratch/bin/$tool"
  chmod +x "$scratch/bin/$tool"
done
(
  cd "$scratch/a source"
  PATH=$scratch/bin:$PATH
  for pdf in paper/{note,litt,program}.pdf; do
    [[ -s $pdf ]] || fail "the source archive lacks $pdf"
  done
  make -s -j"$(getconf _NPROCESSORS_ONLN)" all check CFLAGS='-O1 -g' LDFLAGS='-Wl,-Map=build/link.map'
  [[ -s build/link.map ]] || fail "LDFLAGS was ignored"
  places=(DESTDIR="$scratch/a root" PREFIX=/opt/litt)
  make -s install "${places[@]}"
  installed=$scratch/a\ root/opt/litt
  for option in $("$installed/bin/litt" help all | grep -o -- '--[a-z]*' | sort -u); do
    grep -qF -- "${option//-/\\-}" "$installed/share/man/man1/litt.1" ||
      fail "the man page lacks $option"
  done
  make -s uninstall "${places[@]}"
  [[ -z $(find "$scratch/a root" -type f) ]] || fail "uninstall left a file behind"
)
[[ ! -e $scratch/tripped ]] || fail "the build ran $(sort -u "$scratch/tripped" | xargs)"

# ---- The arXiv bundle

cmp "$1" "$scratch/arxiv/anc/${1##*/}"
cd "$scratch/arxiv"
[[ -z $(find . -name '.?*') ]] || fail "the arXiv bundle relies on a dot file"
for pdf in litt.pdf program.pdf; do cmp "anc/$pdf" "$scratch/a source/paper/$pdf"; done
find . -type f ! -path './anc/*' | sed 's|^\./||' >"$scratch/packed"
# The references settle only after several runs. note.fls lists the files of the last.
for _ in 1 2 3 4; do
  pdflatex -recorder -no-shell-escape -halt-on-error -interaction=nonstopmode note >/dev/null ||
    fail "pdflatex failed on the arXiv bundle: $(grep -a -A3 '^!' note.log)"
done
sed -n 's|^INPUT \(\./\)\{0,1\}||p' note.fls >"$scratch/read"
if grep -vxFf "$scratch/read" "$scratch/packed"; then fail "the note never reads these files"; fi
if grep -E 'chunks\.sty|-labels' note.fls; then fail "the note needs a file of the volumes"; fi
if grep -E '\\gloss|^<<.*>>=' note.tex; then fail "the note holds a gloss or a chunk"; fi
if grep -a undefined note.log; then fail "the arXiv bundle has an undefined reference"; fi
echo "both archives work on their own"
