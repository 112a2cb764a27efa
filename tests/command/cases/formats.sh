# shellcheck shell=bash
# The five formats, --columns and --digits. The expected cells come from the definition.

wins=$(true_wins 0 10)
dist=$(true_dist 0 6)
classes=$(true_classes 0 6)
scores=$(true_scores 3 3)
read -ra sequences <<<"$(pick sequence <<<"$scores" | body | xargs)"

# The answer to the puzzle, which published.sh ties to the printed probabilities.
alice=580127949239420834381088427404
bob=615866238418960422359689555420
ties=71656412569848144755925222552
excess=35738289179539587978601128016
total=1267650600228229401496703205376
hundred=$(lines n,alice,bob,ties,total,excess,p_alice,p_bob,p_tie \
  "100,$alice,$bob,$ties,$total,$excess,0.4576402592,0.4858327983,0.0565269425")

# times_power FACTOR POWER NUMBER multiplies by FACTOR^POWER, digit by digit.
times_power() {
  awk -v factor="$1" -v power="$2" -v x="$3" 'BEGIN {
    while (power--) {
      product = ""
      for (i = length(x); i > 0; i--) {
        carry += substr(x, i, 1) * factor
        product = carry % 10 product
        carry = int(carry / 10)
      }
      x = (carry ? carry : "") product
      carry = 0
    }
    print x
  }'
}
long=$(times_power 2 200 1)

# ---- CSV, b-file and --columns

expect "$hundred" 100 --format csv
expect "$hundred" --format csv wins 100
for columns in bob p_tie,n excess,total,alice; do
  expect "$(pick "$columns" <<<"$wins")" 0..10 --columns "$columns" --format csv
done
expect "$(pick count,score <<<"$dist")" dist 0..6 --columns count,score --format csv
expect "$(pick t4,h1 <<<"$classes")" classes 0..6 --columns t4,h1 --format csv
expect "$(pick signature,bob <<<"$scores")" \
  score "${sequences[@]}" --columns signature,bob --format csv
expect "$(lines n,leader 2,neither 3,Bob)" 2..3 --columns n,leader --format csv
expect "$(true_dist 4 4 | awk -F, 'NR > 1 { printf "%.4f\n", $5 / 16 } NR == 1 {
  print "probability" }')" dist 4 --columns probability --digits 4 --format csv

wanted=$(pick n,bob <<<"$wins" | body | tr , ' ')
expect "$wanted" 0..10 --columns bob --format bfile
expect "$wanted" 0..10 --columns n,bob --format bfile
expect "200 $long" 200 --columns total --format bfile
expect_rows "$long" 200 --columns total

# ---- JSON, compared without its white space

compact() { tr -d ' \n'; }
# as_json NUMBERS: every column is a string but those that match NUMBERS.
as_json() {
  awk -F, -v numbers="^($1)\$" '
    NR == 1 { split($0, name); printf "["; next }
    {
      printf "%s{", (NR > 2 ? "," : "")
      for (i = 1; i <= NF; i++) {
        quote = name[i] ~ numbers ? "" : "\""
        printf "\"%s\":%s%s", name[i], quote $i quote, (i < NF ? "," : "}")
      }
    }
    END { print "]" }'
}
expect_via compact "$(as_json n <<<"$wins")" 0..10 --format json
expect_via compact "$(as_json n <<<"$hundred")" 100 --format json
expect_via compact "$(as_json 'n|score' <<<"$dist")" dist 0..6 --format json
expect_via compact "$(as_json n <<<"$classes")" classes 0..6 --format json
expect_via compact "$(as_json 'alice|bob|score' <<<"$scores")" \
  score "${sequences[@]}" --format json
expect_via compact "[{\"total\":\"$long\",\"n\":200}]" 200 --columns total,n --format json
expect_via compact '[]' list 2 --signature ++- --format json

# ---- LaTeX

# Prints the rows of a booktabs tabular as CSV, or what is wrong with its frame.
WIDE='^litt: this table is about [0-9]+ pt wide.*--columns'
latex_rows() {
  awk '
    { line[NR] = $0 }
    END {
      if (line[1] !~ /^\\begin[{]tabular[}][{][lcr]+[}]$/ || line[2] != "\\toprule" ||
          line[4] != "\\midrule" || line[NR - 1] != "\\bottomrule" ||
          line[NR] != "\\end{tabular}") print "not a booktabs tabular"
      width = length(line[1]) - length("\\begin{tabular}{}")
      for (i = 3; i < NR - 1; i++) {
        if (i == 4) continue
        row = line[i]
        if (!sub(/ \\\\$/, "", row) || gsub(/ & /, ",", row) != width - 1 ||
            gsub(/[$]/, "", row) % 2 || gsub(/[{]/, "", row) != gsub(/[}]/, "", row))
          print "malformed: " line[i]
        gsub(/\\texttt|\\,/, "", row)
        if (i > 3) print row
      }
    }'
}
WARNING=$WIDE expect_via latex_rows "$(body <<<"$wins")" 0..10 --format latex
expect_via latex_rows "$(body <<<"$dist")" dist 0..6 --format latex
expect_via latex_rows "$(body <<<"$classes")" classes 0..6 --format latex
expect_via latex_rows "$(body <<<"$scores")" score "${sequences[@]}" --format latex
expect_via latex_rows "200,$long" 200 --columns n,total --format latex
# TeX would set two minus signs as a dash, and stop at an underscore in a heading.
expect_match '-\{\}-' score HTHT --format latex
WARNING=$WIDE expect_match '^[^_]*$' 3 --format latex

