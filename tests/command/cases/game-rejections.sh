# shellcheck shell=bash
# Games that make no sense, and methods and commands that do not serve a game.

die=(--faces 3 --alice 11 --bob 12)

rejects 'alice.*HXT.*alphabet' 5 --alice HXT
rejects 'bob.*14.*alphabet.*1 to 3' 5 --faces 3 --alice 11 --bob 14
rejects 'alice.*HH.*alphabet' 5 --faces 3 --alice HH --bob 12
rejects '120.*alphabet' score 120 "${die[@]}"
rejects 'H1.*mixes' 5 --alice H1
rejects 'alice.*empty' 5 --alice ''
rejects 'bob.*empty' 5 --bob TT,
rejects 'HHH.*repeated' 5 --alice HHH,111
rejects 'HT.*repeated' 5 --alice HT
rejects 'both be none' 5 --alice none --bob none
rejects 'limit of 64' 5 --alice "$(printf 'H%.0s' {1..65})"
many=$(printf '%s,' {1..4}{1..4}{1..4}{1..4})
rejects '256 words' 1 --faces 4 --alice "${many}1" --bob none
expect_rows 256 4 --faces 4 --alice "${many%,}" --bob none --columns alice

rejects 'faces.*2 to 9' 5 --faces 1 --alice 1 --bob none
rejects 'faces.*2 to 9' 5 --faces 10 --alice 1 --bob none
rejects 'die needs.*--bob' 5 --faces 6 --alice 66
rejects 'heady' dist 5 "${die[@]}" --columns heady

rejects '2 weights.*not 1' 5 --weights 1
rejects '2 weights.*not 12' 5 --weights 1,1,1,1,1,1,1,1,1,1,1,1
rejects '3 weights.*not 2' 5 "${die[@]}" --weights 1,2
rejects 'weights.*all be 0' 5 --weights 0,0
for weight in -1 ''; do
  rejects "weight.*number.*'$weight'" 5 --weights "1,$weight"
done
for heads in 1.01 3/2 101% -0.5 0/0 0,5 half; do
  rejects "heads.*from 0 to 1.*'$heads'" 5 --heads "$heads"
done
rejects 'heads.*10\^18' 5 --heads 0.1234567890123456789
rejects 'heads.*--weights' 5 --heads 2/3 --weights 2,1
rejects 'heads.*--faces' 5 --heads 2/3 "${die[@]}"
rejects 'circular takes no value' 5 --circular=yes

for method in formula levin split; do
  rejects "$method.*Litt's own game" 5 --alice HHH --method "$method"
done
rejects 'recurrence.*only wins' dist 5 --alice HHH --method recurrence
rejects 'recurrence.*inside' 5 --alice HHT --method recurrence
rejects 'recurrence.*one word each' 5 --alice HH,TT --method recurrence
rejects 'recurrence.*one word each' 5 --bob none --method recurrence
rejects "classes.*--alice.*Litt's own game" classes 5 --alice HHH
rejects "--signature serves Litt's own game" list 5 --signature + --circular
rejects "partner.*--heads.*Litt's own game" partner HH --heads 2/3

rejects 'limit.*24$' 25 --alice HHH --method enumerate
# 3^15 < 2^24 < 3^16
rejects 'limit.*15$' 16 "${die[@]}" --method enumerate
rejects 'limit.* 1000000;' 1000001 --alice HHH --format csv
rejects 'limit' dist 10001 --alice HHH

rejects 'weights.*limit' 5 --weights 1,1000000000000000001
rejects 'weights.*limit' 5 --weights 1,0.0000000000000000001
rejects 'weights.*limit' 5 --letters ABCDEFGHIJ --alice A --bob B --weights "$(printf '1e18,%.0s' {1..9})1"
for letters in A ACGA aA 'A,C' ABCDEFGHIJKLMNOPQRSTUVWXYZ0; do
  rejects "--letters.*'$letters'" 5 --letters "$letters" --alice A --bob none
done
rejects 'faces.*--letters' 5 --faces 2 --letters HT
rejects 'heads.*--letters' 5 --letters HM --heads 0.4 --alice HH --bob HM
rejects '--bob AC' 5 --letters ACGT --alice AA
rejects "'AH'.*letters ACGT" 5 --letters ACGT --alice AA --bob AH
rejects '--columns count' dist 1..3 "${die[@]}" --score 0 --format bfile --columns score,count
rejects 'split does not serve' points 5 --method split
