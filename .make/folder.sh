#!/bin/sh
# Guards the folder of the build, so that `make clean BUILD=tests` cannot delete the tests.
#
# usage: folder.sh claim FOLDER   mark a new or empty FOLDER as the build's own
#        folder.sh empty FOLDER   remove everything but the mark from a marked FOLDER
#
# The mark is a .gitignore, so that git overlooks the folder too. For example,
# `sh .make/folder.sh claim out` writes out/.gitignore, but `claim tests` fails.
set -eu
action=$1 folder=$2
mark='# The build of litt owns this folder, and make clean empties it.'

if grep -qsF "$mark" "$folder/.gitignore"; then
  [ "$action" = claim ] || rm -rf -- "${folder:?}"/*
elif [ -e "$folder" ] && [ -n "$(ls -A -- "$folder")" ]; then
  echo "$folder holds files that the build has not marked as its own; choose another BUILD" >&2
  exit 1
elif [ "$action" = claim ]; then
  mkdir -p -- "$folder"
  printf '%s\n*\n' "$mark" >"$folder/.gitignore"
fi
