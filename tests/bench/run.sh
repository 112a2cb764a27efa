#!/usr/bin/env bash
# Time litt beside its peers and confirm that they print the same CSV.
#
# usage: [ROWS="1 3"] tests/bench/run.sh LITT PEER_DIRECTORY
#
# A peer is a program that finds the same answer by other means. Once
# `make bench` has built the peers,
#
#   ROWS=11 tests/bench/run.sh build/litt build/bench
#
# prints row 11 of the table: both times, both peaks of memory, and the ratio.
#
# Exits 1 if a command fails or the answers differ. A missed target is only
# reported, since it depends on the machine.
set -euo pipefail
export LC_ALL=C

readonly LAST_ROW=24 SHORT_MICROSECONDS=2000000 SHORT_RUNS=5
readonly BRIEF_MICROSECONDS=50000 BRIEF_RUNS=100 DRAWN=400
readonly PROBABILITIES=p_alice,p_bob,p_tie

# The benchmark itself: run row $1. Targets are conditions on the ratio, on our
# time in seconds (s) and on our peak memory (MB). The first of a report's two is
# a least target, which some release has met; the second is an aim.
run_row() {
  case $1 in
    1)
      ours wins 10^7
      peer Arb "$peers/arb-wins" 10000000
      report 'peer/litt>=3 MB<500' 'peer/litt>=10'
      ;;
    2)
      ours wins 10^6
      peer PARI/GP env N=1000000 "${gp[@]}" "$here/pari-wins.gp"
      report '' 'peer/litt>=100'
      peer 'PARI, 1 core' env N=1000000 "${gp[@]}" -D nbthreads=1 "$here/pari-wins.gp"
      report 'peer/litt>=30' 'peer/litt>=100'
      ;;
    3)
      ours dist 20000 --columns score,heady
      peer FLINT "$peers/flint-dist" 20000
      report 'MB<20' 'peer/litt>=25'
      peer 'FLINT, 1 core' env ONE_THREAD=1 "$peers/flint-dist" 20000
      report 'MB<20' 'peer/litt>=25'
      ;;
    4)
      ours wins 0..20000 --columns n,alice
      peer PARI/GP env N=20000 "${gp[@]}" "$here/pari-range.gp"
      report 'peer/litt>1' ''
      ;;
    5)
      ours wins 0..20000 --columns n,alice
      clock=own peer mpz_get_str "$peers/gmp-decimal" 20000
      report '' 'litt/peer<=1.2'
      ;;
    6)
      ours wins 10000 --alice HHH --bob HTT
      peer FLINT "$peers/flint-words" 10000
      report 'peer/litt>=100' ''
      ;;
    7)
      ours wins 100000 --alice HTHTHT --bob HHTHHT
      report 's<60 MB<50' ''
      ;;
    8)
      our_probabilities wins 1e7
      compare=same_probabilities peer 'litt, exact' "$litt" wins 1e7 --format csv
      report 'peer/litt>=300' 'peer/litt>=1000'
      ;;
    9)
      our_probabilities wins 1e7
      peer 'Arb, all k' env ALL_TERMS=1 "$peers/arb-probabilities" 10000000
      report 'peer/litt>=50' 'peer/litt>=200'
      peer 'Arb, peak k' "$peers/arb-probabilities" 10000000
      report '' 'peer/litt>=200'
      ;;
    10)
      our_probabilities wins 1e18
      compare=true peer 'litt, n=1000' \
        "$litt" wins 1000 --method fourier --columns "$PROBABILITIES" --format csv
      report 'litt/peer<=10' 'litt/peer<=5'
      ;;
    11)
      our_probabilities wins 1e5 --alice HHH --bob HTT
      peer doubles "$peers/doubles-words" 100000
      report 'peer/litt>=10' 'peer/litt>=50'
      ;;
    12)
      our_probabilities wins 1e6 --alice H^20 --bob none
      report 's<=0.5 MB<=20' 's<=0.1'
      ;;
    13)
      our_probabilities wins 1e18 --alice HTHTHT --bob HHTHHT
      report 's<=0.5 MB<=20' 's<=0.1'
      ;;
    14) large_deviation wins 1e5 --heads 0.6 --columns p_bob ;;
    15) large_deviation wins 1e6 --heads 0.6 --columns p_bob ;;
    16) large_deviation wins 1e9 --heads 0.51 --columns p_bob ;;
    17) large_deviation wins 1e18 --heads 0.51 --columns p_bob ;;
    18) large_deviation dist 1e6 --score 50000 --columns at_least ;;
    19) large_deviation dist 1e6 --alice H --bob none --score 550000 --columns at_least ;;
    20) large_deviation wins 1e9 --alice H --bob HH --columns p_tie ;;
    21)
      slowest_text
      compare=true peer 'litt, n=10^6' "$litt" 1e6 --format csv
      report 'litt/peer<=2' ''
      echo "    The slowest was: litt $slowest"
      ;;
    22)
      ours formula --alice HHT,HTT --bob HHH,TTT --rows bob --columns recurrence
      work='formula --rows bob, for two words each'
      series=$("$litt" formula --alice HHT,HTT --bob HHH,TTT --columns generating_function --format csv)
      peer PARI/GP env F="${series#*$'\n'}" "${gp[@]}" "$here/pari-telescope.gp"
      report 'peer/litt>=1' ''
      ;;
    23)
      format=text ours wins 2..1000 --alice HHH,TTT --bob HTH --plot
      peer 'litt, transfer' "$litt" wins 2..1000 --alice HHH,TTT --bob HTH --plot --method transfer
      report 'litt/peer<=1.5' ''
      ;;
    24)
      our_probabilities wins 1e18 --alice H^64 --bob T^64 --circular
      compare=true peer 'litt, a line' \
        "$litt" wins 1e18 --alice H^64 --bob T^64 --columns "$PROBABILITIES" --format csv
      report 'litt/peer<=3' ''
      ;;
  esac
}

