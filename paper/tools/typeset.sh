#!/bin/sh
# Runs LaTeX on DIRECTORY/NAME.tex, in one of three ways.
#
# usage: typeset.sh first|final|draft DIRECTORY NAME
#
#   first   makes one pass from nothing, and keeps its labels in NAME-labels.aux, where the
#           other volume finds them
#   final   goes on from those labels until the references settle, and fails on what LaTeX only
#           warns about: a broken reference, two anchors with one name, a missing character, or
#           text in the margin
#   draft   makes one pass from whatever the last run left, and only shows such warnings
#
# The last two write NAME.pdf, and NAME.fls, the record of the files that they read. TeX writes
# in a folder of its own, so an interrupted run leaves no half-made file under those names.
set -eu
unset CDPATH
way=$1 name=$3
user_path=$(sh "$(dirname "$0")/texinputs.sh")
cd "$2"
work=$name.work
# Our folders come first, so that no file of the user's can stand in for one of ours.
export TEXINPUTS=".:data:$user_path"
export FORCE_SOURCE_DATE=1 TZ=UTC LC_ALL=C
export max_print_line=1000 # a message wrapped in the log could escape the searches below
MAX_PASSES=5

# show_log REGEX COUNT prints COUNT lines of the log from each match, and fails if there is none.
show_log() {
  pattern=$1 awk -v count="$2" '
    $0 ~ ENVIRON["pattern"] { last = NR + count - 1 }
    NR <= last
    END { exit !last }' "$work/$name.log" >&2
}

# A column of an index may run a point or two deep, which nobody can see.
show_warnings() {
  overfull='^Overfull .(hbox|vbox .([3-9]|[0-9][0-9]+)[.])'
  lost='undefined|multiply.defined|has been referenced but does not exist|same identifier'
  show_log "$lost|$overfull|^Missing character|Float too large" 3
}

# run_latex [OPTION]
run_latex() {
  pdflatex -recorder -halt-on-error -interaction=nonstopmode -output-directory="$work" "$@" \
    "$name" >"$work/messages" 2>&1 && return
  show_log '^!' 9 || tail -n 30 "$work/messages" >&2
  exit 1
}

# start_from PREFIX empties TeX's folder, and gives it the auxiliary files PREFIX.aux and so on.
start_from() {
  rm -rf "$work" && mkdir "$work"
  for kind in aux toc; do [ ! -e "$1.$kind" ] || cp "$1.$kind" "$work/$name.$kind"; done
}

# keep KIND FILE moves TeX's file of that kind into place, if it made one.
keep() { [ ! -e "$work/$name.$1" ] || mv "$work/$name.$1" "$2"; }

references() { cat "$work/$name.aux" "$work/$name.toc" 2>/dev/null | cksum; }

# The first pass after `first` only finds the pages, so it need not write any.
settle() {
  run_latex -draftmode
  passes=1
  while [ "$passes" -lt $MAX_PASSES ]; do
    before=$(references)
    run_latex
    [ "$(references)" != "$before" ] || return 0
    passes=$((passes + 1))
  done
  echo "the references of $name.pdf do not settle" >&2
  exit 1
}

case $way in
first)
  start_from "$work/nothing"
  # Hide the labels of any earlier run, so that the result cannot depend on them.
  for volume in litt program; do : >"$work/$volume-labels.aux"; done
  run_latex -draftmode
  keep toc "$name-labels.toc"
  keep aux "$name-labels.aux"
  exit
  ;;
final)
  start_from "$name-labels"
  settle
  if show_warnings; then
    echo "$name.pdf has a broken reference or text in the margin; see $2/$work/$name.log" >&2
    exit 1
  fi
  ;;
draft)
  start_from "$name-last"
  run_latex
  show_warnings || true
  ;;
esac
keep toc "$name-last.toc"
keep aux "$name-last.aux"
keep fls "$name.fls"
keep pdf "$name.pdf"
