# shellcheck shell=bash
# Assertions on runs of the command, for cases/*.sh, built on those of tests/assert.sh. The runner
# sets LITT and TERMINAL. Everything here and in the cases keeps to bash 3.2 and POSIX tools. For example:
#
#   expect_rows 3,2,3 wins 3 --columns n,alice,bob
#
# passes, since Alice wins 2 of the sequences of 3 tosses and Bob wins 3. The assertions are:
#
#   expect WANTED ARG...             `litt ARG...` succeeds and prints exactly WANTED
#   expect_via FILTER WANTED ARG...  the same, with the output passed through FILTER
#   expect_rows WANTED ARG...        the same, for the rows of its CSV below the header
#   expect_match REGEX ARG...        it succeeds and its output matches REGEX
#   expect_as 'ARG...' ARG...        it prints what the first list of arguments prints
#   expect_checked REGEX ARG...      --check changes no output and names a route matching REGEX
#   agree_on 'METHOD...' ARG...      each later method prints the CSV that the first prints
#   rejects REGEX ARG...             exit 2, no output, one line of error matching REGEX
#   fails REGEX ARG...               the same with exit 1
#   on_linux                         is true on Linux, and elsewhere counts a skipped test
#
# Prefix STDIN=FILE or STDOUT=FILE to redirect one run, or WARNING=REGEX if its standard error
# must open with a line that matches. Each assertion checks the exit status and standard error,
# so a sanitizer's report is a failure even when the output is right. Off Linux, `fails`
# skips a run with STDOUT=/dev/full. Whether litt warns of long work depends on the machine's
# speed, so that warning is dropped from ERR; progress.sh reads it from $WORK/err.

STATUS=0 OUT='' ERR=''
STDIN=/dev/null STDOUT=$WORK/out WARNING=''
unset COLUMNS LINES
SYSTEM=$(uname -s)
# The limit in seconds is only there to end a run that hangs, so no case should need a tenth of it.
# SLOWDOWN stretches it for a build that is so many times slower than the usual one.
PATIENCE=$((60 * ${SLOWDOWN:-1}))

# The sanitizers' usual status is 1, which is also that of a failed write.
export ASAN_OPTIONS=${ASAN_OPTIONS:+$ASAN_OPTIONS:}exitcode=99
export UBSAN_OPTIONS=${UBSAN_OPTIONS:+$UBSAN_OPTIONS:}exitcode=99:halt_on_error=1
export TSAN_OPTIONS=${TSAN_OPTIONS:+$TSAN_OPTIONS:}exitcode=99

# Lets run_line find the command under both of the names that the documents use.
mkdir "$WORK/build" && ln -s "$LITT" "$WORK/build/litt"

on_linux() {
  [[ $SYSTEM == Linux ]] && return
  skip
  return 1
}

# ---- Runs

# Reads the process group of each run as it starts and an empty line as it ends, and stops
# one that hangs or outlives the runner. In bash 3.2 only the clock tells a read that timed
# out from one that met the end.
watch_runs() {
  local running='' next
  trap '' HUP INT TERM
  while SECONDS=0; do
    if read -r -t "$PATIENCE" next; then
      running=$next
    else
      [[ -z $running ]] || kill -- "-$running"
      ((SECONDS >= PATIENCE - 1)) || return
    fi
  done
}
# Descriptor 9 leads to the watcher.
mkfifo "$WORK/runs"
watch_runs <"$WORK/runs" >/dev/null 2>&1 &
disown
exec 9>"$WORK/runs"

