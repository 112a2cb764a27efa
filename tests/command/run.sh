#!/bin/bash
# Runs the black-box tests of the command: the files of cases/, several at a time.
#
# usage: [ONLY=FILE,...] run.sh LITT [TERMINAL [FAULTY]]
#
#   ONLY=rank.sh bash tests/command/run.sh build/litt build/terminal build/faulty
#
# It prints each failure, and then how many tests passed, failed and were skipped.
# Without TERMINAL, built from terminal/terminal.c, the tests of progress are skipped.
# Without FAULTY, built from faults/faults.c, so are those in which --check must fail.
# shellcheck source=tests/assert.sh
source "$(dirname "$0")/../assert.sh"
here=$ROOT/tests/command

if [[ $# -lt 1 || $# -gt 3 || ! -f $1 || ! -x $1 ]]; then
  echo "usage: bash $0 LITT [TERMINAL [FAULTY]], the built command and test drivers" >&2
  exit 2
fi
LITT=$(absolute "$1") TERMINAL=${2:+$(absolute "$2")} FAULTY=${3:+$(absolute "$3")}
export LITT TERMINAL FAULTY

all=$(cd "$here/cases" && echo *.sh)
IFS=', ' read -ra chosen <<<"${ONLY:-$all}"
for name in "${chosen[@]}"; do
  [[ " $all " == *" $name "* ]] && continue
  echo "ONLY has '$name', which is none of these files of cases: $all" >&2
  exit 2
done

# A file's log ends with its counts. The status 255 makes xargs start no more.
# shellcheck disable=SC2016 # for the inner shell
printf '%s\n' "${chosen[@]}" |
  xargs -n 1 -P "$(getconf _NPROCESSORS_ONLN)" \
    sh -c 'bash "$0/run-one.sh" "$2" >"$1/$2" 2>&1 || [ "${FAIL_FAST:-}" != 1 ] || exit 255' \
    "$here" "$WORK"

for name in "${chosen[@]}"; do
  [[ -e $WORK/$name || ${FAIL_FAST:-} != 1 ]] || continue
  if [[ $(tail -n 1 "$WORK/$name") =~ ^([0-9]+)\ passed,\ ([0-9]+)\ failed,\ ([0-9]+)\ skipped$ ]]; then
    sed '$d' "$WORK/$name"
    PASSED=$((PASSED + BASH_REMATCH[1]))
    FAILED=$((FAILED + BASH_REMATCH[2]))
    SKIPPED=$((SKIPPED + BASH_REMATCH[3]))
  else
    SUITE=tests/command/cases/$name fail 'the case file' "$(<"$WORK/$name")" 'a full run'
  fi
done
finish
