# shellcheck shell=bash
# score, list and partner, against the definition and the examples in Levin's note.

# ---- score

scores=$(true_scores 1 9)
pick sequence <<<"$scores" | body >"$WORK/sequences"
STDIN=$WORK/sequences expect "$scores" score - --format csv
expect_rows "$(lines THHHT,2,1,1,++- T,0,0,0, HTHT,0,2,-2,--)" \
  score THHHT T HTHT
expect_via squeeze "$(lines 'sequence alice bob score signature winner' 'THHHT 2 1 1 ++- Alice')" score THHHT

# A line longer than any likely buffer; each HHHT gives Alice two points and Bob one.
printf 'HHHT%.0s' {1..25000} >"$WORK/long-line"
STDIN=$WORK/long-line expect_rows 50000,25000,25000 \
  score - --columns alice,bob,score

# ---- list

# Each signature that occurs, with each last toss: together, all the sequences.
true_scores 1 5 | grep -E '^([HT]|[HT]{5}),' | sort | awk -F, '
  { key = length($1) "," substr($1, length($1)) "," $5; rows[key] = rows[key] " " $1 "," $4 "," $5 }
  END { for (key in rows) print key rows[key] }' >"$WORK/holders"
while read -r key holders; do
  IFS=, read -r n last signature <<<"$key"
  expect_via sorted_body "$(tr ' ' '\n' <<<"$holders")" list "$n" --signature "$signature" \
    --last "$last" --columns sequence,score,signature --format csv
done <"$WORK/holders"

# Levin's examples: 4 ways to place three spare tails, and 21 ways to place five.
expect_via sorted_body \
  "$(lines 'HHHTTTTH,0 3' 'THHHTTTH,1 2' 'TTHHHTTH,2 1' 'TTTHHHTH,3 0')" \
  list 8 --signature ++- --columns sequence,gaps --format csv
distinct() { body | sort -u | count_lines; }
expect_via distinct 21 list 13 --signature +-+-+ --format csv

# Too few tosses, and a signature that no taily sequence has.
expect sequence list 4 --signature ++- --columns sequence --format csv
expect sequence list 4 --signature + --last T --columns sequence --format csv
expect_match 'No sequence' list 4 --signature ++-
# The empty sequence is taily.
expect_rows 0 list 0 --signature '' --last T --columns score
expect_rows "$(lines '""' + '""')" score TTT HH TT --columns signature
expect score list 0 --signature '' --columns score --format csv

# ---- partner

# partners X Y: each is the other's partner.
partners() {
  expect "sequence,partner"$'\n'"$1,$2" partner "$1" --columns sequence,partner --format csv
  expect "sequence,partner"$'\n'"$2,$1" partner "$2" --columns sequence,partner --format csv
}
partners TTHHTTHHTTTHH HTTTHHTTHHTTTH # Levin's worked pair
expect_match $'^sequence,partner[^\n]*\nHH,HTH(,|$)' partner HH --format csv

# Lemma 2's construction on each of Alice's heady close calls: swap the signs, build the
# shortest sequence, and put her spare tails before its runs of heads after the first.
while read -r hers his; do
  partners "$hers" "$his"
done < <(true_scores 2 6 | awk -F, '$4 == 1 && $1 ~ /H$/ {
  split($1, tails, /H+/)
  partner = "H"
  run = 0
  for (i = 1; i <= length($5); i++)
    if (substr($5, i, 1) == "-") partner = partner "H"
    else { run++; partner = partner (run == 1 ? "T" : "") tails[run] "H" }
  print $1, partner
}')
