#!/bin/sh
# Lists the tangled files that have been edited or deleted since they were tangled.
#
# usage: edited.sh PLAIN LINED [record]
#
# With `record` it notes the checksums of both trees in PLAIN/checksums. Without, it prints the
# path of each noted file whose checksum is now different, and nothing if there is no record.
set -eu
checksums=$1/checksums
# The record must stay true if the build's folder is renamed, so its paths start from there.
top=$(dirname "$1")
trees="./$(basename "$1") ./$(basename "$2")"
# shellcheck disable=SC2086 # two plain words
current() { (cd "$top" && find $trees -type f -name '*.[ch1v]' -exec cksum {} +); }
unset CDPATH

if [ "${3:-}" = record ]; then
  current >"$checksums.new"
  mv "$checksums.new" "$checksums"
elif [ -e "$checksums" ]; then
  current 2>/dev/null | top=$top awk '
    FILENAME == "-" { is_current[$0] = 1 }
    FILENAME != "-" && !($0 in is_current) { print ENVIRON["top"] substr($3, 2) }' - "$checksums"
fi
