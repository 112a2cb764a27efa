# shellcheck shell=bash
# Text fits its page, says what it left out, and never makes a probability look certain.

widest() { awk -v most="$COLUMNS" 'length > most { print }  END { print "fits" }'; }
long=$(printf 'HHT%.0s' {1..200})
for columns in 40 80; do
  for line in '1..20' '1..300' '100' '5 --digits 200' '1..3 --digits 90' 'dist 100 --score -1' \
    'dist 700' 'classes 100' 'classes 1..90' 'rank 100 --alice HHT' 'moments 1e18' 'moments 9 99' \
    'points 40' 'race --digits 99' "score $long" "score $long HT" 'list 90 --signature +-' \
    'list 1 --signature +-' '1e18 --heads 0.51' 'dist 100 --plot' 'dist 1e18 --plot' 'points 300 --plot'; do
    read -ra words <<<"$line"
    COLUMNS=$columns expect_via widest fits "${words[@]}"
  done
done

# Levin's figures for n = 100: whole in one row, and rounded in a table.
COLUMNS=80 expect_match $'\nheady +35,738,289,179,539,587,978,601,128,016\n' dist 100 --score -1
COLUMNS=80 expect_match $'\nH .* 3.5738e28 .*rounded.*--format csv' classes 100
COLUMNS=80 expect_checked . classes 100
# The probabilities answer the question, so counts go before they do.
COLUMNS=60 expect_match 'p_alice +p_bob +p_tie.*Left out: bob, ties, excess\.' 19..20
COLUMNS=80 expect_match $'\n100 .* 0.4576402592  0.4858327983  0.0565269425\n' wins 10..100..10
COLUMNS=40 expect_match ' probability.*Left out:.* count\.' dist 60
COLUMNS=80 expect_match 'H\.\.\. .*cut short' score "$long" HT
COLUMNS=40 expect_as '100 --format csv' 100 --format csv
expect_match "$long" score "$long" HT # a file or a pipe has no width
if [[ $TERMINAL ]]; then
  capture "$TERMINAL" -w 50 -- "$LITT" classes 100
  same "$(tr -d '\r' <<<"$OUT" | COLUMNS=50 widest)" fits
fi

# All heads has the probability 2^-100, which is 7.888609e-31, and 2^-90 is 8.077936e-28.
heads=(--alice H^10 --bob none --heads 1/1024)
expect_match ' 7\.89e-31.* 1-7\.89e-31' 10 "${heads[@]}"
expect_match 'by 7\.89e-31' 10 --alice H^10 --bob T^11 --heads 1/1024
expect_match '-1\+7\.89e-31' 100 --alice H --bob none --columns p_excess --method transfer
expect_match '1-7\.89e-31' 100 --alice H --bob none --columns p_alice --significant 4 --method transfer
expect_match ' 8\.08e-28' dist 90 --score 89 --columns probability --method fourier
# Without counts too: 2^-(10^9) is 2.1678e-301029996.
expect_match $'\n *2\.17e-301029996$' dist 1e9 --score 999999999 --columns probability
expect_match 'by 1-2\.17e-301029996 .*Alice wins +1-2\.17e-301029996.*Ties +2\.17e-301029996' \
  1e9 --alice H --bob HH
# A tiny value that is slow to find is only bounded, whatever the number of threads.
for threads in 1 4; do
  expect_match $'\n *<1e-30\nA value .*--significant' 1e6 --alice H^8 --bob T^8 --heads 0.1 \
    --columns p_alice --threads "$threads"
done
expect_match $'\n *<1e-10\n' 1e5 --alice H^31 --bob T^25 --heads 0.2 --columns p_alice
expect_match '<1e-30' 1e18 --alice H^4 --bob T^4 --heads 0.1 --columns p_alice
expect_checked . 1e18 --alice H^4 --bob T^4 --heads 0.1 --columns p_alice
expect_match 'counts are left out' dist 1e4 --alice THT --bob THH --score 1
expect_via squeeze "$(lines 'p_alice p_tie' '0.0000000000 1.0000000000')" 1 --columns p_alice,p_tie
expect_via squeeze "$(lines p_alice 2.50e-1)" 3 --columns p_alice --digits 0
expect_rows 0.0000000000 dist 90 --score 89 --columns probability
expect_checked . 10 "${heads[@]}"
expect_checked . 1e6 --heads 0.6
expect_checked . 100 --alice H --bob none --columns p_excess
expect_checked . 300 --heads 0.9
expect_checked . 20 --heads 0.7

# ---- Names on a screen

# Each name comes with the cells that Unicode gives it: Thai and Hindi with combining marks, a
# football, a Chinese character, and an e with separate dots. A line is the name, spaces up to
# cell 6, and the tosses. Without a UTF-8 locale litt cannot know the widths.
if locale -a 2>/dev/null | grep -qiE '^(C|en_US)\.utf-?8$'; then
  wanted='name  sequence'
  echo name,tosses >"$WORK/names.csv"
  while read -r name cells; do
    printf '%b,HT\n' "$name" >>"$WORK/names.csv"
    wanted+=$(printf '\n%b%*sHT' "$name" $((6 - cells)) '')
  done <<'END'
\xe0\xb8\x99\xe0\xb9\x89\xe0\xb8\xad\xe0\xb8\x87 3
\xe0\xa4\x85\xe0\xa4\xa8\xe0\xa5\x81 2
a\xe2\x9a\xbd 3
\xe6\x9d\x8e 2
Zoe\xcc\x88 3
END
  WARNING='^litt: read' expect "$wanted"$'\n\nOf all 5 sequences, Alice wins 0, Bob wins 5, and they tie in 0.' \
    score "$WORK/names.csv" --columns name,sequence

  # A cut that falls inside a wide character leaves a cell to fill.
  li=$'\xe6\x9d\x8e'
  printf 'name,tosses\n%s,HT\nann,HH\n' "$li$li$li$li$li$li$li$li$li$li" >"$WORK/names.csv"
  COLUMNS=24 WARNING='^litt: read' expect_match $'\n'"$li$li$li$li$li...   HT"$'\n''ann {13}HH' \
    score "$WORK/names.csv" --columns name,sequence
else
  skip
fi

# pdflatex sets an e with dots, and stops at Chinese, Cyrillic and a thorn. We say so once.
for name in '\xe6\x9d\x8e' '\xd0\xaf\xd0\xbd' '\xc3\x9eor' 'Zo\xc3\xab'; do
  printf 'name,tosses\nann,HH\n%b,HT\n%b,TT\n' "$name" "$name" >"$WORK/names.csv"
  run score "$WORK/names.csv" --format latex
  [[ $name == Zo* ]] && warnings=0 || warnings=1
  same "$STATUS $(grep -c "pdflatex stops at the name '$(printf %b "$name")'.*lualatex" <<<"$ERR")" "0 $warnings"
done

# A budget that runs out proves nothing possible. No word of 64 letters fits into 40 tosses.
expect_match $'leader\nneither$' 40 --alice H^64,T^64 --bob none --method fourier --columns leader

# A sample does not wait for probabilities that are slower than they looked.
expect_match 'Of these 20 sequences' list 1000 --random 20 --seed 1 --alice H^20,T^20 --bob HT^19 \
  --heads .9 --columns score
