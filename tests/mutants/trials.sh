# shellcheck shell=bash
# Builds an edited copy of the project and judges it, for run.sh. A trial prints what caught
# the edit and succeeds, or prints what went wrong and fails. For example,
#
#   try_tests "$WORK/tree0" bob_leads
#
# prints "caught by bob_leads" if that check of the harness fails in the copy.

MEMORY=2000000 # kilobytes of data for each process
PATIENCE=1200  # seconds for one step; run.sh cuts it down once the unedited copy is timed
TIMED_OUT=124  # the status that timeout gives

# limited COMMAND... returns TIMED_OUT if time runs out, and makes any test stop at its first
# failure. It waits for a background job so that a signal is handled at once.
limited() {
  (
    ulimit -c 0
    ulimit -S -d "$MEMORY" 2>/dev/null # fails only if the limit is already lower
    TMPDIR=$WORK/tmp FAIL_FAST=1 CMOCKA_TEST_ABORT=1 exec timeout "$PATIENCE" "$@"
  ) </dev/null &
  wait $!
}

# make_in TREE ARG... writes to TREE.log.
make_in() { limited make -s CFLAGS=-O2 -C "$@" >"$1.log" 2>&1; }

# builds TREE PROGRAM... fails, with the first error, unless they compile.
builds() {
  local programs=("${@:2}")
  make_in "$1" "${programs[@]/#/build/}" && return
  echo "does not compile: $(grep -m 1 error "$1.log" || tail -n 1 "$1.log")"
  return 1
}

# name_failed_test LOG STATUS says at which test a run stopped, and fails if there is none.
name_failed_test() {
  awk -v timed_out=$(($2 == TIMED_OUT)) '
    /^\[ RUN +\]/ { name = $NF }
    /^\[ +OK +\]/ { name = "" }
    /^FAIL / { name = $2 }
    /annot (re)?allocate memory/ { how = "the memory limit in " }
    END {
      if (timed_out) print "caught by a hang in " (name ? name : "the tests of the command")
      else if (name) print "caught by " how name
      else print "make check failed outside any test: " $0
      exit !timed_out && !name
    }' "$1"
}

# run_test TREE NAME runs one check of the harness or one case file, and writes to TREE.log.
run_test() {
  if [[ $2 == *.sh ]]; then
    limited env -C "$1" ONLY="$2" bash tests/command/run.sh build/{litt,terminal,faulty}
  else
    limited env ONLY="$2" "$1/build/harness"
  fi >"$1.log" 2>&1
}

# try_tests TREE NAMES tries the named tests in turn, and then all of `make check`.
try_tests() {
  local name programs
  for name in $2; do
    programs=(harness)
    [[ $name != *.sh ]] || programs=(litt terminal faulty)
    builds "$1" "${programs[@]}" || return
    run_test "$1" "$name" && continue
    name_failed_test "$1.log" $?
    return
  done
  builds "$1" harness || return
  printf 'after the named tests passed, '
  if make_in "$1" -j1 check; then
    echo survived
    return 1
  else
    name_failed_test "$1.log" $?
  fi
}

# try_command TREE ARGUMENTS requires that the edited command gives a wrong answer, and that
# with --check it fails before it has written anything wrong.
try_command() {
  local tree=$1 arguments status
  read -ra arguments <<<"$2"
  builds "$tree" litt || return
  if ! limited "$WORK/unedited/build/litt" "${arguments[@]}" --check >"$tree.true" 2>"$tree.log"; then
    echo "the command fails without the edit: $(<"$tree.log")"
  elif ! limited "$tree/build/litt" "${arguments[@]}" >"$tree.out" 2>"$tree.log"; then
    echo "the command fails even without --check"
  elif cmp -s "$tree.out" "$tree.true"; then
    echo "the answer is still right"
  else
    limited "$tree/build/litt" "${arguments[@]}" --check >"$tree.out" 2>"$tree.log"
    status=$?
    if ((status != 1)) || ! grep -q '^litt: the check failed' "$tree.log"; then
      echo "survived, with exit $status"
    elif ! head -c "$(wc -c <"$tree.out")" "$tree.true" | cmp -s - "$tree.out"; then
      echo "a wrong answer was written before the check failed"
    else
      sed 's/^litt: //; s/, against.*//' "$tree.log"
      return 0
    fi
  fi
  return 1
}
