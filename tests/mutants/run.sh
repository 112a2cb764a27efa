#!/bin/bash
# Tests the tests. It breaks litt.nw with one edit at a time, in a scratch copy. `make check`
# must notice the edits of edits.txt, and the command's --check those of answers.txt.
#
# usage: run.sh [--list] [NUMBER...]
#
#   bash tests/mutants/run.sh --list   numbers the edits, and confirms that each applies
#   bash tests/mutants/run.sh 1 2      tries the first two, and says what caught each
# shellcheck source=tests/assert.sh
source "$(dirname "$0")/../assert.sh"
unset CMOCKA_MESSAGE_OUTPUT ONLY

# Not src/: where a source archive has it, make would compile that and ignore litt.nw.
SOURCES=(Makefile README.md LICENSE CITATION.cff litt.nw .clang-format .clang-tidy
  .gitignore .ci .make paper tests)
WORKERS=$(nproc)

# shellcheck disable=SC2317 # only traps call it
stop_jobs() {
  local job
  for job in $(jobs -pr); do kill "$job" 2>/dev/null; done
  wait
}
trap 'stop_jobs; rm -rf -- "$WORK"' EXIT

# shellcheck source=tests/mutants/edits.sh
source "$ROOT/tests/mutants/edits.sh"
# shellcheck source=tests/mutants/trials.sh
source "$ROOT/tests/mutants/trials.sh"

# report VERDICT NUMBER [DETAIL]
report() { printf '%-4s %3d %s%s\n' "$1" "$2" "${WHAT[$2]}" "${3:+ -- $3}"; }

# finish_with PASSED FAILED ends the run. The workers are subshells, so they cannot keep the counts.
finish_with() {
  PASSED=$1 FAILED=$2
  finish
  exit
}

# try_edit TREE NUMBER reports on one edit, and marks it in caught/ if it was.
try_edit() {
  local trial=(try_tests "$1" "${FIRST[$2]}") verdict=FAIL
  [[ -z ${ARGUMENTS[$2]} ]] || trial=(try_command "$1" "${ARGUMENTS[$2]}")
  edited "$2" >"$1/litt.nw"
  if "${trial[@]}" >"$1.detail"; then
    verdict=ok
    : >"$WORK/caught/$2"
  fi
  report "$verdict" "$2" "$(<"$1.detail")"
}

# work TREE takes each edit that no other worker has claimed. Only one mkdir can succeed.
work() {
  local number
  trap 'stop_jobs; exit 1' HUP TERM
  cp -pR "$WORK/unedited" "$1" || return
  for number in "${chosen[@]}"; do
    if mkdir "$WORK/claimed/$number" 2>/dev/null; then try_edit "$1" "$number"; fi
  done
}

# ---- Choosing the edits

chosen=() list=''
read_edits "$ROOT/tests/mutants/edits.txt" 3
read_edits "$ROOT/tests/mutants/answers.txt" 4
for argument; do
  if [[ $argument == --list ]]; then
    list=1
  elif [[ $argument =~ ^[1-9][0-9]{0,5}$ && ${WHAT[argument]:-} ]]; then
    chosen[argument]=$argument
  else
    echo "usage: bash tests/mutants/run.sh [--list] [NUMBER...], from 1 to ${#WHAT[@]}" >&2
    exit 2
  fi
done
((${#chosen[@]})) || chosen=("${!WHAT[@]}")

# ---- Confirming that they apply, before any long work

cp "$ROOT/litt.nw" "$WORK" || exit 2
stale=0 goal=build/litt case_files=()
for number in "${chosen[@]}"; do
  [[ ${ARGUMENTS[number]} ]] || goal=check
  for name in ${FIRST[number]}; do [[ $name != *.sh ]] || case_files+=("$name"); done
  if ! problem=$(tests_exist "${FIRST[number]}"); then
    report FAIL "$number" "$problem"
    stale=$((stale + 1))
  elif ! problem=$(edited "$number" 2>&1 >/dev/null); then
    report FAIL "$number" "does not apply: $problem"
    stale=$((stale + 1))
  elif [[ $list ]]; then
    report ok "$number"
  fi
done
[[ -z $list ]] || finish_with $((${#chosen[@]} - stale)) "$stale"
((stale == 0)) || finish_with 0 "$stale"

# ---- Building and testing the unedited copy

mkdir "$WORK"/{unedited,claimed,caught,tmp} || exit 2
for source in "${SOURCES[@]}"; do
  [[ ! -e $ROOT/$source ]] || cp -R "$ROOT/$source" "$WORK/unedited" || exit 2
done
chmod -R u+w "$WORK"
cp "$WORK/litt.nw" "$WORK/unedited" # the very text that was validated

SECONDS=0
if ! make_in "$WORK/unedited" -j "$WORKERS" "$goal"; then
  grep -v '^\[ *\(RUN\|OK\)' "$WORK/unedited.log" | tail -n 40
  echo "FAIL make $goal does not pass without any edit"
  finish_with 0 1
fi
# Generous, since a survivor that ran out of time would pass for a hang.
PATIENCE=$((30 + 3 * SECONDS))

# A case file that needed an earlier one would seem to catch every edit.
while read -r name; do
  [[ $name ]] || continue
  run_test "$WORK/unedited" "$name" && continue
  tail -n 40 "$WORK/unedited.log"
  echo "FAIL $name does not pass alone without any edit"
  finish_with 0 1
done < <(printf '%s\n' "${case_files[@]}" | sort -u)

# ---- Trying the edits

for ((worker = 0; worker < WORKERS && worker < ${#chosen[@]}; worker++)); do
  work "$WORK/tree$worker" &
done
wait

shopt -s nullglob
caught=("$WORK"/caught/*)
finish_with ${#caught[@]} $((${#chosen[@]} - ${#caught[@]}))
