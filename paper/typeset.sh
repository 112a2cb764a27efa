#!/bin/sh
# Turns DIRECTORY/NAME.tex into NAME.pdf, and fails on what LaTeX only warns about: a broken
# reference, a missing character, or text in the margin.
#
# usage: typeset.sh DIRECTORY NAME
#
#   SOURCE_DATE_EPOCH=0 sh paper/typeset.sh build/paper note
#
# writes build/paper/note.pdf, dated 1970, and note.fls, the record of the files it read.
set -eu
user_path=$(sh "$(dirname "$0")/texinputs.sh")
cd "$1"
name=$2
# Start afresh, so that the result cannot depend on an earlier run.
for kind in aux toc out bbl pdf fdb_latexmk; do rm -f "$name.$kind"; done
# Our folders come first, so that no file of the user's can stand in for one of ours.
export TEXINPUTS=".:data:$user_path"
export FORCE_SOURCE_DATE=1 TZ=UTC LC_ALL=C
export max_print_line=1000 # a message wrapped in the log could escape the search below

# show_log REGEX COUNT prints COUNT lines of the log from each match, and fails if there is none.
show_log() {
  pattern=$1 awk -v count="$2" '
    $0 ~ ENVIRON["pattern"] { last = NR + count - 1 }
    NR <= last
    END { exit !last }' "$name.log" >&2
}

if ! latexmk -norc -pdf -recorder -halt-on-error -interaction=nonstopmode "$name" \
  >"$name.run" 2>&1; then
  show_log '^!' 9 || tail -n 30 "$name.run" >&2
  exit 1
fi
# A column of an index may run a point or two deep, which nobody can see.
overfull='^Overfull .(hbox|vbox .([3-9]|[0-9][0-9]+)[.])'
if show_log "undefined|multiply.defined|$overfull|^Missing character|Float too large" 3; then
  echo "the paper has a broken reference or text in the margin; see $1/$name.log" >&2
  exit 1
fi
