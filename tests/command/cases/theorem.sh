# shellcheck shell=bash
# The sentences in which wins quotes the theorems on who leads, and the games that they leave out.

expect_match 'Bob leads from toss 3 on' 100
expect_match 'Bob leads from toss 3 on' 2..5
expect_match 'Bob leads from toss 4 on' 2 --alice HHH --bob HTT
expect_match 'Alice leads from toss 5 on' 9 --alice HHT --bob HTH --weights 3,3
expect_match 'fair for every n' 9 --alice 12 --bob 23 --faces 3
expect_match 'same number of points.*clumps' 100

# The waits are sums of powers of the number of faces, one for each border and the word itself.
expect_match '6 tosses for HH and 4 for HT' 100
expect_match '14 tosses for HHH and 18 for HTTH.*Alice leads from toss 3 on' \
  100 --alice HHH --bob HTTH
expect_match '39 tosses for 111 and 12 for 11.*Bob leads from toss 2 on' \
  1..4 --alice 111 --bob 11 --faces 3 --weights 2,2,2
expect_match '9 tosses for 12 and 9 for 23' 9 --alice 12 --bob 23 --faces 3
expect_match '36893488147419103230 tosses for H+ and 2 for T' 5 --alice H^64 --bob T

# The numbers are those of the paper.
number_of() { sed -n "s/^$1 //p" "$ROOT/paper/released.txt"; }
expect_match "for ever .Theorem $(number_of thm:any)." 100 --alice HHH --bob HTTH
expect_match "every n .Theorem $(number_of thm:any)." 100 --alice HH --bob TT
expect_match "1/2 .Theorem $(number_of thm:half)." 100

expect_match 'his probability of winning always stays below 1/2' 100
expect_match 'her probability of winning always stays below 1/2' 2..9 --alice HHT --bob HTH
halves() { grep -c 'below 1'; }
expect_via halves 0 9 --alice 12 --bob 23 --faces 3
expect_via halves 0 9 --alice TTT
quotations() { grep -cE 'Theorem|wait|below 1'; }
for game in --circular --heads=2/3 --alice=HH,TT --alice=none; do
  expect_via quotations 0 9 "$game"
done

# The paper's examples of what the hypotheses are for, by the definition: a cycle on a biased
# coin, and two sets of words that lead in turn.
excess_of() { true_game wins "$1" "$1" "$2" "$3" HT "$4" line | cut -d , -f 6; }
for pair in HHH:HHT HHT:HTH HTH:HHH; do
  ((0 > $(excess_of 5 "${pair%:*}" "${pair#*:}" 3,2))) && leader=Alice || leader='not Alice'
  expect_rows "$leader" 5 --alice "${pair%:*}" --bob "${pair#*:}" --heads 0.6 --columns leader
done
expect_rows "$(for n in 4 7 9 11; do excess_of $n HHH,THH THT,TTT 1,1; done)" \
  4 7 9 11 --alice HHH,THH --bob THT,TTT --columns excess
expect_rows "$(lines Bob Alice Bob Alice)" 4 7 9 11 --alice HHH,THH --bob THT,TTT --columns leader
