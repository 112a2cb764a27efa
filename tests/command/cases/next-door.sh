# shellcheck shell=bash
# points, moments and race, and ratios as fractions.

while IFS='|' read -r value question; do
  read -ra words <<<"$question"
  expect_rows "$value" "${words[@]}" --digits exact
done <<<"$(published next-door)"

# ---- points

# Turns the rows of true_game's score into those of points, for a fair coin or die.
as_points() {
  awk -F, '{ count[length($1) "," $2 "," $3]++ } END { for (key in count) print key "," count[key] }' |
    sort -t , -k 1,1n -k 2,2n -k 3,3n
}
wanted=$(true_game score 0 9 HH HT HT 1,1 line | as_points)
for method in auto formula transfer enumerate; do
  expect "n,alice,bob,count"$'\n'"$wanted" points 0..9 --method "$method" --format csv
done
expect_rows "$(true_game score 5 5 H,HHH TH,T HT 1,1 circle | as_points)" \
  points 5 --alice H,HHH --bob TH,T --circular
expect_rows "$(true_game score 4 4 none 12,2 123 1,1,1 line | as_points)" \
  points 4 --faces 3 --alice none --bob 12,2
# TH and TT, then HT, then HH, when heads weigh 2.
expect_rows "$(lines 2,1,1/3 0,2,2/9 4,0,4/9)" \
  points 2 --heads 2/3 --columns heady,taily,probability --digits exact
agree_on 'transfer formula' points 90 --columns alice,bob,heady,taily
run_line 'litt points 5000 --format csv | head -n 2'
succeeded && same "$OUT" $'n,alice,bob,count\n5000,0,0,2'
WARNING='numbers the rows' expect $'1 2\n2 1\n3 1' points 2 --columns count --format bfile
expect_checked 'runs of heads' points 0..70 --format csv
expect_checked 'toss-by-toss' points 30 --alice HHH --bob HTT,T --circular
rejects 'limit.* 10000$' points 10001
rejects 'limit.* 1000$' points 1e18 --alice HHH
rejects 'only wins, dist and rank' points 5 --method fourier

# ---- moments

# Proposition 4 at n = 100; the covariance follows from the three variances.
expect "$(lines n,mean_alice,mean_bob,var_alice,var_bob,covariance,mean_score,var_score \
  100,99/4,99/4,493/16,101/16,-99/16,0,99/2)" moments 100 --digits exact --format csv
# On a circle of one toss, H is HH and T is nothing.
expect_rows "$(lines 0,0,0 1,1/2,1/4)" moments 0..1 --circular --digits exact \
  --columns n,mean_alice,var_alice
WARNING='not integers' expect '3 0.50' moments 3 --columns mean_bob --digits 2 --format bfile
expect_checked 'up to n = 4[^,]' moments 0..4 --alice HTH,T --bob HH --heads 2/3 --circular --format csv
expect_checked 'straight line' moments 1e18 --alice H,HH,HHH --bob HTH,T --heads 1
expect_checked 'straight line' moments 1e18 --faces 3 --alice 121 --bob 2,33 --circular
rejects 'limit.*10\^18' moments 2e18

# ---- race

# The first head comes after two tosses on average, and the next toss decides.
expect $'p_alice,p_bob,p_tie,wait\n1/2,1/2,0,3' race --digits exact --format csv
expect_rows 1,0,0,6 race --bob none --digits exact
expect_rows 0,1,0,42 race --faces 6 --alice none --bob 66 --digits exact
# The first tail scores for Alice, and for Bob too unless it is the first toss.
expect_rows 1/3,0,2/3,3 race --alice T --bob HT --heads 2/3 --digits exact
expect_rows 36893488147419103230 race --alice 'H^64' --bob none --columns wait --digits exact
WARNING='not integers' expect '1 0.50' race --columns p_bob --digits 2 --format bfile
expect_checked Conway race --alice HTHH,TTT --bob THH,HHHHH --heads 51%
rejects 'never ends.*weight 0' race --heads 0
rejects 'cannot be --circular' race --circular
rejects "no operand.*'100'" race 100
expect_match Penney --help

# ---- Fractions

expect_rows 1/4,3/8,3/8,1/8 3 --columns p_alice,p_bob,p_tie,p_excess --digits exact
expect_rows "$(lines 0 -1/8)" 2..3 --alice HT --bob HH --columns p_excess --digits exact
expect_match '"p_bob": "3/8"' 3 --digits exact --format json
expect_match 'Bob leads, by 1/8 ' 3 --digits exact
expect_checked 'neighbouring' 0..200 --digits exact --format csv
