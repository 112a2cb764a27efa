# shellcheck shell=bash
# Ranges of scores, tails, significant digits and streaks.

dist=$(true_dist 8 8)
within() { awk -F, -v low="$1" -v high="$2" 'NR == 1 || (low <= $2 && $2 <= high)' <<<"$dist"; }
expect "$(within -1 2)" dist 8 --score -1..2 --format csv
expect "$(within 3 99)" dist 8 --score 3.. --format csv
expect "$(within -99 -2)" dist 8 --score ..-2 --format csv
expect "$(within 50 60)" dist 8 --score 50..60 --format csv
rejects 'backwards' dist 8 --score 2..1
rejects "--score.*'\.\.'" dist 8 --score ..

tails=$(awk -F, 'NR > 1 { printf "%d,%.8f,%.8f\n", $2, (sum + $5) / 256, 1 - sum / 256; sum += $5 }' <<<"$dist")
shown=(--columns 'score,at_most,at_least' --digits 8)
for method in auto enumerate transfer formula recurrence fourier; do
  expect_rows "$tails" dist 8 "${shown[@]}" --method "$method"
  expect_rows "$(grep '^2,' <<<"$tails")" dist 8 --score 2 "${shown[@]}" --method "$method"
  expect_rows 9,1.00000000,0.00000000 dist 8 --score 9 "${shown[@]}" --method "$method"
done
expect_checked 'length before' dist 30..32 --score -3..3 "${shown[@]}"
expect_checked 'toss-by-toss' dist 30 --score 2 --alice HHH "${shown[@]}"

# 2^-82 = 2.0679515e-25, 2^-10 = 9.765625e-4 and 1 - 2^-11 = 0.99951.
expect_rows 2.07e-25 dist 82 --score 81 --columns probability --significant 3
expect_rows 9.76562e-4 dist 10 --score 9 --columns probability --significant 6
expect_rows 1e-3 dist 10 --score 9 --columns probability --significant 1
expect_rows 1.00e0 dist 11 --score 9 --columns at_most --significant 3
expect_rows $'0\n-1.2e-1' 2..3 --alice HT --bob HH --columns p_excess --significant 2
expect_match '[$]3\.8\\times10\^\{-1\}[$]' 3 --columns p_bob --significant 2 --format latex
expect_checked 'length before' dist 90 --columns probability --significant 2
rejects 'significant.*--digits' 3 --significant 2 --digits 2
rejects "significant.*'0'" 3 --significant 0

expect_as '12 --alice THHHHHT --bob HHH' 12 --alice 'TH^5T' --bob 'h^3'
expect_as '6 --faces 3 --alice 1222 --bob 33' 6 --faces 3 --alice '12^3' --bob '3^2'
rejects 'limit of 64' 5 --alice 'H^65'
rejects 'limit of 64' 5 --alice 'H^99999999999999999999'
for word in 'H^' '^3' 'H^0' 'H^-1'; do rejects alphabet 5 --alice "$word"; done

spaced() { body | tr '\n' ' ' | sed 's/ $//'; }
while IFS='|' read -r value question; do
  read -ra words <<<"$question"
  expect_via spaced "$value" "${words[@]}" --format csv
done <<<"$(published streaks)"

agree_on 'transfer avoid' 0..40 --alice HHH,TTT --bob none --circular
agree_on 'transfer avoid' 300 --alice none --bob 121,33 --faces 3 --weights 1,2,3
expect_checked 'toss-by-toss' 30000 --alice 'H^12' --bob none --format csv
rejects 'limit.* 1000000;' 1000001 --alice HH --bob none --format csv
rejects 'avoid.*no words' 5 --method avoid

# 8 of the 16 sequences of four tosses have no HH.
expect_match $'word occurs with probability 0\\.5.*\nOccurs +8 .*\nNever occurs +8 ' 4 --bob none
expect_match 'occurs.*never occurs' 1..4 --alice none
contests() { grep -ciE 'lead|tie|win'; }
expect_via contests 0 4 --bob none
expect_via contests 0 1..4 --alice none --method fourier
