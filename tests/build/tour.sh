#!/bin/bash
# Tests the paper's tour, the appendix that shows how to extend the program. In a scratch copy
# it adds the tour's column, option, method, command and format as printed, and tries them.
# Then it forgets each piece in turn, which must be a compile error.
#
#   bash tests/build/tour.sh
#
# `make check-build` runs it.
# shellcheck source=tests/assert.sh
source "$(dirname "$0")/../assert.sh"
unset ONLY
mkdir "$WORK/project" && cd "$ROOT" || exit 2
cp -R Makefile CITATION.cff .make paper tests "$WORK/project" && cd "$WORK/project" || exit 2

# The tour comes before the code, so each of its samples is known, by a pattern in its first
# line, when its place arrives. A sample that begins with a chunk's name becomes that chunk.
awk '
  function sample_with(pattern,    first) {
    for (first in samples) if (first ~ pattern) return samples[first]
    print "the tour has no sample with " pattern >"/dev/stderr"
    exit 1
  }
  /^\\section/ { in_tour = /app:tour/ }
  in_tour && /^\\begin\{sample\}/ {
    text = ""
    for (getline; !/^\\end\{sample\}/; getline) text = text $0 "\n"
    gsub(/@<</, "<<", text)
    gsub(/@>>/, ">>", text)
    if (text ~ /^<</) print text "@"
    else samples[substr(text, 1, index(text, "\n"))] = text
    next
  }
  /^static const Column wins_columns/ {
    printf "%s", sample_with("Value bobs_share")
    in_wins = 1
  }
  in_wins && /^};/ {
    printf "%s", sample_with("RATIO_OF.bobs_share")
    in_wins = 0
  }
  /^  ROW\("threads"/ { printf "%s", sample_with("ROW..quiet") }
  /^} Options;/ { printf "%s", sample_with("bool quiet") }
  /fprintf\(stderr, "litt: checked by/ { printf "%s", sample_with("options.quiet") }
  /^  ROW\(transfer\)/ { print "  ROW(single) \\" }
  /^  ROW\(dist\)/ { print "  ROW(extent) \\" }
  /^  ROW\(json\)/ { print "  ROW(tsv) \\" }
  { print }' "$ROOT/litt.nw" >toured.nw || exit 1

build() { make -s -j2 CFLAGS=-O0; }
cp toured.nw litt.nw
FAIL_FAST=1 require "the examples compile" build

# ---- The column

# row ARG... prints the one row of a table.
row() { build/litt "$@" --format csv | sed 1d; }

# share_is_right "METHOD..." ARG...: under each method, the share is that of the exact counts.
share_is_right() {
  local method wanted
  wanted=$(row "${@:2}" --columns alice,bob --method transfer |
    awk -F, '{ printf "%.10f", $2 / ($1 + $2) }')
  for method in $1; do
    COMMAND="the share for ${*:2} under $method"
    same "$(row "${@:2}" --columns share --method "$method")" "$wanted"
    same "$(row "${@:2}" --columns share --method "$method" --check --quiet)" "$wanted"
  done
}

streaks=(--alice H^30 --bob H^29T --heads 10%)
share_is_right 'auto enumerate levin formula transfer recurrence split fourier' 20
share_is_right 'auto enumerate transfer recurrence fourier' 12 --alice HHH --bob HTT --heads 2/3
share_is_right 'auto enumerate transfer avoid fourier' 12 --alice none --bob HTH
share_is_right 'auto transfer recurrence fourier' 100 "${streaks[@]}"
# Far beyond any count, a game that is decided almost surely has just one run of 29 heads. Bob
# wins if a tail comes next, and Alice if two more heads do; so his share is 0.9/(0.9 + 0.01).
same "$(row 1e12 "${streaks[@]}" --columns share --digits 9)" 0.989010989 \
  "the share, where only enclosures can find it"
for method in transfer fourier; do
  same "$(row 1 --columns n,share --method $method)" 1, "0/0 is empty under $method"
done

# ---- The option, the method, the command and the format

require "the check names its route" says 'checked by' build/litt 10 --check
same "$(build/litt 10 --check --quiet 2>&1 >/dev/null)" '' "the option silences it"
require "extent does not take the option" says 'does not take --quiet' build/litt extent 5 --quiet
# HTH, THT and HTT score -1; five tosses score from -2 (HTHTT) to 4 (HHHHH).
same "$(row dist 3 --score -1 --method single)" 3,-1,1,2,3 "the method"
require "its refusal" says 'serves only other questions' build/litt 3 --method single
same "$(build/litt extent 5 --format csv)" n,lowest,highest$'\n'5,-2,4 "the command"
same "$(build/litt dist 0..9 --format tsv --check --quiet | tr '\t' ,)" \
  "$(build/litt dist 0..9 --format csv)" "the format"
matches "$(build/litt help all)" '  extent .*share].* tsv .*  --quiet .*  single ' "the help"

# ---- What a change may overlook

# change SCRIPT builds the toured program with one more change, made by sed.
change() {
  sed "$1" toured.nw >litt.nw
  require "it compiles after $1" build
}

same "$(build/litt classes 5 --format tsv | wc -l)" 2 "a script gets a flat row"
change 's/FORMAT(tsv, FOR_SCRIPTS)/FORMAT(tsv, FOR_READING)/'
matches "$(build/litt classes 5 --format tsv)" '^last toss' "a reader gets the display"

# A new field of a sequence's row has no second route, and so --check may not pass it.
change 's/^} SequenceRow;/  long heads;\n&/
  s/^  row.gaps = gaps;/&\n  row.heads = 1 + occurrences(72, row.sequence);/
  s/^static const Column score_columns.*/static long heads(const void *row) {\
    return sequence_row(row)->heads; }\n&\n{"heads", NULL, ON_REQUEST, INTEGER_OF(heads)},/'
same "$(row score HHT --columns heads)" 3 "the planted error"
require "--check fails on a field that it has not found again" \
  says 'failed on the column heads' row score HHT --columns heads --check
require "the test of all columns finds a new one" \
  says '--columns heads' env ONLY=columns.sh bash tests/command/run.sh build/litt

# Likewise a long integer of a race, which only the first route sets.
change 's/^} Race;/  mpz_ptr variance;\n&/
  s/^  mpz_mul_si(race->total, v.*/&\n  race->variance = race->total;/
  s/^static const Column race_columns.*/static Value variance(const void *row) {\
    const Race *race = row; return value_of_ratio(race->variance, race->total); }\
    &\n{"variance", NULL, ON_REQUEST, RATIO_OF(variance)},/'
same "$(row race --columns variance --digits 0)" 1 "the planted variance"
require "--check fails on it, and does not crash" \
  says 'failed on the column variance' row race --columns variance --check

# A column may be an enclosure, as the cube of a variance is here.
change 's/^static const Column moments_columns.*/static Value cube(const void *row) {\
    return value_power(var_score(row).low, 3, 60); }\n&\n{"cube", NULL, ON_REQUEST, RATIO_OF(cube)},/'
same "$(row moments 5 --columns cube --check --quiet)" 8.0000000000 \
  "--check takes a column that is an enclosure"

# ---- Forgotten pieces

for omission in '/^  ROW(extent)/d' 's/Column extent_columns/Column other/' \
  's/ExitStatus run_extent/ExitStatus other/' 's/, INTEGER_OF(lowest)//' \
  's/INTEGER_OF(lowest)/COUNT_OF(lowest)/' 's/(extent, LENGTHS, EVERY_COMMAND,/(extent, LENGTHS,/' \
  '/^  bool quiet;/d' 's/^  bool quiet;/  long quiet;/' 's/parse_flag, quiet/quiet/' \
  '/^  ROW(tsv)/d' 's/(tsv, FOR_SCRIPTS)/(tsv)/' \
  '/^<<write.tsv/,/^@/s/void write_foot/void other/'; do
  sed "$omission" toured.nw >litt.nw
  require "after $omission, the compiler names a line of litt.nw" \
    says '^litt.nw:[0-9]*:.*error' build
done
finish