# Levin's table for n = 3, with its margins.
levin=$(lines H,1,1,1,1,0,4 T,0,0,2,2,0,4 total,1,1,3,3,0,8)
expect_via latex_rows "$levin" classes 3 --format latex

# ---- Text

text_rows() { body | squeeze | tr ' ' ,; }
expect_via text_rows "$levin" classes 3
# In text each count has its probability beside it, which for so few tosses is exact.
expect_via text_rows "$(awk -F, 'NR > 1 { printf "%s,%.10f\n", $0, $5 / 2 ^ $1 }' <<<"$dist")" dist 0..6
expect_match $'\n3 +1 +1 +1 +0\\.1250000000\n' points 3 # HHT alone
expect_via text_rows "$(body <<<"$classes")" classes 0..6
expect_via text_rows "$(pick n,bob,p_bob <<<"$wins" | body)" 0..10 --columns n,bob,p_bob
expect_as '100 --format text' 100

grouped() { sed -E -e :more -e 's/([0-9])([0-9]{3})(,|$)/\1,\2\3/' -e 't more' <<<"$1"; }
expect_match "Bob leads, by 0\.0282 in probability.*margin is $(grouped $excess) " 100 --digits 4
expect_match $'\n'"Alice wins +$(grouped $alice) +0\.4576402592"$'\n' 100
expect_match $'\n'"Bob wins +$(grouped $bob) +0\.4858327983"$'\n' 100
expect_match $'\n'"Ties +$(grouped $ties) +0\.0565269425"$'\n' 100
expect_match 'neither player leads' 2
expect_match " ${long:0:6}[0-9]*\.\.\. \(${#long} digits\)" 200
# The cut comes after 40 digits: 2^132 has 40 and 2^133 has 41.
expect_match " $(grouped "$(times_power 2 132 1)") " 132
expect_match '\(41 digits\)' 133

# Prints in how many different ways the rows place the right ends of their cells.
alignments() {
  sed -E 's/[^ ]( |$)/|\1/g; s/[^|]/ /g' | sort -u | count_lines
}
expect_via alignments 1 0..30 --columns n,alice,excess,p_tie
expect_via alignments 1 dist 30
expect_via alignments 1 classes 2..30

# ---- --digits

# A count over 2^n ends in 5 at place n, so each of these meets exact halves.
for digits in 0 1 2 3 4 5 6 7 12; do
  expect "$(true_wins 0 8 "$digits")" 0..8 --digits "$digits" --format csv
done
# 1/4 rounds down to an even digit, 3/8 up, and 1/2 down to zero.
WARNING='not integers' expect '3 0.2' 3 --columns p_alice --digits 1 --format bfile
WARNING='not integers' expect '3 0.38' 3 --columns p_bob --digits 2 --format bfile
WARNING='not integers' expect '2 0' 2 --columns p_tie --digits 0 --format bfile
# Far more than a double holds: bob / 2^100 is bob * 5^100 / 10^100.
WARNING='not integers' expect "100 0.$(times_power 5 100 $bob)000" 100 --columns p_bob --digits 103 --format bfile
expect_match $'\nBob wins +3 +0\\.375\n' 3 --digits 3

# The user's locale changes neither the decimal point nor the grouping.
for locale in C.UTF-8 de_DE.UTF-8; do
  run_line "env LC_ALL=$locale litt 100 --format csv"
  succeeded && same "$OUT" "$hundred"
done

# 2^3305 has 995 digits, and 2^3306 has 996.
expect_match '^3305 [0-9]+$' 3305 --columns total --format bfile
WARNING='1,000 characters' expect_via count_lines 9 3301..3309 --columns total --format bfile

# The OEIS wants consecutive indices. The totals are powers of two.
WARNING='not consecutive' expect "$(lines '1 2' '3 8' '5 32')" 1..5..2 --columns total --format bfile
WARNING='not consecutive' expect "$(lines '2 4' '1 2')" 2 1 --columns total --format bfile
expect "$(lines '1 2' '2 4' '3 8')" 1 2..3 --columns total --format bfile

# An exact ratio may be an integer, and then the OEIS takes it. In Litt's game the mean score is 0.
expect "$(lines '1 0' '2 0')" moments 1..2 --columns mean_score --digits exact --format bfile
WARNING='not integers' expect '2 1/4' moments 2 --columns mean_bob --digits exact --format bfile
