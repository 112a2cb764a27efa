#!/bin/sh
# The one reader of the literate source. noweb parses SOURCE, read.awk puts what it finds into
# tables, and then the awk programs among the ARGUMENTS run on those tables.
#
# usage: read.sh SOURCE ARGUMENT...
#
#   sh .make/noweb/read.sh litt.nw -v report=checks.tsv -f .make/noweb/weave/ledger.awk
#
# It fails if noweb complains, or if a program does.
set -eu
export LC_ALL=C
source=$1
shift
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# A filter catches the markup. The parser's failure shows only as a message.
noweave -filter "cat >'$scratch/markup'" "$source" >/dev/null 2>"$scratch/errors" ||
  echo "noweave cannot read $source" >>"$scratch/errors"
if grep . "$scratch/errors" >&2; then exit 1; fi
tr -d '\r' <"$scratch/markup" | awk -v source="$source" -f "$(dirname "$0")/read.awk" "$@"
