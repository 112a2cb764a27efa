# shellcheck shell=bash
# Games that make no sense, and methods and commands that do not serve a game.

die=(--faces 3 --alice 11 --bob 12)

refuses 'alice.*HXT.*alphabet' 5 --alice HXT
refuses 'bob.*14.*alphabet.*1 to 3' 5 --faces 3 --alice 11 --bob 14
refuses 'alice.*HH.*alphabet' 5 --faces 3 --alice HH --bob 12
refuses '120.*alphabet' score 120 "${die[@]}"
refuses 'H1.*mixes' 5 --alice H1
refuses 'alice.*empty' 5 --alice ''
refuses 'bob.*empty' 5 --bob TT,
refuses 'HHH.*repeated' 5 --alice HHH,111
refuses 'HT.*repeated' 5 --alice HT
refuses 'both be none' 5 --alice none --bob none
refuses 'limit of 64' 5 --alice "$(printf 'H%.0s' {1..65})"
many=$(printf '%s,' {1..4}{1..4}{1..4}{1..4})
refuses '256 words' 1 --faces 4 --alice "${many}1" --bob none
expect_rows 256 4 --faces 4 --alice "${many%,}" --bob none --columns alice

refuses 'faces.*2 to 9' 5 --faces 1 --alice 1 --bob none
refuses 'faces.*2 to 9' 5 --faces 10 --alice 1 --bob none
refuses 'die needs.*--bob' 5 --faces 6 --alice 66
refuses 'heady' dist 5 "${die[@]}" --columns heady

refuses '2 weights.*not 1' 5 --weights 1
refuses '2 weights.*not 12' 5 --weights 1,1,1,1,1,1,1,1,1,1,1,1
refuses '3 weights.*not 2' 5 "${die[@]}" --weights 1,2
refuses 'weights.*all be 0' 5 --weights 0,0
for weight in -1 ''; do
  refuses "weight.*number.*'$weight'" 5 --weights "1,$weight"
done
for heads in 1.01 3/2 101% -0.5 0/0 0,5 half; do
  refuses "heads.*from 0 to 1.*'$heads'" 5 --heads "$heads"
done
refuses 'heads.*10\^18' 5 --heads 0.1234567890123456789
refuses 'heads.*--weights' 5 --heads 2/3 --weights 2,1
refuses 'heads.*--faces' 5 --heads 2/3 "${die[@]}"
refuses 'circular takes no value' 5 --circular=yes

for method in formula levin split; do
  refuses "$method.*Litt's own game" 5 --alice HHH --method "$method"
done
refuses 'recurrence.*only wins' dist 5 --alice HHH --method recurrence
refuses 'recurrence.*inside' 5 --alice HHT --method recurrence
refuses 'recurrence.*one word each' 5 --alice HH,TT --method recurrence
refuses 'recurrence.*one word each' 5 --bob none --method recurrence
refuses "classes.*--alice.*Litt's own game" classes 5 --alice HHH
refuses "--signature serves Litt's own game" list 5 --signature + --circular
refuses "partner.*--heads.*Litt's own game" partner HH --heads 2/3

refuses 'limit.*24$' 25 --alice HHH --method enumerate
# 3^15 < 2^24 < 3^16
refuses 'limit.*15$' 16 "${die[@]}" --method enumerate
refuses 'limit.* 1000000;' 1000001 --alice HHH --format csv
refuses 'limit' dist 10001 --alice HHH

refuses 'weights.*limit' 5 --weights 1,1000000000000000001
refuses 'weights.*limit' 5 --weights 1,0.0000000000000000001
refuses 'weights.*limit' 5 --letters ABCDEFGHIJ --alice A --bob B --weights "$(printf '1e18,%.0s' {1..9})1"
for letters in A ACGA aA 'A,C' ABCDEFGHIJKLMNOPQRSTUVWXYZ0; do
  refuses "--letters.*'$letters'" 5 --letters "$letters" --alice A --bob none
done
refuses 'faces.*--letters' 5 --faces 2 --letters HT
refuses 'heads.*--letters' 5 --letters HM --heads 0.4 --alice HH --bob HM
refuses '--bob AC' 5 --letters ACGT --alice AA
refuses "'AH'.*letters ACGT" 5 --letters ACGT --alice AA --bob AH
refuses '--columns count' dist 1..3 "${die[@]}" --score 0 --format bfile --columns score,count
refuses 'split does not serve' points 5 --method split
