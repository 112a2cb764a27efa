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
COLUMNS=60 expect_match 'Left out: p_bob, p_tie\.' 19..20
COLUMNS=80 expect_match 'H\.\.\. .*cut short' score "$long" HT
COLUMNS=40 expect_as '100 --format csv' 100 --format csv
expect_match "$long" score "$long" HT # a file or a pipe has no width
if [[ $TERMINAL ]]; then
  capture "$TERMINAL" -w 50 -- "$LITT" classes 100
  same "$(tr -d '\r' <<<"$OUT" | COLUMNS=50 widest)" fits
fi

# All heads has the chance 2^-100, which is 7.888609e-31, and 2^-90 is 8.077936e-28.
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
# This game is fair, by exchanging H and T, but its lead is only known to be tiny.
expect_match $'\n *<1e-30$' 1e9 --alice HH,HTH --bob TT,THT --columns p_excess
expect_checked . 1e9 --alice HH,HTH --bob TT,THT --columns p_excess
expect_via squeeze "$(lines 'p_alice p_tie' '0.0000000000 1.0000000000')" 1 --columns p_alice,p_tie
expect_via squeeze "$(lines p_alice 2.50e-1)" 3 --columns p_alice --digits 0
expect_rows 0.0000000000 dist 90 --score 89 --columns probability
expect_checked . 10 "${heads[@]}"
expect_checked . 1e6 --heads 0.6
expect_checked . 100 --alice H --bob none --columns p_excess
expect_checked . 300 --heads 0.9
expect_checked . 20 --heads 0.7
