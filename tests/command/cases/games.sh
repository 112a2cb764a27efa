# shellcheck shell=bash
# Other games against the definition, against each other's methods and against the OEIS.

# plays N ALICE BOB ALPHABET WEIGHTS SHAPE [OPTION...]: wins and dist for 0 to N tosses, and
# the score of every sequence of 1 to 4. The options must spell the alphabet and the weights.
plays() {
  local game=(--alice "$2" --bob "$3" "${@:7}") wanted method
  [[ $6 == line ]] || game+=(--circular)
  # Where recurrence serves the game, auto is recurrence.
  expect_rows "$(true_game wins 0 "${@:1:6}")" \
    wins "0..$1" "${game[@]}" --columns n,alice,bob,ties,total,excess
  wanted=$(true_game dist 0 "${@:1:6}")
  for method in enumerate transfer; do
    expect_rows "$wanted" dist "0..$1" "${game[@]}" --method "$method"
  done
  # Weights do not change a score.
  [[ $5 == 1,1* ]] || return 0
  wanted=$(true_game score 1 4 "${@:2:5}")
  cut -d , -f 1 <<<"$wanted" >"$WORK/sequences"
  STDIN=$WORK/sequences expect_rows "$wanted" score - "${game[@]}"
}

# Pairs, the last three of them degenerate.
plays 7 HHH HTT HT 1,1 line
plays 7 HTHT TT HT 1,1 circle
plays 7 HT TH HT 1,1 line
plays 7 HTT TTH HT 1,1 line
plays 7 H T HT 1,1 line
plays 7 HT TH HT 2,3 circle --weights 2,3

# No words, sets, and words inside other words.
plays 7 HH none HT 1,1 line
plays 7 none HTH HT 1,1 circle
plays 7 HHH,TTT HTH,THT,TH HT 1,1 line
plays 7 H,HH,THHT HHT,HHH HT 1,1 circle
plays 6 HTHH TH HT 3,2 line --weights 3,2

# Biased coins; --heads gives its weights in lowest terms.
plays 6 HH HT HT 51,49 line --heads 0.51
plays 7 HHT THH HT 2,1 circle --heads 2/3
plays 6 HH HT HT 0,1 line --heads 0
plays 6 HH TT HT 1,0 circle --heads 1
for heads in 51% .510 102/200; do
  expect_as '9 --weights 51,49' 9 --heads "$heads"
done
expect_as '9 --weights 1,7' 9 --heads 12.5%
# A double cannot tell this from one half.
expect_rows 500000000000000001,1000000000000000000 \
  1 --alice H --bob T --heads 0.500000000000000001 --columns alice,total
expect_rows 0.444,0.222,0.333 2 --heads 2/3 --columns p_alice,p_bob,p_tie --digits 3

# Dice.
plays 5 11 12 123 1,1,1 line --faces 3
plays 5 121 33 123 2,0,5 circle --faces 3 --weights 2,0,5
plays 4 12,4 21,123 1234 1,1,2,3 circle --faces 4 --weights 1,1,2,3
plays 2 99 19 123456789 9,8,7,6,5,4,3,2,1 line --faces 9 --weights 9,8,7,6,5,4,3,2,1
expect $'n,score,count\n1,0,5\n1,1,1' dist 1 --faces 6 --alice 6 --bob none --format csv
expect $'n,score,count\n1,0,1\n1,1,1' dist 1 --faces 2 --alice 2 --bob none --format csv

# Words of 32 letters, first on circles far shorter than they are.
heads=$(printf 'H%.0s' {1..31})
zigzag=$(printf 'HT%.0s' {1..16})
plays 6 "${heads}H" "$zigzag" HT 1,1 circle
expect_rows "${heads}HHT,2,1,1,++-" score "${heads}HHT" --alice "${heads}H" --bob "${heads}T"
# With w for 31 heads: at n = 33 Alice wins wHH and TwH, and Bob wins wTH, wTT and TwT.
for method in transfer recurrence; do
  expect_rows $'31,0,0\n32,1,1\n33,2,3' \
    31..33 --alice "${heads}H" --bob "${heads}T" --columns n,alice,bob --method "$method"
