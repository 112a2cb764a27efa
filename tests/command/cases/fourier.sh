# shellcheck shell=bash
# Probabilities without counts: the same bytes as an exact method, or an honest failure.

probabilities=(--columns 'n,p_alice,p_bob,p_tie,p_excess,leader')
tails=(--columns 'n,score,probability,at_most,at_least')
while read -r -a game; do
  agree_on 'transfer fourier' wins 0..9 "${game[@]}" "${probabilities[@]}" --digits 3
  agree_on 'transfer fourier' wins 150 "${game[@]}" "${probabilities[@]}" --digits 25
  agree_on 'transfer fourier' dist 40 "${game[@]}" "${tails[@]}" --significant 4
  agree_on 'transfer fourier' dist 90 --score -2..3 "${game[@]}" "${tails[@]}"
  agree_on 'transfer fourier' dist 60..61 --score 1 "${game[@]}" "${tails[@]}"
done <<'END'
--alice HH --bob HT
--alice HT --bob TH --circular
--alice H --bob T --heads 51%
--alice H,HH,THHT --bob HHT,HHH
--alice none --bob HTH --heads 0
--alice 121 --bob 33,2 --faces 3 --weights 2,0,5 --circular
END
agree_on 'recurrence fourier auto' wins 20000 --alice HHH --bob HTT \
  "${probabilities[@]}" --digits 60
agree_on 'split fourier' wins 30000 "${probabilities[@]}" --digits 120
agree_on 'recurrence fourier' rank 300 --alice HTH
agree_on 'transfer fourier' rank 7 --alice HHT --heads 2/3 --circular --digits 2
expect_as '1e12 --columns p_tie --threads 1' 1e12 --columns p_tie --threads 3

# P(tie) is 1/sqrt(pi n) to 18 digits here, and 1/sqrt(pi) = 0.564189583547756286...
expect_rows 5.6418958354775629e-10 1e18 --columns p_tie --significant 17
# H against T scores with the parity of n, each near score having the probability sqrt(2/(pi n)).
expect_rows "$(lines -2,7.97885e-10 0,7.97885e-10 2,7.97885e-10)" \
  dist 1e18 --alice H --bob T --score -3..3 --columns score,probability --significant 6
expect_rows 0,1.00e0 1e18 --alice HH --bob none --heads 1 --columns p_tie,p_alice --significant 3
# The number of heads is within a few times 10^9 of its mean, and symmetric about it.
expect_rows 0.5000 dist 1e18 --alice H --bob none --score 5e17 --columns at_most --digits 4

# Bounded games are exact. HT against TH gives each player 1/4, which for one place is on the
# boundary; HHT against THH gives each 3/16, as the 16 sequences of four tosses show.
expect_rows 0.2 5000 --alice HT --bob TH --columns p_alice --digits 1 --method fourier
expect_rows 0.2 1e18 --alice HT --bob TH --columns p_alice --digits 1
expect_rows 0.25,neither 1e18 --alice HT --bob TH --columns p_alice,leader --digits 2
bounded=(--alice HHT --bob THH --columns 'p_alice,p_bob,p_tie')
expect_rows 0.188,0.188,0.625 1e15 "${bounded[@]}" --digits 3
expect_rows 3/16,3/16,5/8 1e15 "${bounded[@]}" --digits exact
expect_rows 0,0,1 1e15 "${bounded[@]}" --digits exact --circular
expect_as "4 ${bounded[*]} --digits 2000" 1e18 "${bounded[@]}" --digits 2000
expect_checked 'matrix powers' 1e15 "${bounded[@]}" --digits exact --heads 0.3
expect_match $'\n[0-9]+,THH,0\.188,0\.188,0\.625' rank 1e9 --alice HHT --digits 3 --format csv
expect_match $'^([^\n]*\n){7}[^\n]*$' rank 1e9 --alice HHT --digits 3 --format csv
# Each toss earns a point, and HT against TH adds -1, 0 or 1: here S - n is bounded.
expect_rows "$(lines 999999999999,1/4 1000000000000,1/2 1000000000001,1/4)" \
  dist 1e12 --alice H,T,HT --bob TH --columns score,probability --digits exact \
  --score 999999999990..1000000000010

