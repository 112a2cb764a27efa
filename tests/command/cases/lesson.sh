# shellcheck shell=bash
# What a lesson needs: every sequence, a random sample, the tallies, and the pictures.

# ---- Every sequence

expect_via sorted_body "$(true_scores 5 5 | sorted_body)" \
  list 5 --columns sequence,alice,bob,score,signature --format csv
expect_rows "$(lines HTH,0,1,-1,Bob HTT,0,1,-1,Bob THT,0,1,-1,Bob)" list 3 --score ..-1
expect_rows "$(lines 11,0,0,0,tie 12,1,0,1,Alice 21,0,1,-1,Bob 22,0,0,0,tie)" list 2 --faces 2 --alice 12 --bob 21
expect_rows ,0,0,0,tie list 0
expect_match 'Of all 16 sequences, Alice wins 4, Bob wins 6, and they tie in 6\.$' list 4 --score 0
expect_match 'not equally likely\.$' list 4 --heads 0.6
expect_match 'Of all 2 sequences, Alice wins 1, Bob wins 1, and they tie in 0\.$' score HHH HTT
expect_checked 'counting the rows' list 6 --alice HTH,H --circular
rejects 'up to n = 24; for a sample, add --random' list 25 --alice HHH

# ---- Samples. A seed must give these games in every release. They come from a separate
# program, written from the definition of SplitMix64 and the manual's rule for a toss.

sample=(--columns sequence)
expect_rows "$(lines TTHTTHTTHHTH HHHTTTHHHHTH TTTTTHHHTHTH)" list 12 --random 3 --seed 1 "${sample[@]}"
expect_rows "$(lines TCGCCGTAGGCG ACAATATACTCG)" list 12 --random 2 --seed 7 "${sample[@]}" \
  --letters ACGT --weights 3,2,2,3 --alice CG --bob GC
# Here the third number is one of those that would be unfair, and is passed over.
expect_rows THHTHHTTHTHTHTTTTTTT list 20 --random 1 --seed 464 "${sample[@]}" \
  --weights 470000000000000001,499999999999999999
expect_rows TTTTTTTT list 8 --random 1 --seed 0 "${sample[@]}" --heads 0

run list 30 --random 5
chosen=${ERR#*--seed }
expect "${OUT%?}" list 30 --random 5 --seed "${chosen%% *}"

# In 3 tosses Bob wins with probability 3/8, so in 60 games the standard error is 1/16.
expect_match $'\nBob wins +[0-9]+ +0\\.[0-9]{3} +0\\.375 +0\\.06[23]\n' list 3 --random 60 --seed 2
expect_checked . list 40 --random 9 --seed 3
# This game is past every method, so its sample has no probabilities beside it.
expect_match 'Of these 2 sequences, [^.]*\.$' list 1e5 --random 2 --seed 1 --heads 0.6 \
  --alice H^64,T^64 --bob HT^63,TH^63 --columns score
rejects '--seed needs --random' list 4 --seed 1
rejects 'cannot go with --random' list 4 --signature + --random 2

# ---- Pictures

# Bob leads by 1 of 8 and by 2 of 16, and never by as much again.
expect_match "Bob's lead is greatest at n = 3 and 4, where it is 0\\.1250" 2..100 --plot
expect_match "Of the lengths drawn, Alice's lead is greatest at n = 3 and 4" 1..1e9 --plot --alice HT --bob HH
# By enumeration, the excess here is -1 of 32, 1 of 64 and 4 of 128.
expect_match 'The lead, whoever has it, is greatest at n = 5 and 7' 5..7 --plot --alice HH --bob HHT,TTH
# Alice wins just when the last toss is a head, and otherwise they tie.
expect_match 'n = 1 and at 399 later lengths, where it is 0\.5000' 1..1000 --plot --alice H --bob HH,HT --format svg
# These two lengths are the same double, and their leads are too near to tell.
expect_match 'n = 9007199254740992 +9007199254740993.*992,.*or.else.at.9,' 9007199254740992..9007199254740993 --plot
expect_match '>1000</text>.*n, minus 1,000,000,000,000<' 1e12..1000000001000..100 --plot --format svg
expect_match 'Neither player has a lead' 1..30 --plot --alice HT --bob TH
fits_screen() { awk 'length > 80 { wide = 1 } END { print (NR < 24 && !wide ? "fits" : NR " lines") }'; }
expect_via fits_screen fits 2..100 --plot
expect_checked . 2..30 --plot
rejects 'lengths that increase' 9 3 --plot
rejects 'svg needs --plot' 2..9 --format svg

for picture in 2..100 'points 10' 'dist 10'; do
  read -ra words <<<"$picture"
  expect_match '^<svg xmlns=.*<title>In .*Alice wins.*rotate.*</svg>$' "${words[@]}" --plot --format svg
done
expect_match 'Other scores: &#60;0\.1%' dist 1000 --plot --format svg
if [[ -f $ROOT/paper/scores.svg ]]; then
  COLUMNS=40 expect "$(<"$ROOT/paper/scores.svg")" dist 20 --plot --format svg
fi

expect_match 'HTH can overlap itself 2 tosses later and HHT cannot.*Alice leads from' 9 --alice HHT --bob HTH

# ---- Levin's bijection, as a list

# TTHH has one point of Alice's and two idle tails, which move behind Bob's one point.
expect_rows TTHH,HTTTH list 4 --score 1 --last H --columns sequence,partner
expect_rows "$(lines HH,HTH HT, TH, TT,)" list 2 --columns sequence,partner
expect_rows "$(lines HT TT)" list 2 --last T --columns sequence
expect_checked 'again' list 7 --columns sequence,partner
expect_match 'Its partner is' partner THH
rejects 'only HH against HT' list 3 --alice HHH --columns partner
rejects 'for a coin' list 3 --faces 3 --alice 11 --bob 12 --last H

# A loop over games can label its rows.
expect_rows '"HHH,TTT",none,2/3' wins 3 --alice HHH,TTT --bob none --heads 2/3 --digits exact \
  --columns alice_words,bob_words,p_heads
expect_rows HH,HT,0.50 wins 1e9 --digits 2 --columns alice_words,bob_words,p_heads

# The rows of a distribution are numbered: one toss has one score, and two have -1, 0 and 1.
WARNING='numbers the rows .* from 1.* row for what cannot occur' expect "$(lines '1 2' '2 1' '3 2' '4 1')" \
  dist 1..2 --columns count --format bfile

# The greatest lead is found among leads near 1 or near 0, and is the one that wins gives.
lead_at() { "$LITT" "$@" --columns p_excess | tail -n 1 | tr -d ' ' | sed 's/^-1+/1-/'; }
expect_match "Alice's lead is greatest at n = 10,000, where it is $(lead_at 10000 --heads .6)\\.\$" \
  1000..10000..1000 --heads .6 --plot
expect_match "Bob's lead is greatest at n = 100, where it is 9\\.76e-19" 2..100 --alice H^64 --bob T^63H --plot
expect_match 'n = 3, where it is 0\.1250, or else at 4\.$' 2..9 --plot --method fourier
