#!/bin/bash
# Runs one file of cases for run.sh, which exports LITT, TERMINAL and FAULTY. A file that kills
# the shell prints no counts, and so cannot pass for a success.
#
#   LITT=$PWD/build/litt TERMINAL= FAULTY= bash tests/command/run-one.sh rank.sh
# shellcheck source=tests/assert.sh
source "$(dirname "$0")/../assert.sh"
# shellcheck source=tests/command/lib.sh
source "$ROOT/tests/command/lib.sh"
# shellcheck source=tests/command/definition.sh
source "$ROOT/tests/command/definition.sh"

SUITE=tests/command/cases/$1
# After an early exit, its reason is among the file's errors.
trap 'cat "$WORK/case-errors" 2>/dev/null; rm -rf -- "$WORK"' EXIT
# shellcheck source=/dev/null
source "$ROOT/$SUITE" 2>"$WORK/case-errors"

# A misspelt helper or a missing data file would otherwise only drop checks.
errors=$(<"$WORK/case-errors")
rm "$WORK/case-errors"
if [[ $errors ]]; then
  fail 'the case file' "$errors" 'no errors of its own'
elif ((PASSED + FAILED + SKIPPED == 0)); then
  fail 'the case file' 'no checks' 'at least one'
fi
finish
