#!/bin/bash
# Breaks litt.nw with each edit of edits.txt in turn, in a scratch copy, and requires that
# `make check` notices: bash tests/mutants/run.sh [--list] [NUMBER...]
# --list only numbers the edits and confirms that they apply. Numbers select edits.
set -u
export LC_ALL=C
unset MAKEFLAGS GNUMAKEFLAGS MFLAGS MAKELEVEL BUILD CMOCKA_MESSAGE_OUTPUT

ROOT=$(realpath -- "$(dirname -- "$0")/../..")
# Not src/: where a source archive has it, make would compile that and ignore litt.nw.
SOURCES=(Makefile README.md LICENSE CITATION.cff litt.nw .clang-format .clang-tidy
  .gitignore .ci .make paper tests)
MEMORY=2000000 # kilobytes of data for each process
PATIENCE=1200  # seconds for a build or a check; cut down once the unedited copy is timed
WORKERS=$(nproc)

WORK=$(mktemp -d) || exit 2
# shellcheck disable=SC2317 # only traps call it
stop_jobs() {
  local job
  for job in $(jobs -pr); do kill "$job" 2>/dev/null; done
  wait
}
trap 'stop_jobs; rm -rf -- "$WORK"' EXIT
trap 'exit 1' HUP INT TERM

# ---- The edits

# Fills WHAT, OLD and NEW, from index 1.
read_edits() {
  local line old new count=0
  while IFS= read -r line || [[ $line ]]; do
    [[ -z $line || $line == '#'* ]] && continue
    IFS= read -r old
    IFS= read -r new
    if [[ $old != '- '?* || $new != '+ '* || ${old:2} == "${new:2}" ]]; then
      echo "edits.txt: \"$line\" needs a line \"- OLD\" and a different line \"+ NEW\"" >&2
      exit 1
    fi
    count=$((count + 1))
    WHAT[count]=$line OLD[count]=${old:2} NEW[count]=${new:2}
  done <"$ROOT/tests/mutants/edits.txt"
}

# edited NUMBER prints litt.nw with that edit, and fails unless it applies exactly once.
edited() {
  old=${OLD[$1]} new=${NEW[$1]} awk '
    BEGIN { old = ENVIRON["old"]; new = ENVIRON["new"] }
    /^@( |$)/ { code = 0 }
    /^<<.*>>= *$/ { code = 1; print; next }
    code && (at = index($0, old)) {
      for (rest = $0; (i = index(rest, old)); rest = substr(rest, i + 1)) found++
      $0 = substr($0, 1, at - 1) new substr($0, at + length(old))
    }
    { print }
    END {
      if (found == 1) exit
      printf "\"%s\" occurs %d times in the code\n", old, found >"/dev/stderr"
      exit 1
    }' "$WORK/litt.nw"
}

# report VERDICT NUMBER [DETAIL]
report() { printf '%-4s %2d %s%s\n' "$1" "$2" "${WHAT[$2]}" "${3:+ -- $3}"; }

finish() {
  echo "$1 passed, $2 failed"
  exit $(($2 > 0 || $1 == 0))
}

# ---- Building and checking

# limited_make TREE ARG... writes to TREE.log, and returns 124 if time runs out. It waits
# for a background job so that a signal is handled at once.
limited_make() {
  (
    ulimit -c 0
    ulimit -S -d "$MEMORY" 2>/dev/null # fails only if the limit is already lower
    TMPDIR=$WORK/tmp FAIL_FAST=1 exec timeout "$PATIENCE" make -s -C "$@"
  ) </dev/null >"$1.log" 2>&1 &
  wait $!
}

# catchers LOG STATUS names what made `make check` fail, or prints nothing if no test did.
catchers() {
  awk -v status="$2" '
    function add(name) { names = names (names ? ", " : "") name }
    /^\[ RUN +\]/ { running = $NF; crashed = 0 }
    /failed with exception/ { crashed = 1 }
    /annot (re)?allocate memory/ { starved = 1 }
    /^\[ +FAILED +\]/ && running { add((crashed ? "a crash in " : "") running) }
    /^\[ +(OK|FAILED) +\]/ { running = "" }
    /^FAIL / { add($2) }
    END {
      if (status == 124) add("a hang in " (running ? running : "the tests of the command"))
      else if (running) add((starved ? "the memory limit in " : "a crash in ") running)
      print names
    }' "$1"
}

# try_edit TREE NUMBER reports on one edit. What caught it goes to caught/NUMBER.
try_edit() {
  local tree=$1 number=$2 status names
  edited "$number" >"$tree/litt.nw"
  if ! limited_make "$tree" build/harness build/litt; then
    report FAIL "$number" "does not compile: $(grep -m 1 error "$tree.log" || tail -n 1 "$tree.log")"
    return
  fi
  limited_make "$tree" check
  status=$?
  names=$(catchers "$tree.log" "$status")
  if ((status == 0)); then
    report FAIL "$number" "survived"
  elif [[ -z $names ]]; then
    report FAIL "$number" "make check failed outside any test: $(tail -n 1 "$tree.log")"
  else
    echo "$names" >"$WORK/caught/$number"
    report ok "$number" "caught by $names"
  fi
}

# work TREE takes each edit that no other worker has claimed.
work() {
  local number
  trap 'stop_jobs; exit 1' HUP TERM
  cp -pR "$WORK/unedited" "$1" || return
  for number in "${chosen[@]}"; do
    if mkdir "$WORK/claimed/$number" 2>/dev/null; then try_edit "$1" "$number"; fi
  done
}

# ---- The run

WHAT=() OLD=() NEW=() chosen=() list=''
read_edits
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

cp "$ROOT/litt.nw" "$WORK" || exit 2
stale=0
for number in "${chosen[@]}"; do
  if ! problem=$(edited "$number" 2>&1 >/dev/null); then
    report FAIL "$number" "does not apply: $problem"
    stale=$((stale + 1))
  elif [[ $list ]]; then
    report ok "$number"
  fi
done
[[ -z $list ]] || finish $((${#chosen[@]} - stale)) "$stale"
((stale == 0)) || finish 0 "$stale"

mkdir "$WORK"/{unedited,claimed,caught,tmp} || exit 2
for source in "${SOURCES[@]}"; do
  [[ ! -e $ROOT/$source ]] || cp -R "$ROOT/$source" "$WORK/unedited" || exit 2
done
chmod -R u+w "$WORK"
cp "$WORK/litt.nw" "$WORK/unedited" # the very text that was validated

SECONDS=0
if ! limited_make "$WORK/unedited" -j "$WORKERS" check; then
  tail -n 40 "$WORK/unedited.log"
  echo "FAIL make check does not pass without any edit"
  finish 0 1
fi
# Generous, since a survivor that ran out of time would pass for a hang.
PATIENCE=$((30 + 5 * SECONDS))

for ((worker = 0; worker < WORKERS && worker < ${#chosen[@]}; worker++)); do
  work "$WORK/tree$worker" &
done
wait

shopt -s nullglob
caught=("$WORK"/caught/*)
if ((${#chosen[@]} == ${#WHAT[@]})); then
  sed 's/, /\n/g' /dev/null "${caught[@]}" >"$WORK/catchers"
  sed -n 's/^CHECK(\([a-z_0-9]*\),.*/\1/p' "$WORK/litt.nw" | grep -vxFf "$WORK/catchers" |
    sed 's/^/note: no edit fails the check /'
fi
finish ${#caught[@]} $((${#chosen[@]} - ${#caught[@]}))
