# shellcheck shell=bash
# Ranges with a step, and several lengths: the rows of the single lengths, in the order given.

# singly 'N...' ARG... prints those rows.
singly() {
  local n
  for n in $1; do "$LITT" "$2" "$n" "${@:3}" --format csv | body; done
}

expect_rows "$(true_wins 0 12 | awk -F, '$1 ~ /^(2|7|12)$/')" 2..14..5
expect_rows "$(lines 10 100 1000 3 4 10)" 10 100 1000 3..4 10..10..7 --columns n
for command in wins dist classes rank points moments; do
  expect_rows "$(singly '9 1 4 7' $command)" $command 9 1..8..3
done
# A short step goes through every length, and a long one makes a job of each.
game=(--alice 'HHH,TT' --bob HTH --heads 1/3)
for step in 2 30; do
  wanted=$(singly "$(awk -v step=$step 'BEGIN { for (n = 5; n <= 70; n += step) print n }')" wins "${game[@]}")
  expect_rows "$wanted" "5..70..$step" "${game[@]}"
  expect_checked toss "5..70..$step" "${game[@]}" --format csv
done
expect_rows "$(singly '3 1e12' wins --columns p_bob)" 3 1e12 --columns p_bob
expect_rows "$(lines 0 500000000000000000 1000000000000000000)" moments 0..1e18..5e17 --columns n

rejects "step.*'1..9..0'" 1..9..0
rejects "step.*'1..9..-2'" 1..9..-2
rejects "'000'" 1 000 000
rejects "'3e8'.*limit" 5 3e8 7 --format csv
rejects limit 5..1e40..1e30
