#!/bin/sh
# usage: typeset.sh DIRECTORY NAME
# Turns DIRECTORY/NAME.tex into NAME.pdf, and fails on what LaTeX only warns about.
set -eu
user_path=$(sh "$(dirname "$0")/texinputs.sh")
cd "$1"
name=$2
# Start afresh, so that the result cannot depend on an earlier run.
for kind in aux toc out bbl pdf fdb_latexmk; do rm -f "$name.$kind"; done
# Our folders come first, so that no file of the user's can stand in for one of ours.
export TEXINPUTS=".:data:$user_path"
export FORCE_SOURCE_DATE=1 TZ=UTC LC_ALL=C max_print_line=1000

# logged REGEX COUNT prints COUNT lines of the log from each match, and fails if there is none.
logged() {
  pattern=$1 awk -v count="$2" '
    $0 ~ ENVIRON["pattern"] { last = NR + count - 1 }
    NR <= last
    END { exit !last }' "$name.log" >&2
}

if ! latexmk -norc -pdf -recorder -halt-on-error -interaction=nonstopmode "$name" \
  >"$name.run" 2>&1; then
  logged '^!' 9 || tail -n 30 "$name.run" >&2
  exit 1
fi
# A column of an index may run a point or two deep, which nobody can see.
overfull='^Overfull .(hbox|vbox .([3-9]|[0-9][0-9]+)[.])'
if logged "undefined|multiply.defined|$overfull|^Missing character|Float too large" 3; then
  echo "the paper has a broken reference or text in the margin; see $1/$name.log" >&2
  exit 1
fi
