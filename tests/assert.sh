# shellcheck shell=bash
# The assertions that all test scripts share, with their counts. A whole test is
#
#   source "$(dirname "$0")/assert.sh"
#   same "$(echo hi)" hi 'echo repeats its argument'
#   finish
#
#   same GOT WANTED [WHAT]       the two texts are equal
#   matches GOT REGEX [WHAT]     the text holds a match
#   require WHAT COMMAND...      the command succeeds; its output is shown only if it does not
#   pass; fail WHAT GOT WANTED   count a verdict that the caller has reached
#   skip                         counts a test that cannot run here
#   finish                       comes last; prints the counts, and fails if any test did, or none ran
#
# WHAT names the test in a report, and is $COMMAND if it is left out. FAIL_FAST=1 stops at the
# first failure. Never pipe into an assertion: its count would be lost in the subshell.
#
# ROOT is the top of the project, and WORK is a scratch folder that goes at the exit. The tests of
# `make check` use this file, so it keeps to bash 3.2 and POSIX tools.

set -u
export LC_ALL=C
# A make that a test starts must not inherit the choices of the make that started the test.
unset CDPATH MAKEFLAGS GNUMAKEFLAGS MFLAGS MAKELEVEL BUILD

absolute() { (cd -- "$(dirname -- "$1")" && echo "$PWD/${1##*/}"); }
# shellcheck disable=SC2034 # for the tests
ROOT=$(cd -- "$(dirname -- "${BASH_SOURCE[0]}")/.." && pwd)
WORK=$(mktemp -d) || exit 2
WORK=$(absolute "$WORK")
trap 'rm -rf -- "$WORK"' EXIT
trap 'exit 1' HUP INT TERM

PASSED=0 FAILED=0 SKIPPED=0 COMMAND=''
SUITE=$0 # named in each failure

pass() { PASSED=$((PASSED + 1)); }
skip() { SKIPPED=$((SKIPPED + 1)); }

# show LABEL TEXT prints the first lines of TEXT.
show() {
  printf '%s\n' "${2:-(nothing)}" | awk -v label="$1" '
    NR <= 12 { printf "  %-9s%s\n", (NR == 1 ? label : ""), substr($0, 1, 240) }
    END { if (NR > 12) printf "  %-9s(%d more lines)\n", "", NR - 12 }'
}

fail() {
  FAILED=$((FAILED + 1))
  echo "FAIL $SUITE"
  show test: "$1"
  show got: "$2"
  show wanted: "$3"
  [[ ${FAIL_FAST:-} == 1 ]] || return 0
  finish
  exit 1
}

# Long texts are shown from their first difference.
same() {
  local line
  if [[ $1 == "$2" ]]; then
    pass
    return
  fi
  printf '%s\n' "$1" >"$WORK/got"
  line=$(printf '%s\n' "$2" | got=$WORK/got awk '
    (getline row <ENVIRON["got"]) <= 0 { exit }
    { line = NR }
    row "" != $0 "" { exit }
    END { print line }')
  fail "${3:-$COMMAND}  # from line $line" "$(tail -n "+$line" <<<"$1")" "$(tail -n "+$line" <<<"$2")"
}

matches() {
  if [[ $1 =~ $2 ]]; then pass; else fail "${3:-$COMMAND}" "$1" "a match for /$2/"; fi
}

require() {
  if "${@:2}" >"$WORK/log" 2>&1; then pass; else fail "$1" "$(tail -n 12 "$WORK/log")" success; fi
}

finish() {
  echo "$PASSED passed, $FAILED failed, $SKIPPED skipped"
  ((FAILED == 0 && PASSED + SKIPPED > 0))
}

# ---- Commands for `require`

not() { ! "$@"; }

# says REGEX COMMAND...: the command prints a match, whether or not it succeeds.
says() {
  "${@:2}" >"$WORK/said" 2>&1
  grep -E -- "$1" "$WORK/said" && return
  cat "$WORK/said"
  return 1
}
