#!/bin/sh
# Computes the paper's numbers, tables and sample output, by running the commands it prints.
#
# usage: generate.sh RUNS PROGRAMS DIRECTORY
#
#   sh paper/tools/generate.sh build/paper/runs build build/paper/data
#
# For \run{ten.txt}{litt 10} in litt.nw, the weaver's list RUNS has the line "ten.txt litt 10". This
# saves the output of `build/litt 10` as build/paper/data/ten.txt.
# Text is wrapped as on a screen of 80 columns, so that it fits the page.
# If any command fails, DIRECTORY is left absent.
set -euf
runs=$1 programs=$2 directory=$3
rm -rf "$directory" "$directory.new"
mkdir -p "$directory.new"
trap 'rm -rf "$directory.new"' EXIT

while read -r file program arguments; do
  if [ -e "$directory.new/$file" ]; then
    echo "litt.nw: two different commands make $file" >&2
    exit 1
  fi
  # shellcheck disable=SC2086 # the arguments are plain words
  COLUMNS=80 "$programs/$program" $arguments >"$directory.new/$file" </dev/null || {
    echo "litt.nw: '$program $arguments' failed, so there is no $file" >&2
    exit 1
  }
done <"$runs"
mv "$directory.new" "$directory"
