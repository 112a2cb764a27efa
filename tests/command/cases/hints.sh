# shellcheck shell=bash
# A near miss is rejected with the command that was meant, and that command runs as it is pasted.

printf 'HHT\nTHH\n' >"$WORK/my tosses.txt"
while IFS='|' read -r typed meant; do
  run_line "litt $typed"
  complained 2 'try: litt '
  hint=${ERR##*; try: }
  same "$hint" "litt $meant"$'\n'
  run_line "$hint"
  [[ $ERR != 'litt: checked by '* && $ERR != 'litt: read '* ]] || ERR=''
  succeeded && pass
done <<'END'
race HHT THH|race --alice HHT --bob THH
100 HHH HTT|100 --alice HHH --bob HTT
100 --plot|dist 100 --plot
100 distribution -csv|dist 100 --format csv
100 HT TH|100 --alice HT --bob TH
100 HH vs TH|100 --alice HH --bob TH
100 --alice HHH HTT|100 --alice HHH --bob HTT
100 H^5 none|100 --alice 'H^5' --bob none
10 11 --faces 3 12 --bob 33 --alice=12 check|10 11 12 --check --alice 12 --bob 33 --faces 3
--alice HHT --bob THH|100 --alice HHT --bob THH
rank HHT|rank 100 --alice HHT
race 100 HHT THH exact|race --digits exact --alice HHT --bob THH
moments 10 HHH TTT|moments 10 --alice HHH --bob TTT
100 0.6|100 --heads 0.6
100 51%|100 --heads 51%
100 --head 2/3|100 --heads 2/3
100 --formt json|100 --format json
100 --sig 3|100 --significant 3
100 p_bob|100 --columns p_bob
-n 100|100
n=100|100
plot 100|dist 100 --plot
wins 100 --plot|dist 100 --plot
100 --score 0|dist 100 --score 0
dist 100 -1|dist 100 --score -1
dist --plot|dist 10 --plot
Dist 10|dist 10
winz 3|wins 3
ponits 3|points 3
8 --signature +-|list 8 --signature +-
list 8 ++- T|list 8 --signature ++- --last T
wins 1-10|wins 1..10
2:20:3|2..20..3
wins 3 to 12|wins 3..12
dist 10 --score 1-3|dist 10 --score 1..3
100 --p 0.6|100 --heads 0.6
100 --prob=0.6|100 --heads 0.6
100 --heads 60|100 --heads 60%
100 --format CSV|100 --format csv
10 --fraction|10 --digits exact
30 -a HTH -b HHT|30 --alice HTH --bob HHT
20 --alice 66 --bob 65 --sides 6|20 --alice 66 --bob 65 --faces 6
score 'my tosses.txt' --sides H,T --formt csv|score 'my tosses.txt' --format csv --sides H,T
probability 100|wins 100
penney HTH HHT|race --alice HTH --bob HHT
variance 100|moments 100
best HHT|rank 100 --alice HHT
histogram 20 --graph|dist 20 --plot
100 --verify --circle|100 --check --circular
--hlep|--help
dist --verison|dist --version
HHTH|score HHTH
'my tosses.txt'|score 'my tosses.txt'
END

# Where there is nothing to go on, or the guess would be another question, there is no hint.
for typed in '10 000' 2.5 -3 'classes 1..5 --last H' '100 --alice HT' '100 --colour' 'rank 5 --bob HT' \
  'classes 5 --heads 0.6' '100 --check=no' '8 --last T' absent.txt '100 HH HH' 'race 110 011' dist; do
  run_line "litt $typed"
  complained 2 .
  same "$(grep -c 'try:' <<<"$ERR")" 0
done
rejects 'take --plot, which is for wins, dist and points$' race --plot

# A hint calls the program what the user called it, and never carries a control code.
run_line 'build/litt 100 --plot'
complained 2 'try: build/litt dist 100 --plot$'
: >"$WORK/"$'a\033[2J'
run_line "litt \$'a\\033[2J'"
complained 2 'or partner$'

# Where no option can stand in for a guess, the message says what to do instead.
rejects "'--output'; to write a file, end with > FILE; --format chooses its form\$" 1..20 --output table.csv
rejects "'--output=t.csv'; to write a file" 1..20 --output=t.csv
rejects "'-o'; to write a file" 1..20 -o table.csv
rejects "'--tails'; give the probability of heads" 100 --tails 0.6
rejects "'--percent'; probabilities are decimals" 100 --percent
rejects 'try: .*litt.? list 20 --random 50$' simulate 20 --trials 50
rejects 'try: .*litt.? list 20 --random 30$' simulate 20
rejects "'--outputting' \\(see litt --help\\)" 20 --outputting
