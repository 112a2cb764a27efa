#!/bin/sh
# Computes the paper's numbers, tables and sample output, by running the commands it prints.
#
# usage: generate.sh SOURCE PROGRAMS DIRECTORY
#
#   sh paper/generate.sh litt.nw build build/paper/data
#
# For \run{ten.txt}{litt 10} in litt.nw, this saves the output of `build/litt 10` as
# build/paper/data/ten.txt. If any command fails, DIRECTORY is left absent.
set -euf
source=$1 programs=$2 directory=$3
rm -rf "$directory" "$directory.new"
mkdir -p "$directory.new"
trap 'rm -rf "$directory.new"' EXIT

awk -f paper/runs.awk "$source" |
  while read -r file program arguments; do
    if [ -e "$directory.new/$file" ]; then
      echo "$source: two different commands make $file" >&2
      exit 1
    fi
    # shellcheck disable=SC2086 # the arguments are plain words
    "$programs/$program" $arguments >"$directory.new/$file" </dev/null || {
      echo "$source: '$program $arguments' failed, so there is no $file" >&2
      exit 1
    }
  done
mv "$directory.new" "$directory"
