#!/bin/bash
# Runs the referee's checker, which shares nothing with the C, and compares its numbers with those
# that the paper prints.
#
#   bash tests/build/referee.sh build/tables
#
# `make referee` runs it.
# shellcheck source=tests/assert.sh
source "$(dirname "$0")/../assert.sh"
tables=$1

gp -q -f "$ROOT/paper/referee.gp" </dev/null | tee "$WORK/report"
same "${PIPESTATUS[0]}" 0 "the exit status of referee.gp"

"$tables" numbers >"$WORK/numbers"
value() { awk -F '[{}]' -v name="$1" '$2 == name { print $4 }' "$WORK/numbers"; }
matches "$(<"$WORK/report")" "Confirmed: Proposition 12 has $(value class-total) classes" "Section 20"
matches "$(<"$WORK/report")" \
  "Confirmed: Proposition 16 has $(value slack-classes) classes, $(value slack-certified) with" "Section 30"

# Prints the numbers of each line, with no decimal point or leading zero.
digits() { sed 's/0\.0*//g; s/[^0-9][^0-9]*/ /g; s/^ //; s/ $//'; }
same "$("$tables" majorants | sed -n 's/^.\\nu^{([1-3])}.//p' | digits)" \
  "$(grep '^Majorant' "$WORK/report" | digits)" "the table of majorants"
same "$("$tables" norms | grep '^[0-9]' | digits)" "$(grep '^Norms' "$WORK/report" | digits)" \
  "the table of norms"
finish
