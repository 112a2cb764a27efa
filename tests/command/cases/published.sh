# shellcheck shell=bash
# Values that others have published for Litt's game; each data file names its source.

# oeis NAME ARG...: the command's b-file is the entry's, term for term.
oeis() {
  local terms last
  terms=$(published "$1")
  last=${terms##*$'\n'}
  expect "$terms" "$2" "${terms%% *}..${last%% *}" "${@:3}" --format bfile
}

# The OEIS writes 0 for heads, so its 00 is Alice's HH and its 01 is Bob's HT.
for method in auto transfer formula levin; do
  oeis A371358 wins --columns alice --method "$method"
  oeis A371564 wins --columns bob --method "$method"
  oeis A163493 wins --columns ties --method "$method"
  oeis A376884 dist --score 1 --columns heady --method "$method"
done
oeis A376884 classes --columns h2

# By (4.1) with s = 0, term n of A217615 counts the heady ties of n + 1 tosses.
terms=$(published A217615 | awk '{ print $1 + 1, $2 }')
expect "$terms" dist "1..$(count_lines <<<"$terms")" --score 0 --columns heady --format bfile

expect_rows "$(published levin-table | tr ' ' ,)" \
  classes 2..25 --columns n,h2,h4
expect "$(published levin-table | cut -d ' ' -f 1,3)" \
  wins 2..25 --columns excess --format bfile
expect "$(published levin-table | awk '{ print $1 + 1, $2 + $3 }')" \
  wins 3..26 --columns excess --format bfile
expect_rows "$(published levin-classes | tr ' ' ,)" classes 2..3

as_levin_rounds() { awk -F, 'NR > 1 { printf "%d %.8e %.2f\n", $1, $2, 100 * $2 / $3 }'; }
expect_via as_levin_rounds "$(published levin-100)" 100 --columns n,excess,total --format csv

while read -r n column value; do
  expect_rows "$value" "$n" --columns "$column"
done < <(published ekhad-zeilberger)
