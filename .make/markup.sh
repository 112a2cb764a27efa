#!/bin/sh
# Prints what noweb's parser makes of a literate source, one item a line, and fails if the
# parser complains. That markup is the input of the tangler, the weaver and `make tags`.
#
#   sh .make/markup.sh tests/mock.nw
#
# The chunk <<a.c>> that holds "int a;" gives "@defn a.c", "@nl", "@text int a;" and "@nl".
set -eu
export LC_ALL=C
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# A filter catches the markup. The parser's failure shows only as a message.
noweave -filter "cat >'$scratch/markup'" "$1" >/dev/null 2>"$scratch/errors" ||
  echo "noweave cannot read $1" >>"$scratch/errors"
if grep . "$scratch/errors" >&2; then exit 1; fi
tr -d '\r' <"$scratch/markup"
