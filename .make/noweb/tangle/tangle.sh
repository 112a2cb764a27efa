#!/bin/sh
# Extracts the program's files from the literate source, into two trees: PLAIN to be read,
# and LINED, with #line directives, to be compiled.
#
# usage: tangle.sh SOURCE PLAIN LINED VERSION FOLDER...
#
#   sh .make/noweb/tangle/tangle.sh tests/build/mock.nw out/src out/lined 1.0 base cli harness paper write
#
# writes the chunk <<cli/main.c>> to out/src/cli/main.c and out/lined/cli/main.c, and so on.
# It touches only the files that change, and removes those whose chunk is gone. After an
# error it changes no file, and a tangled file that was edited by hand is an error.
set -eu
export LC_ALL=C
source=$1 plain=$2 lined=$3 version=$4 here=$(dirname "$0")
shift 4
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

sh "$here/edited.sh" "$plain" "$lined" >"$scratch/edited"
while read -r file; do
  [ -e "$file" ] || continue
  echo "$file is generated, but was edited; make the change in $source, and delete the file" >&2
  exit 1
done <"$scratch/edited"

# Until the trees are whole again, no stamp or checksum may vouch for them.
rm -f "$plain/stamp" "$plain/checksums"
mkdir -p "$plain/proofs"
for folder; do mkdir -p "$plain/$folder" "$lined/$folder"; done
sh "$here/../read.sh" "$source" -v plain="$plain" -v lined="$lined" -v version="$version" \
  -v folders="$*" -f "$here/opening.awk" -f "$here/tangle.awk" >"$scratch/current"
# A header that stayed behind would let code compile here and nowhere else.
find "$plain" "$lined" -type f ! -name stamp | grep -vxFf "$scratch/current" |
  while read -r file; do rm "$file"; done
sh "$here/edited.sh" "$plain" "$lined" record