fail() {
  echo "bench: $2" >&2
  exit "$1"
}

# measure FILE COMMAND...: run the command with its output in FILE, and set
# best_us and best_kib from its fastest run. With clock=own, the time is the
# number of microseconds that the command prints on standard error. A brief
# command is timed again by the stopwatch, which adds no overhead to speak of.
measure() {
  local output=$1 run start us
  shift
  for ((run = 1; run <= SHORT_RUNS; run++)); do
    rm -f "$output"
    start=${EPOCHREALTIME/./}
    command time -f %M -o "$tmp/kib" "$@" </dev/null >"$output" 2>"$tmp/stderr" ||
      fail 1 "$* failed: $(<"$tmp/stderr")"
    us=$((${EPOCHREALTIME/./} - start))
    if [[ $clock == own ]]; then us=$(<"$tmp/stderr"); fi
    if ((run == 1 || us < best_us)); then best_us=$us best_kib=$(<"$tmp/kib"); fi
    if ((best_us >= SHORT_MICROSECONDS)); then break; fi
  done
  if [[ $clock == wall ]] && ((best_us < BRIEF_MICROSECONDS)); then
    best_us=$("$peers/stopwatch" "$BRIEF_RUNS" "$@" </dev/null 2>"$tmp/stderr") ||
      fail 1 "$* failed: $(<"$tmp/stderr")"
  fi
}

# ours ARGUMENT...: start a row by measuring litt.
ours() {
  measure "$tmp/litt.csv" "$litt" "$@" --format "${format:-csv}"
  work=$*
  our_us=$best_us our_kib=$best_kib
  peer_name=- peer_us='' peer_kib=''
}

# our_probabilities ARGUMENT...: the same, asking only for the three probabilities.
our_probabilities() {
  ours "$@" --columns "$PROBABILITIES"
  work="$* *"
}

# large_deviation ARGUMENT...: a whole row, which times ten digits of a very small
# probability against an ordinary one.
large_deviation() {
  ours "$@" --significant 10
  work="${*:1:$#-2} +"
  compare=true peer 'litt, n=10^18' "$litt" wins 1e18 --columns p_bob --format csv
  report 'litt/peer<=10' ''
}

