# shellcheck shell=bash
# formula with --rows and --score: recurrences for any game, one score, and the periodic pairs.

# ---- Named rows, for any game

expect_rows "$(lines ties scores bob)" formula --rows ties,scores,bob --columns name
expect_as 'formula --format json' formula --rows scores,alice,bob,ties,excess --format json

# Runs a row's recurrence from its initial terms, and prints the terms up to LAST. The CSV has the
# columns recurrence and initial.
by_recurrence() {
  sed 1d | tr -d '"' | awk -F ', *' -v last="$LAST" '{
    for (i = 2; i <= NF; i++) a[i - 2] = $i
    split($1, side, " = ")
    for (n = NF - 1; n <= last; n++) a[n] = value(side[2], n) / value(side[1], n, 1)
    for (n = 0; n <= last; n++) printf "%.0f\n", a[n] + 0
  }
  # The value of a sum of terms such as (3*n^2-n)*a(n-2); with `unit`, each a( ) counts as 1.
  function value(sum, n, unit,    term, count, i, total, sign, back, factor) {
    count = split(sum, term, " ")
    for (i = 1; i <= count; i += 2) {
      sign = sub(/^-/, "", term[i]) || term[i - 1] == "-" ? -1 : 1
      back = match(term[i], /a\(n-/) ? substr(term[i], RSTART + 4) + 0 : 0
      factor = term[i]
      sub(/\*?a\(n.*/, "", factor)
      total += sign * polynomial(factor, n) * (unit ? 1 : a[n - back])
    }
    return total
  }
  function polynomial(text, n,    term, count, i, total) {
    if (text == "") return 1
    gsub(/[()]/, "", text)
    gsub(/-/, "+-", text)
    count = split(text, term, "+")
    for (i = 1; i <= count; i++) {
      power = term[i] ~ /\^/ ? substr(term[i], index(term[i], "^") + 1) : term[i] ~ /n/
      total += (term[i] ~ /^-?n/ ? (term[i] ~ /^-/ ? -1 : 1) : term[i] + 0) * n ^ power
    }
    return total
  }'
}
LAST=12
true_column() { true_game wins 0 "$LAST" "${@:2}" | cut -d , -f "$1"; }
recurrence=(--columns 'recurrence,initial' --format csv)
place=2
for name in alice bob ties; do
  expect_via by_recurrence "$(true_column $place HH,TT HT HT 1,1 line)" \
    formula --alice HH,TT --bob HT --rows $name "${recurrence[@]}"
  place=$((place + 1))
done
expect_via by_recurrence "$(true_column 6 HH,TT HT HT 1,1 circle)" \
  formula --alice HH,TT --bob HT --circular --rows excess "${recurrence[@]}"

while read -ra game; do
  expect_checked 'toss-by-toss count' formula "${game[@]}" --rows alice,bob,ties,excess
  expect_checked 'toss-by-toss count' formula "${game[@]}" --score -2 --format csv
done <<'END'
--alice HT --bob HHT
--alice HHH,TTT --bob HTH,THT
--alice HHH,TTT --bob HTH --circular
--alice HHT,HTT --bob HHH,TTT
--alice HH,TT --bob HT --heads 0.3
--alice HH,TT --bob HT --heads 1
--faces 3 --alice 1,22 --bob 3 --weights 1,2,3
--alice none --bob HH,TT --circular
--alice HT --bob TH
--alice HTH --bob HHTT --circular
END
expect_checked . formula --alice HHTH,HTTT --bob THHT,TTTT --rows bob
expect_checked . formula --alice HHH,HTH,TTT --bob HHT,THH,HTT --rows ties

# ---- One score

# OEIS A118430 counts the sequences with exactly one 010.
expect_rows 'score,z^3/(1 - 2*z + z^2 - z^3)^2' \
  formula --alice HTH --bob none --score 1 --columns name,generating_function
expect_via by_recurrence "$(true_dist 0 "$LAST" |
  awk -F, -v last="$LAST" '$2 == -1 { a[$1] = $5 } END { for (n = 0; n <= last; n++) print a[n] + 0 }')" \
  formula --score -1 "${recurrence[@]}"
for game in '--alice HT --bob TH --score 2' '--bob none --score -1' '--alice HH --bob HHT --score -1' \
  '--alice HHT,HTT --bob THH,TTH --score 9'; do
  read -ra words <<<"$game"
  expect_rows 'score,0,a(n) = 0,0,' formula "${words[@]}"
done

# ---- The periodic pairs

expect_match '\(-1\)\^n' formula --alice HH --bob TT
for game in 'H T' 'HH TT'; do
  read -ra words <<<"$game"
  pair=(--alice "${words[0]}" --bob "${words[1]}")
  expect_checked 'certified probabilities' formula "${pair[@]}" --terms 4
  expect_checked 'certified probabilities' formula "${pair[@]}" --circular --rows ties --format csv
  expect_rows "$(lines scores, alice, bob, ties, excess,)" formula "${pair[@]}" --columns name,asymptotic
done

# ---- Rejections

rejects "unknown row 'wins'" formula --rows bob,wins
rejects 'unknown row' formula --rows ''
rejects 'unknown row.*--score K' formula --rows score
rejects 'named twice' formula --rows bob,bob
rejects 'cannot go with --rows' formula --rows bob --score 1
rejects 'not a range' formula --score 1..2
rejects 'past the limit.*litt dist' formula --score 1e18
rejects 'at most 64 states.*wins and dist' formula --alice H^40,T^40 --bob HT --rows bob
rejects 'd = [0-9]+ and [0-9]+ states.*wins and dist' formula --alice H^16 --bob H^7 --rows bob
