# shellcheck shell=bash
# rank: the order of the rivals, their lengths and waits, and what is rejected.

# true_rank N ALICE ALPHABET WEIGHTS SHAPE RIVAL...: word and leader by the definition, sorted
# by the excess and then as given.
true_rank() {
  local rival place=0
  for rival in "${@:6}"; do
    place=$((place + 1))
    true_game wins "$1" "$1" "$2" "$rival" "${@:3:3}" |
      awk -F, -v word="$rival" -v place="$place" '{
        printf "%s %s %s,%.6f,%s\n", $6, place, word, $6 / $5, ($6 > 0 ? "Bob" : $6 < 0 ? "Alice" : "neither")
      }'
  done | sort -k 1,1nr -k 2,2n | cut -d ' ' -f 3
}
shown=(--columns 'word,p_excess,leader' --digits 6)
expect_rows "$(true_rank 5 HTH HT 1,1 line HHH HHT HTT THH THT TTH TTT)" \
  rank 5 --alice HTH "${shown[@]}"
expect_rows "$(true_rank 7 HHT HT 2,1 circle HHH HTH HTT THH THT TTH TTT)" \
  rank 7 --alice HHT --heads 2/3 --circular "${shown[@]}"
expect_rows "$(true_rank 5 11 123 1,1,1 line 12 13 21 22 23 31 32 33)" \
  rank 5 --alice 11 --faces 3 "${shown[@]}"
expect_rows "$(true_rank 4 12 123 1,0,2 line 11 13 21 22 23 31 32 33)" \
  rank 4 --alice 12 --faces 3 --weights 1,0,2 "${shown[@]}"

# The order is that of the true leads, even where they differ far beyond the digits shown. Here
# it comes from each rival's own exact excess, and the alphabet.
for game in '200 --heads 0.9' '400 --heads 0.1' '150 --heads 0.99 --circular'; do
  read -ra words <<<"$game"
  wanted=$(for rival in HHT HTH HTT THH THT TTH TTT; do
    "$LITT" "${words[@]}" --alice HHH --bob $rival --method transfer --columns excess --format csv |
      sed "1d; s/\$/ $rival/"
  done | sort -k 1,1nr -k 2,2 | cut -d ' ' -f 2)
  for method in auto fourier transfer; do
    expect_rows "$wanted" rank "${words[@]}" --alice HHH --columns word --digits 2 --method $method
  done
done
expect_checked . rank 200 --alice HHH --heads 0.9 --significant 3 --method fourier

# Beyond the counts, it must agree with the digits: -1+1.83e-141567 stands above -1+1.72e-170541.
falling() {
  awk -F'[+e]' '/^ *-1[+]/ {
      size = $3 + log($2) / log(10)
      if (rows++ && size > last) print "row " rows " is out of order"
      last = size
    }
    END { print rows }'
}
for n in 3000 1e6 1e12; do
  expect_via falling 7 rank $n --alice HHH --heads 0.9 --columns p_excess --significant 3
  # A script that sees only -1.00 gets the same order.
  run rank $n --alice HHH --heads 0.9 --columns word,p_excess --significant 3
  succeeded && expect_rows "$(awk '/-1[+]/ { print $1 }' <<<"$OUT")" \
    rank $n --alice HHH --heads 0.9 --columns word --digits 2
done

# Alice has HH by default, and Ekhad and Zeilberger's values stand against HT.
expect_match $'^n,word,p_alice,p_bob,p_tie,p_excess,leader,from\n.*100,HT,0.4576402592,0.4858327983,0.0565269425,[0-9.]*,Bob,3' \
  rank 100 --format csv
expect_rows "$(lines 2,HT 2,TH 2,TT 3,HT 3,TH 3,TT)" rank 2..3 --columns n,word

# HTH has the period 2, HHH has 1 and 2, and HHT has none.
expect_via sorted_body "$(lines HHH,4 HHT,5 HTT,5 THH,5 THT, TTH,5 TTT,4)" \
  rank 9 --alice HTH --columns word,from --format csv
expect_rows "$(lines 9, 9, 9,)" rank 9 --circular --columns n,from
expect_rows "$(lines 9, 9, 9,)" rank 9 --heads 2/3 --columns n,from
expect_match '"from": null' rank 9 --format json

