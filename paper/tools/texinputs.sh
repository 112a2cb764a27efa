#!/bin/sh
# Prints the user's TEXINPUTS in a form that means the same in any folder, and that includes
# TeX's default path, for which an empty entry stands. In /home/ann/litt,
#
#   TEXINPUTS=styles:/opt/noweb sh paper/tools/texinputs.sh
#
# prints /home/ann/litt/styles:/opt/noweb: with a colon at the end.
set -eu

path=
has_default=false
rest=${TEXINPUTS:-}:
while [ -n "$rest" ]; do
  entry=${rest%%:*}
  rest=${rest#*:}
  case $entry in
  '') has_default=true ;;
  /* | '~'* | '$'* | '!!'* | '{'*) ;; # absolute, or for TeX to expand
  *) entry=$PWD/$entry ;;
  esac
  path=$path$entry:
done
if $has_default; then path=${path%:}; fi
printf '%s\n' "$path"
