#!/bin/sh
# usage: tangle.sh SOURCE DIRECTORY VERSION ROOT...
# Tangles each root into DIRECTORY, touching only the files that change. It fails, and
# changes nothing, if a chunk is undefined or unused: noweb itself lets both pass.
set -eu
source=$1 directory=$2 version=$3
shift 3
mkdir -p "$directory"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

printf '<<%s>>\n' "$@" | LC_ALL=C sort >"$scratch/expected"
noroots "$source" | LC_ALL=C sort >"$scratch/found"
if ! cmp -s "$scratch/expected" "$scratch/found"; then
  LC_ALL=C comm -13 "$scratch/expected" "$scratch/found" | sed "s/^/$source: unused chunk /"
  LC_ALL=C comm -23 "$scratch/expected" "$scratch/found" | sed "s/^/$source: missing root /"
  exit 1
fi >&2

for root; do
  notangle -R"$root" "$source" >"$scratch/$root" 2>>"$scratch/errors" ||
    echo "$source: cannot tangle $root" >>"$scratch/errors"
done
if [ -s "$scratch/errors" ]; then
  cat "$scratch/errors" >&2
  exit 1
fi

printf '#define VERSION "%s"\n' "$version" >"$scratch/version.h"
for file in "$@" version.h; do
  cmp -s "$scratch/$file" "$directory/$file" || cp "$scratch/$file" "$directory/$file"
done
