#!/bin/bash
# Black-box tests of the command: bash tests/run.sh LITT
# Sources lib.sh and then every cases/*.sh. FAIL_FAST=1 stops at the first failure.
set -u
export LC_ALL=C

if [[ $# -ne 1 || ! -f $1 || ! -x $1 ]]; then
  echo "usage: bash tests/run.sh LITT, where LITT is the built command" >&2
  exit 2
fi
LITT=$(realpath -- "$1")
ROOT=$(realpath -- "$(dirname -- "$0")/..")
WORK=$(mktemp -d) || exit 2
WORK=$(realpath -- "$WORK")

# shellcheck source=tests/lib.sh
source "$ROOT/tests/lib.sh"

# Runs on every exit, so that a case file that kills the shell cannot pass for a success.
finish() {
  if [[ $CASE ]]; then
    FAIL_FAST=0 fail "the case file" "an early exit; $(<"$WORK/case-errors")" "a full run"
  fi
  rm -rf -- "$WORK"
  echo "$PASSED passed, $FAILED failed"
  exit $((FAILED > 0 || PASSED == 0))
}
trap finish EXIT
trap 'exit 1' HUP INT TERM

for case_file in "$ROOT"/tests/cases/*.sh; do
  CASE=${case_file#"$ROOT"/}
  checks_before=$((PASSED + FAILED))
  # shellcheck source=/dev/null
  source "$case_file" 2>"$WORK/case-errors"
  # A misspelt helper or a missing data file would otherwise only drop checks.
  if [[ -s $WORK/case-errors ]]; then
    fail "the case file" "$(<"$WORK/case-errors")" "no errors of its own"
  elif ((PASSED + FAILED == checks_before)); then
    fail "the case file" "no checks" "at least one"
  fi
done
CASE=