# capture PROGRAM ARG... sets STATUS, OUT and ERR, keeping their final newlines.
capture() {
  : >"$WORK/out"
  set -m # gives the run a process group of its own
  "$@" <"$STDIN" >"$STDOUT" 2>"$WORK/err" 9>&- &
  set +m
  echo $! >&9
  wait $! 2>/dev/null
  STATUS=$?
  echo >&9
  # read succeeds only if it meets a NUL, which a shell variable cannot hold.
  if IFS= read -rd '' OUT <"$WORK/out"; then OUT+='<NUL>'; fi
  if IFS= read -rd '' ERR <"$WORK/err"; then ERR+='<NUL>'; fi
  if [[ $ERR == *'litt: at this rate'* || $ERR == *'litt: still at work'* ]]; then
    ERR=$(grep -v -e '^litt: at this rate' -e '^litt: still at work' <<<"${ERR%$'\n'}")
    ERR+=${ERR:+$'\n'}
  fi
  [[ $WARNING ]] || return 0
  if [[ ${ERR%%$'\n'*} =~ $WARNING ]]; then
    ERR=${ERR#*$'\n'}
  else
    ERR+="(no /$WARNING/)"$'\n\n' # two lines, which no assertion accepts
  fi
}

# run ARG... runs litt, and keeps the line in COMMAND for the report of a failure.
run() {
  local quoted=''
  if (($#)); then printf -v quoted ' %q' "$@"; fi
  COMMAND=litt$quoted
  [[ $STDIN == /dev/null ]] || COMMAND+=" <${STDIN##*/}"
  [[ $STDOUT == "$WORK/out" ]] || COMMAND+=" >$STDOUT"
  capture "$LITT" "$@"
}

# run_line LINE runs a line of shell that calls litt or build/litt, in the scratch folder.
run_line() {
  COMMAND=$1
  capture env PATH="$WORK/build:$PATH" bash -o pipefail -c "cd \"\$1\" || exit; $1" bash "$WORK"
}

# succeeded is true if the last run exited 0 in silence and printed whole lines, and then
# drops the last newline of OUT. Otherwise it records a failure.
succeeded() {
  if [[ $STATUS == 0 && -z $ERR && $OUT == ?*$'\n' ]]; then
    OUT=${OUT%?}
    return 0
  fi
  fail "$COMMAND" "exit $STATUS"$'\n'"stderr: $ERR"$'\n'"stdout: $OUT" \
    "exit 0, nothing on stderr, whole lines on stdout"
  return 1
}

# complained STATUS REGEX: the last run exited so, with one matching line of error and no output.
complained() {
  local line=${ERR%$'\n'}
  if [[ $STATUS == "$1" && -z $OUT && $ERR == 'litt: '*$'\n' && $line != *$'\n'* &&
    $line =~ $2 ]]; then
    pass
  else
    fail "$COMMAND" "exit $STATUS"$'\n'"stderr: $line"$'\n'"stdout: $OUT" \
      "exit $1, one line on stderr that matches /$2/, nothing on stdout"
  fi
}

# ---- Assertions

expect() {
  run "${@:2}"
  succeeded && same "$OUT" "$1"
}

expect_via() {
  run "${@:3}"
  COMMAND+=" | $1"
  succeeded && same "$("$1" <"$WORK/out")" "$2"
}

expect_rows() {
  run "${@:2}" --format csv
  succeeded && same "${OUT#*$'\n'}" "$1"
}

expect_match() {
  run "${@:2}"
  succeeded && matches "$OUT" "$1"
}

expect_as() {
  local reference
  read -ra reference <<<"$1"
  run "${reference[@]}"
  succeeded && expect "$OUT" "${@:2}"
}

expect_checked() {
  local wanted
  run "${@:2}"
  succeeded || return
  wanted=$OUT
  run "${@:2}" --check
  if [[ $ERR == 'litt: checked by '*$'\n' && $ERR != *$'\n'?* && $ERR =~ $1 ]]; then
    ERR=''
    succeeded && same "$OUT" "$wanted"
  else
    fail "$COMMAND" "exit $STATUS"$'\n'"stderr: $ERR" "one line that names a route matching /$1/"
  fi
}

agree_on() {
  local methods method wanted
  read -ra methods <<<"$1"
  run "${@:2}" --format csv --method "${methods[0]}"
  succeeded || return
  wanted=$OUT
  for method in "${methods[@]:1}"; do
    expect "$wanted" "${@:2}" --format csv --method "$method"
  done
}

rejects() {
  run "${@:2}"
  complained 2 "$1"
}

fails() {
  [[ $STDOUT != /dev/full ]] || on_linux || return 0
  run "${@:2}"
  complained 1 "$1"
}

# ---- Filters

lines() { printf '%s\n' "$@"; }
body() { sed 1d; }
count_lines() { awk 'END { print NR }'; }
sorted_body() { read -r _ && sort; }
squeeze() { awk 'NF { $1 = $1; print }'; }

# pick A,B,... keeps these columns of a CSV table, in this order.
pick() {
  awk -F, -v names="$1" '
    NR == 1 { count = split(names, name); for (i = 1; i <= NF; i++) place[$i] = i }
    { for (i = 1; i <= count; i++) printf "%s%s", $place[name[i]], (i < count ? "," : "\n") }'
}

# published NAME prints a file of published/ without its header.
published() { grep -v '^#' "$ROOT/tests/published/$1.txt"; }
