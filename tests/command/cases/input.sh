# shellcheck shell=bash
# Input as people type it, paste it and save it.

minus=$'\xe2\x88\x92' en_dash=$'\xe2\x80\x93'

# The one heady sequence without a point is all tails but its last toss.
for million in 1000000 1,000,000 1_000_000 1e6 10^6; do
  expect $'gaps\n999999' list "$million" --signature '' --columns gaps --format csv
done
for thousand in 1000 1,000 1_000 1e3 10^3; do
  expect $'n\n1000' dist "$thousand" --score 999 --columns n --format csv
done
for length in 1.5e3 1.5E+3 .15e4 15000e-1 1.50000000000000000000000e3; do
  expect $'n\n1500' "$length" --columns n --format csv
done
expect "$(lines n 15 20)" 1.5e1..2e1..0.5e1 --columns n --format csv
expect_rows -15 dist 40 --score -1.5e1 --columns score
for length in 1.5e0 15e-1 1.000 1e 1e-999999999; do rejects 'not a number of tosses' "$length"; done
for length in 1e999999999 1.5e999999999999999999999; do rejects 'past the limit' "$length"; done
# One toss is heads with the probability that was given.
heads=(1 --alice H --bob none --columns p_alice --digits exact)
for p in 1e-9 0.1E-8 1e-7% 1/1e9; do expect_rows 1/1000000000 "${heads[@]}" --heads "$p"; done
expect_rows 0 "${heads[@]}" --heads 0e999999999
expect_rows 1/4 "${heads[@]}" --weights 2.5e-1,75e-2
rejects 'too fine' 9 --heads 1e-999999999
rejects 'from 0 to 1' 9 --heads 1e999999999
rejects 'past the limit' 9 --weights 1e999999999,1
expect "$(lines n 8 9 10)" 2^3..1e1 --columns n --format csv
expect "$(lines n 5)" 5..5 --columns n --format csv
expect "$(lines n 10)" 010 --columns n --format csv # not octal

# HTH, THT and HTT.
for score in -1 "${minus}1"; do
  expect_rows 3,-1,1,2,3 dist 3 --score "$score"
done
expect_via body 3,-1,1,2,3 dist 3 --score=-1 --format=csv

header=sequence,alice,bob,score,signature
one=$(lines $header THHHT,2,1,1,++-)
forms=(THHHT thhht 01110 'T H H H T' '(0,1,1,1,0)' '(0, 1, 1, 1, 0)')
for form in "${forms[@]}"; do
  expect "$one" score "$form" --format csv
done
expect "$one" score T H H H T --format csv
# 1 is heads, and the first toss stands first.
expect "$(lines $header HHT,1,1,0,+-)" score 110 --format csv
expect_rows HTTTHHTTHHTTTH \
  partner '(0,0,1,1,0,0,1,1,0,0,0,1,1)' --columns partner

for signature in --+ "$minus$minus+" "$en_dash$en_dash+" "-$minus+"; do
  expect_rows HTHTHH,--+ \
    list 6 --signature "$signature" --columns sequence,signature
done

# ---- Standard input

lines "${forms[@]}" >"$WORK/forms"
STDIN=$WORK/forms expect "$(lines $header && lines "${forms[@]/*/THHHT,2,1,1,++-}")" \
  score - --format csv

# saved NAME BYTES: a file with these bytes, in printf's escapes, holds THHHT and HT.
saved() {
  printf %b "$2" >"$WORK/$1"
  STDIN=$WORK/$1 expect "$one"$'\nHT,0,1,-1,-' score - --format csv
}
saved unix 'THHHT\nHT\n'
saved no-last-newline 'THHHT\nHT'
saved crlf 'THHHT\r\nHT\r\n'
saved blank-lines '\nTHHHT\n\n \t\n\r\nHT\n\n'
saved padded '  THHHT \n\tHT\t\n'
saved utf-8-bom '\xef\xbb\xbfTHHHT\r\nHT\r\n'
little='T\x00H\x00H\x00H\x00T\x00\r\x00\n\x00H\x00T\x00\r\x00\n\x00'
big='\x00T\x00H\x00H\x00H\x00T\x00\r\x00\n\x00H\x00T\x00\r\x00\n'
saved utf-16le-bom '\xff\xfe'"$little"
saved utf-16be-bom '\xfe\xff'"$big"
saved utf-16le "$little"
saved utf-16be "$big"
expect_rows HT score H , T --columns sequence