# slowest_text: start a row with the slowest of the drawn requests, in plain text.
slowest_text() {
  local words start us worst=0
  while read -ra words; do
    start=${EPOCHREALTIME/./}
    "$litt" "${words[@]}" >/dev/null 2>"$tmp/stderr" || fail 1 "${words[*]} failed: $(<"$tmp/stderr")"
    us=$((${EPOCHREALTIME/./} - start))
    if ((us > worst)); then worst=$us slowest=${words[*]}; fi
  done < <(awk -v count="$DRAWN" -f "$here/requests.awk")
  read -ra words <<<"$slowest"
  measure "$tmp/litt.csv" "$litt" "${words[@]}"
  work="the slowest of $DRAWN drawn requests, as text"
  our_us=$best_us our_kib=$best_kib
}

# Comparisons of our CSV, $1, with the peer's, $2.
same_bytes() { cmp -s "$1" "$2"; }
same_probabilities() { cut -d , -f 7-9 "$2" | cmp -s "$1" -; }

# peer NAME COMMAND...: measure the peer and check its answer with $compare.
peer() {
  peer_name=$1
  shift
  measure "$tmp/peer.csv" "$@"
  peer_us=$best_us
  # A peer that times only a part of its work has no memory figure to match.
  if [[ $clock != own ]]; then peer_kib=$best_kib; fi
  if ! "$compare" "$tmp/litt.csv" "$tmp/peer.csv"; then
    cat "$tmp/stderr" >&2
    fail 1 "litt and $peer_name disagree on $work"
  fi
}

print_line() {
  printf '%-3s %-46s %-13s %8s %7s %8s %7s %8s  %-40s %s\n' "$@"
}

# report LEAST AIM: print the row just measured, judged against the two targets.
report() {
  local line cells
  line=$(awk -f "$here/judge.awk" -v least="$1" -v aim="$2" \
    -v our_us="$our_us" -v our_kib="$our_kib" \
    -v peer_us="$peer_us" -v peer_kib="$peer_kib")
  IFS=$'\t' read -ra cells <<<"$line"
  print_line "$row" "$work" "$peer_name" "${cells[@]}"
}

cpu_model() {
  local model=''
  if [[ -r /proc/cpuinfo ]]; then
    model=$(sed -n '/^model name/{s/^[^:]*: *//p;q;}' /proc/cpuinfo)
  fi
  echo "${model:-$(uname -m)}"
}

(($# == 2)) || fail 2 "usage: [ROWS=\"1 3\"] $0 LITT PEER_DIRECTORY"
litt=$1 peers=$2
here=$(dirname "$0")
# A row may override these for one peer; compare=true accepts any answer.
clock=wall
compare=same_bytes
gp=(gp -q -f -D parisizemax=4G -D threadsizemax=2G -D debugmem=0)

read -ra rows <<<"${ROWS:-$(seq -s ' ' "$LAST_ROW")}"
for row in "${rows[@]}"; do
  [[ $row =~ ^[1-9][0-9]?$ && $row -le $LAST_ROW ]] ||
    fail 2 "ROWS holds '$row'; the rows are 1 to $LAST_ROW"
done

tmp=$(mktemp -d)
trap 'rm -rf "$tmp"' EXIT

echo "$(cpu_model), $(nproc) cores"
echo "Wall time and peak memory of the whole process, output included;" \
  "best of $SHORT_RUNS under $((SHORT_MICROSECONDS / 1000000)) s."
echo "Under $((BRIEF_MICROSECONDS / 1000)) ms: best of $BRIEF_RUNS with the output" \
  "discarded, and memory from a separate run."
echo "The ratio is peer/litt, unless the row's target says litt/peer."
echo "* stands for --columns $PROBABILITIES."
echo "+ stands for one large deviation, with --significant 10."
echo
print_line row work peer 'litt s' MB 'peer s' MB ratio 'at least' aim
for row in "${rows[@]}"; do run_row "$row"; done
