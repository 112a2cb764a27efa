#!/bin/sh
# Weaves the literate source into the LaTeX of its two volumes, litt.tex and program.tex.
#
# usage: weave.sh SOURCE DIRECTORY
#
#   sh paper/weave.sh tests/mock.nw out
#
# noweb parses the source, and our awk scripts, run as one program, are its back end:
#
#   source.awk     reads the prose and the chunks into tables
#   links.awk      finds what a name refers to, in either volume
#   highlight.awk  sets a line of C
#   breaks.awk     says where a page may end
#   evidence.awk   ties each statement to its code and its checks
#   indexes.awk    makes each volume's two indexes
#   weave.awk      writes the volumes
#
# After an error it changes no file.
set -eu
export LC_ALL=C
source=$1 directory=$2
scratch=$(mktemp -d "$directory/weave.XXXXXX")
trap 'rm -rf "$scratch"' EXIT

sh .make/markup.sh "$source" >"$scratch/markup"
awk -f paper/declarations.awk "$scratch/markup" >"$scratch/declared"
awk -v source="$source" -v directory="$scratch" -f paper/source.awk -f paper/links.awk \
  -f paper/highlight.awk -f paper/breaks.awk -f paper/evidence.awk -f paper/indexes.awk \
  -f paper/weave.awk "$scratch/declared"
mv "$scratch"/*.tex "$directory"
