#!/bin/bash
# Tests the harness's own command line: a run that checks nothing must not pass.
#
#   bash tests/harness.sh build/harness
set -u
unset CDPATH ONLY CMOCKA_MESSAGE_OUTPUT
harness=$(cd "$(dirname "$1")" && pwd)/${1##*/}
scratch=$(mktemp -d) || exit 2
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit 2
failed=0

# ends STATUS REGEX ONLY ARG...: the harness exits so, and has printed a match.
ends() {
  local said
  said=$(ONLY=$3 "$harness" "${@:4}" 2>&1)
  [[ $? == "$1" && $said =~ $2 ]] && return
  printf 'FAIL ONLY=%s harness %s\n%s\n' "$3" "${*:4}" "$said"
  failed=1
}

ends 1 'none of these checks.*lowest_terms' lowest_term
ends 1 "has 'lowest_termsX'" published_generator,lowest_termsX
ends 1 'none of these checks' ,
ends 1 'no statement' 'Proposition 99'
ends 0 'OK . recurrences.*OK . generating_functions|OK . generating_functions.*OK . recurrences' 'Theorem 15'
ends 0 'PASSED  . 2 test' 'lowest_terms, published_generator' --ledger ledger
echo mine >notes.txt
ends 2 Usage '' notes.txt
ends 0 Usage '' --help
if [[ $(echo *) != 'ledger notes.txt' || $(<notes.txt) != mine || $(<ledger) != *lowest_terms* ]]; then
  echo 'FAIL the harness wrote the wrong files'
  failed=1
fi
exit "$failed"