# With an odd n, H against T gives each player exactly 1/2, and is not bounded.
fails 'undecided.*--digits 1 would work' 999999999999 --alice H --bob T --columns p_alice --digits 0 \
  --format csv
expect_rows 0.5 999999999999 --alice H --bob T --columns p_alice --digits 1
# Exchanging H and T exchanges these players, which no approximation can show.
expect_rows neither 200 --alice HH,HTH --bob TT,THT --columns leader --method fourier
expect_rows neither 1e9 --alice HH,HTH --bob TT,THT --columns leader
expect_rows neither 1e9 --alice HH,HTH --bob TT,THT --columns leader --circular
expect_match 'neither player leads' 1e9 --alice HH,TT --bob HT,TH

expect_match 'Bob leads.*counts are left out; --format csv' 1e7
expect_match 'Bob leads.*counts are left out: they go only up to n = 200,000,000' 1e18
expect_match '^n,p_alice,p_bob,p_tie'$'\n' 9 --method fourier --format csv
expect_match '^n,score,probability'$'\n' dist 9 --method fourier --format csv

expect_checked 'matrix powers' 1e18
# All heads, with the probability (10^-18)^(10^18): its exponent is beyond a machine word.
all_heads=(dist 1e18 --heads 1e-18 --score 999999999999999999 --columns probability)
expect_match ' *1\.00e-18000000000000000000' "${all_heads[@]}"
expect_checked 'matrix powers' "${all_heads[@]}"
expect_checked 'matrix powers' 1e9 --alice HHH --bob T --circular --heads 0.65 \
  "${probabilities[@]}"
expect_checked 'matrix powers' dist 1e6 --alice H --bob T --score -3..3 "${tails[@]}"
expect_checked 'matrix powers' dist 12 --method fourier --alice HHH --bob none --circular
expect_checked 'matrix powers' rank 1e9 --format csv

rejects 'limit.*200000000.*--columns n,p_alice' 1e9 --format csv
rejects 'limit.*--columns n,score,probability' dist 1e9 --score 0 --format csv
rejects 'limit.*--columns n,score,probability' dist 1e9 --score 0 --columns count
rejects 'limit.*--plot' dist 1e9
rejects 'limit.*--plot' dist 1e9 --score 0..

# Text leaves out the counts that are out of reach, and says so. The rest is as if it were picked.
from_heading() { sed -n '/^ *n  /,$p'; }
while read -r columns line; do
  read -ra words <<<"$line"
  expect_match 'counts are left out: they go only up to n = [0-9]' "${words[@]}"
  run "${words[@]}" --columns "$columns"
  succeeded && expect_via from_heading "$(from_heading <<<"$OUT")" "${words[@]}"
done <<'END'
n,p_alice,p_bob,p_tie 1e3 1e6 1e9
n,p_alice,p_bob,p_tie 1e9 5 --alice HHH --bob HTT
n,score,probability dist 1e9 --score 0
n,score,probability dist 1e9 --score -2..2 --heads 0.51
n,score,probability dist 1e12 --alice HT --bob TH
END
expect_match 'left out.*P\(never occurs\)'$'\n' 5 1e9 --alice H^30 --bob none
rejects 'limit.*1000000000000000000$' 1000000000000000001
rejects 'no counts' 9 --method fourier --columns alice
rejects 'only wins, dist and rank' classes 9 --method fourier
rejects 'at most 1000' 1e9 --columns p_bob --digits 1001
rejects 'at most 1000' 9 --method fourier --digits exact
rejects '128 states' 1e9 --alice 'H^64,T^64' --bob 'HT^20'