done
agree_on 'transfer recurrence' 95..100 --alice "${heads}H" --bob "$zigzag"

# Past a machine word, in ranges that start high.
agree_on 'transfer recurrence' 120..125 --alice HHH --bob HTT --heads 51%
agree_on 'transfer recurrence' 120..125 --alice HTT --bob TTH --circular
agree_on 'transfer recurrence' 70 --alice 121 --bob 33 --faces 3 --weights 1,2,3

# One score, which may be out of range.
expect_rows "$(true_game dist 3 8 HHH HTT HT 1,1 line | grep '^[0-9]*,-1,')" \
  dist 3..8 --score -1 --alice HHH --bob HTT
expect_rows 8,7,0,0,0 dist 8 --score 7 --alice HHH --bob HTT

# Text says what the game is, and that its counts are weighted only when they are.
expect_match 'weighted.*H = 2, T = 1.*3\^n' 5 --heads 2/3
expect_match 'weighted' 1..5 --heads 2/3
expect_match 'weighted.*3 = 4' dist 2 --faces 3 --alice 1 --bob 2 --weights 1,1,4
mentions_of_weight() { grep -ci weigh; }
expect_via mentions_of_weight 0 5 --alice HHH
expect_match 'Alice.*HHH, TTT.*Bob.*HTH.*circle' 5 --alice HHH,TTT --bob HTH --circular

# Other spellings of a game change no byte, least of all for Litt's own.
for question in 100 'dist 9' 'score THHHT' '70 --method split'; do
  read -ra words <<<"$question"
  expect_as "$question" "${words[@]}" --alice HH --bob HT --weights 1,1
done
expect_as 100 100 --alice 11 --bob 10 --heads 50%
expect_as '9 --alice HHT,TT --bob THT' 9 --alice 110,tt --bob 010

# The OEIS writes 0 for heads, and litt writes 1.
while read -r name column options; do
  read -ra words <<<"$options"
  terms=$(published "$name")
  last=${terms##*$'\n'}
  for method in transfer recurrence; do
    expect "$terms" wins "0..${last%% *}" "${words[@]}" --columns "$column" \
      --method "$method" --format bfile
  done
done <<'END'
A164137 ties --alice HHH --bob HHT
A371662 alice --alice 111 --bob 110
A182027 ties --alice HH --bob TT
A371668 alice --circular
A371570 bob --circular
END

# Exchanging the players negates Levin's D_3 = 1 and D_5 = 3, over 8 and 32 sequences.
expect_rows $'-0.125\n-0.125\n-0.094' 3..5 --alice HT --bob HH --columns p_excess --digits 3
expect_match 'Alice leads, by 0\.125 in probability' 3 --alice HT --bob HH --digits 3
# Weighted text comes with probabilities: HH has the probability 1/9.
expect_match ' 0\.111$' dist 2 --heads 1/3 --digits 3

# ---- Letters of one's own, and decimal weights

for shape in line circle; do
  circular=()
  [[ $shape == line ]] || circular=(--circular)
  expect_rows "$(true_game dist 0 5 AA,GT CA ACGT 2,3,4,1 $shape)" dist 0..5 --letters acgt \
    --alice AA,gt --bob CA --weights 0.2,0.3,0.4,0.1 ${circular[@]+"${circular[@]}"}
done
all=ZYXWVUTSRQPONMLKJIHGFEDCB0
expect_rows "$(true_game wins 0 3 Z0 00 $all "$(printf '1,%.0s' {1..25})1" line)" 0..3 --letters $all \
  --alice Z0 --bob 00 --columns n,alice,bob,ties,total,excess
expect_checked 'toss' 40 --letters $all --alice Z0,ZZ --bob 00 --format csv
expect_as '20 --format csv' 20 --letters HT --weights 0.5,0.5 --format csv
expect_as '20 --weights 1,3 --format csv' 20 --weights 0.25,.75 --format csv
expect_as '20 --weights 3,6 --format csv' 20 --weights 1.5,3 --format csv
expect_as '20 --weights 2,4 --format csv' 20 --weights 2.0,4 --format csv
