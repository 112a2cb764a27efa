#!/bin/sh
# Weaves the literate source into the LaTeX of the three PDFs, and lists the commands that they
# show in the file `runs`.
#
# usage: weave.sh SOURCE DIRECTORY
#
#   sh .make/noweb/weave/weave.sh tests/build/mock.nw out
#
# These awk scripts run as one program, on the reader's tables:
#
#   declarations.awk   finds where each identifier of the C is defined
#   links.awk          finds what a name refers to, in either volume
#   highlight.awk      sets a line of C
#   breaks.awk         says where a page may end
#   evidence.awk       ties each statement to its code and its checks
#   indexes.awk        makes each volume's two indexes
#   note.awk           writes the note
#   weave.awk          writes the volumes and the list of commands
#
# After an error it changes no file. An unchanged list keeps its time, so that the commands do not
# run again for new prose.
set -eu
source=$1 directory=$2 here=$(dirname "$0")
scratch=$(mktemp -d "$directory/weave.XXXXXX")
trap 'rm -rf "$scratch"' EXIT

set --
for script in declarations links highlight breaks evidence indexes note weave; do
  set -- "$@" -f "$here/$script.awk"
done
sh "$here/../read.sh" "$source" -v directory="$scratch" "$@"
mv "$scratch"/*.tex "$directory"
cmp -s "$scratch/runs" "$directory/runs" || mv "$scratch/runs" "$directory"