rivals() { body | sort -u | count_lines; }
expect_via rivals 1023 rank 30 --alice HHTHTHHTTH --columns word --format csv
agree_on 'auto transfer enumerate' rank 10 --alice HTHH
expect_checked 'toss-by-toss' rank 40 --alice HTHH --format csv
expect_checked 'toss-by-toss' rank 12 --alice 121 --faces 3 --weights 1,2,2 --circular

rejects 'rank does not take --bob' rank 5 --bob HT
rejects 'one word' rank 5 --alice HH,TT
rejects 'one word' rank 5 --alice none
rejects 'die needs --alice' rank 5 --faces 3
rejects 'limit.*65535' rank 5 --alice HHHHHHHHHHHHHHHHH
rejects "formula.*Litt's own" rank 5 --method formula

# ---- Rivals of other lengths

expect_rows "$(true_rank 6 HHT HT 1,1 line H T HH HT TH TT HHH HTH HTT THH THT TTH TTT)" \
  rank 6 --alice HHT --length 1..3 "${shown[@]}"
expect_rows "$(true_rank 6 HT HT 3,1 circle H T HHH HHT HTH HTT THH THT TTH TTT)" \
  rank 6 --alice HT --length 1..4..2 --heads 3/4 --circular "${shown[@]}"
expect_rows "$(true_rank 4 1 123 1,1,1 line 11 12 13 21 22 23 31 32 33)" \
  rank 4 --alice 1 --faces 3 --length 2 "${shown[@]}"
expect_as 'rank 20 --alice HTH --format csv' rank 20 --alice HTH --length 3 --format csv
expect_via rivals 59 rank 100 --alice HHT --length 2..5 --columns word --format csv
agree_on 'auto transfer enumerate fourier' rank 10 --alice HTH --length 1..4
expect_checked . rank 300 --alice HT --length 1..3 --significant 3 --method fourier
# Reversal shows that these rivals, which hold Alice's word, tie. So the alphabet orders them.
expect_match $'\nHHTH\nHTHH\n' rank 1e6 --alice HTH --length 4 --columns word --format csv

# The lead starts at the shorter length, or for HH itself at 2 + 1.
expect_via sorted_body \
  "$(lines H,Bob,1 HHH,Alice,2 HHT,Alice,2 HT,Bob,3 HTH,Alice,2 HTT,Alice,2 T,Bob,1 TH,Bob,3 \
    THH,Alice,2 THT,Alice,2 TT,neither, TTH,Alice,2 TTT,Alice,2)" \
  rank 9 --length 1..3 --columns word,leader,from --format csv
expect_rows "$(lines 9, 9,)" rank 9 --length 1 --circular --columns n,from
expect_rows "$(lines 9, 9,)" rank 9 --length 1 --heads 2/3 --columns n,from

for length in 0 -1 65 1e30 3..2 2.. ..5 2..5..0 1.5 2,3 two ''; do
  rejects '^litt: --length must be .* from 1 to 64' rank 5 --length "$length"
done
rejects 'length is past the limit.*65535' rank 5 --length 16
rejects 'length is past the limit.*65535' rank 5 --length 1..64 --faces 9 --alice 1
rejects 'wins does not take --length' wins 5 --length 2

# ---- The column wait

# With heads 2/3, H takes 3/2 tosses, HT takes 3/2 + 3, and TT takes 3 + 9.
expect_via sorted_body "$(lines H,3/2 HT,9/2 T,3 TH,9/2 TT,12)" \
  rank 5 --length 1..2 --heads 2/3 --columns word,wait --digits exact --format csv
for notation in --digits=10 --digits=exact --significant=3; do
  game=(--faces 3 --weights '1,2,4' "$notation")
  wanted=$(for rival in 12 13 21 22 23 31 32 33; do
    "$LITT" race --alice $rival --bob none "${game[@]}" --columns wait --format csv |
      sed "1d; s/^/$rival,/"
  done)
  expect_via sorted_body "$wanted" rank 5 --alice 11 "${game[@]}" --columns word,wait --format csv
done
expect_via sorted_body "$(lines HT,4 TH,4 TT,6)" \
  rank 1e12 --circular --columns word,wait --digits 0 --format csv
expect_rows "$(lines H,1 T,)" rank 5 --length 1 --heads 1 --columns word,wait --digits 0
expect_match '"T", "wait": null' rank 5 --length 1 --heads 1 --columns word,wait --format json
expect_checked . rank 9 --alice 12 --faces 3 --weights 1,0,2 --length 1..3 --columns word,wait,from
expect_checked . rank 9 --alice HTH --length 1..4 --columns word,wait,from
