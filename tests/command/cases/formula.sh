# shellcheck shell=bash
# The command formula. The harness holds drawn games to the counts, and paste/run.sh holds the
# text to the OEIS; here are the layouts, the degenerate games, the limits and the hints.

row() { grep "^$ROW," | cut -d , -f 2-; }

# Litt's excess is (1/sqrt(R) - 1/(1 - z))/2, by Part II.
ROW=excess expect_via row '-1/(2*(1 - z)) + 1/(2*sqrt(1 - 2*z + z^2 - 4*z^3 + 4*z^4))' \
  formula --columns name,generating_function --format csv
ROW=excess expect_via row '"0, 0, 0, 1, 2"' formula --columns name,initial --format csv
# The leading terms are those of Ekhad and Zeilberger.
ROW=alice expect_via row '1/2 - (3/4)/sqrt(Pi*n)' formula --terms 1 --columns name,asymptotic --format csv
# The sequences without HH are counted by Fibonacci's numbers.
ROW=ties expect_via row '(1 + z)/(1 - z - z^2),a(n) = a(n-1) + a(n-2),"1, 2",' \
  formula --alice HH --bob none --format csv
# H against T ties in C(n, n/2) ways.
ROW=ties expect_via row '1/sqrt(1 - 4*z^2),n*a(n) = (4*n-4)*a(n-2),"1, 0",' formula --alice H --bob T --format csv
expect_match '"name": "scores", "generating_function": "[^"]+", "recurrence": "", "initial": "", "asymptotic": ""' \
  formula --format json

# ---- Every kind of game passes its check, in each way of writing R.

while read -ra game; do
  expect_checked 'toss-by-toss count' formula "${game[@]}"
  expect_checked 'toss-by-toss count' formula "${game[@]}" --format csv
done <<'END'
--circular
--heads 0
--heads 1 --circular
--heads 1e-18 --alice HTH --bob HHT
--alice HT --bob TH
--alice H --bob T --circular
--alice HH --bob TT --heads 0.3
--alice HHT --bob HT
--alice HHT --bob THHT --circular
--alice none --bob HH,TT,HTH
--faces 3 --weights 1,0,2 --alice 12 --bob 33
--faces 3 --weights 1,0,2 --alice 12 --bob 22
--letters ACGT --alice CG,TA --bob GC --weights .3,.2,.2,.3
--alice H^32,T^32 --bob HT
END
expect_checked 'certified probabilities at n = 10\^18.$' formula --terms 5
expect_checked 'test the first [0-9]+ of the 50 terms' formula --terms 50 --alice H^12 --bob HT^11
expect_checked 'but not the asymptotics' formula --alice H^64 --bob HT^63

# ---- Text says why an entry or a row is missing, and fits the screen.

expect_match "not equally likely; 'litt wins N'" formula --heads 0.6
expect_match 'score is bounded' formula --alice HT --bob TH
expect_match 'is periodic' formula --alice HH --bob TT --format latex
expect_match 'one player has no words' formula --bob none
expect_match 'Only the scores have a formula.*--rows' formula --alice HH,TT
widest() { awk -v most="$COLUMNS" 'length > most { print } END { print "fits" }'; }
names_of_r() { grep -c '^R = '; }
for width in 30 80; do
  COLUMNS=$width expect_via widest fits formula --alice H^12 --bob HT^11 --heads 0.5 --terms 12
done
expect_via names_of_r 1 formula

expect_match 'F = \\frac\{1 \+ z\}\{1 - z - z\^\{2\}\}' formula --bob none --format latex
headings() { grep -cE '^(scores|alice|bob|ties|excess|R = .*)$'; }
expect_via headings 0 formula --heads 0.6 --columns asymptotic
expect_via headings 4 formula --columns asymptotic
expect_via headings 5 formula --columns name

# ---- LaTeX, exactly. Nothing reads it back, so each rule of the writer has its line here.

display() { sed -n '/textbf/,/end{flalign/p' | sed '1d; $d'; }
# Litt's ties are about 1/sqrt(pi n), by Part II.
expect_via display '  &p(n) \sim \frac{1}{\sqrt{\pi\,n}}' \
  formula --rows ties --terms 1 --columns asymptotic --format latex
# H against T ties with probability C(n, n/2)/2^n, which for even n is about 2/sqrt(2 pi n).
expect_via display '  &p(n) \sim \frac{1}{\sqrt{2\,\pi\,n}} + \frac{(-1)^{n}\,(1)}{\sqrt{2\,\pi\,n}}' \
  formula --alice H --bob T --rows ties --terms 1 --columns asymptotic --format latex
expect_via display '  &F = \frac{1}{\sqrt{R}}' \
  formula --alice H --bob T --rows ties --columns generating_function --format latex
# A root too long for a radical sign becomes a power. Here r is 4 w Psi, with 54 digits below.
expect_match '\\biggr\)\^\{1/2\}' \
  formula --faces 9 --alice 1^57 --bob 2^57 --rows ties --terms 1 --columns asymptotic --format latex
run formula --format latex --check
matches "$ERR" 'before its layout'

# ---- Rejections and hints

rejects 'at most 128 states, and it has 129' formula --alice H^64,T^64 --bob HTHH
rejects '--terms.* 1 to 50' formula --terms 51
rejects 'wins does not take --terms, which is for formula' wins 5 --terms 2
rejects 'bfile' formula --format bfile
for guess in --recurrence gf asymptotics; do
  rejects 'try: .*litt.? formula$' "$guess"
  rejects 'try: .*litt.? formula --alice HHH$' wins 100 "$guess" --alice HHH
done

# An expansion whose r is too small for a double is still an expansion; and one that a rare face
# barely keeps from being periodic is not held against n = 10^18.
expect_match 'An asymptotic expansion is of' formula --alice H^18TT --bob H^17THT \
  --weights 1,999999999999999999 --rows ties --terms 1 --columns name
expect_checked 'not the asymptotics' formula --alice 1 --bob 2 --faces 3 --rows ties \
  --weights 10000000000000000,10000000000000000,1

# What a row lacks is said.
expect_match 'no asymptotic expansion' formula --score 0 --columns asymptotic
expect_match 'no generating function' formula --alice HH,TT --bob HT --rows bob --columns generating_function
