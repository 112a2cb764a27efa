#!/bin/sh
# usage: generate.sh SOURCE PROGRAMS DIRECTORY
# Runs each \run{FILE}{COMMAND} of the paper, with the programs in PROGRAMS, and saves
# the output as DIRECTORY/FILE. If any command fails, DIRECTORY is left absent.
set -euf
source=$1 programs=$2 directory=$3
rm -rf "$directory" "$directory.new"
mkdir -p "$directory.new"
trap 'rm -rf "$directory.new"' EXIT

sed -n '/^%/d; s/.*\\run\(inline\)\{0,1\}{\([^}]*\)}{\([^}]*\)}.*/\2 \3/p' "$source" |
  while read -r file program arguments; do
    # shellcheck disable=SC2086 # the arguments are plain words
    "$programs/$program" $arguments >"$directory.new/$file" </dev/null || {
      echo "$source: '$program $arguments' failed, so there is no $file" >&2
      exit 1
    }
  done
mv "$directory.new" "$directory"
