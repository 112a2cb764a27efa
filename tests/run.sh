#!/bin/bash
# Runs the black-box tests of the command: every file of cases/, with the assertions of lib.sh.
#
# usage: run.sh LITT [TERMINAL [FAULTY]]
#
#   bash tests/run.sh build/litt build/terminal build/faulty
#
# It prints each failure, and then how many tests passed, failed and were skipped.
# FAIL_FAST=1 stops at the first failure.
# Without TERMINAL, built from terminal/terminal.c, the tests of progress are skipped.
# Without FAULTY, built by faults/faults.mk, so are those in which --check must fail.
set -u
export LC_ALL=C

if [[ $# -lt 1 || $# -gt 3 || ! -f $1 || ! -x $1 ]]; then
  echo "usage: bash tests/run.sh LITT [TERMINAL [FAULTY]], the built command and test drivers" >&2
  exit 2
fi
unset CDPATH
unset CDPATH
absolute() { (cd -- "$(dirname -- "$1")" && echo "$PWD/${1##*/}"); }
LITT=$(absolute "$1")
# shellcheck disable=SC2034 # for the cases
TERMINAL=${2:+$(absolute "$2")} FAULTY=${3:+$(absolute "$3")}
ROOT=$(cd -- "$(dirname -- "$0")/.." && pwd)
WORK=$(mktemp -d) || exit 2
WORK=$(absolute "$WORK")

# shellcheck source=tests/lib.sh
source "$ROOT/tests/lib.sh"

# Runs on every exit, so that a case file that kills the shell cannot pass for a success.
finish() {
  if [[ $CASE ]]; then
    FAIL_FAST=0 fail "the case file" "an early exit; $(<"$WORK/case-errors")" "a full run"
  fi
  rm -rf -- "$WORK"
  echo "$PASSED passed, $FAILED failed, $SKIPPED skipped"
  exit $((FAILED > 0 || PASSED == 0))
}
trap finish EXIT
trap 'exit 1' HUP INT TERM

for case_file in "$ROOT"/tests/cases/*.sh; do
  CASE=${case_file#"$ROOT"/}
  checks_before=$((PASSED + FAILED + SKIPPED))
  # shellcheck source=/dev/null
  source "$case_file" 2>"$WORK/case-errors"
  # A misspelt helper or a missing data file would otherwise only drop checks.
  if [[ -s $WORK/case-errors ]]; then
    fail "the case file" "$(<"$WORK/case-errors")" "no errors of its own"
  elif ((PASSED + FAILED + SKIPPED == checks_before)); then
    fail "the case file" "no checks" "at least one"
  fi
done
CASE=
