#!/bin/bash
# Tests the harness's own command line: a run that checks nothing must not pass.
#
#   bash tests/command/harness.sh build/harness
# shellcheck source=tests/assert.sh
source "$(dirname "$0")/../assert.sh"
unset ONLY CMOCKA_MESSAGE_OUTPUT
harness=$(absolute "$1")
mkdir "$WORK/empty" && cd "$WORK/empty" || exit 2

# ends STATUS REGEX ONLY ARG...: the harness exits so, and has printed a match.
ends() {
  local said
  said=$(ONLY=$3 "$harness" "${@:4}" 2>&1)
  matches "exit $?: $said" "^exit $1: .*($2)" "ONLY=$3 harness ${*:4}"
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
same "$(echo *)" 'ledger notes.txt' 'the harness writes no other file'
same "$(<notes.txt)" mine 'it leaves a stray operand alone'
matches "$(<ledger)" lowest_terms 'it writes the ledger'
finish
