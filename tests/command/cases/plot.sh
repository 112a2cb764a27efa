# shellcheck shell=bash
# The charts, against the definition and against one another.

bars() { awk '/\|/ { print $1, $2, $3 }'; }
# true_bars reads the rows of dist, and prints those bars for the bins in BINS.
true_bars() {
  awk -F, -v bins="$BINS" '
    { count[$2] = $NF; total += $NF }
    END {
      n = split(bins, bin, " ")
      for (i = 1; i <= n; i++) {
        last = split(bin[i], end, /\.\./)
        for (sum = s = 0; end[1] + s <= end[last]; s++) sum += count[end[1] + s]
        share = sum / total < 0.0005 ? "<0.1" : sprintf("%.1f", 100 * sum / total)
        print (end[1] < 0 ? "Bob" : end[1] > 0 ? "Alice" : "tie"), bin[i], share "%"
      }
    }'
}

expect_via bars "$(true_dist 5 5 | body | BINS='-2 -1 0 1 2 3 4' true_bars)" dist 5 --plot
wanted=$(true_dist 14 14 | body | BINS='-6..-5 -4..-3 -2..-1 0 1..2 3..4' true_bars)
for method in auto transfer fourier; do
  LINES=10 expect_via bars "$wanted" dist 14 --plot --score -6..4 --method $method
done
expect_as 'dist 900 --plot --heads 0.6 --method transfer' dist 900 --plot --heads 0.6 --method fourier
expect_via bars 'Alice 4 100%' dist 5 --plot --heads 1
expect_match 'Alice 4 >99.9%' dist 5 --plot --heads 0.99999999999999999

# A label is rounded half to even, like any number. HHT against THH is decided by the first and
# last two tosses, and gives each player 3/16. Five tosses give 1/32, 2/32 and 10/32 as well.
for line in 100 '100 --method transfer' '100 --method fourier' 1e15; do
  read -ra words <<<"$line"
  expect_via bars "$(lines 'Bob -1 18.8%' 'tie 0 62.5%' 'Alice 1 18.8%')" \
    dist "${words[@]}" --alice HHT --bob THH --plot
done
for method in transfer fourier; do
  expect_via bars "$(true_dist 4 4 | body | BINS='-2 -1 0 1 2 3' true_bars)" dist 4 --plot --method $method
  expect_match 'Bob +-2 +6\.2% ' dist 4 --plot --method $method
done

# Only an impossible score has 0%, under either method. An odd number of tosses cannot tie H with T.
for method in transfer fourier; do
  expect_match 'tie +0 +0% ' dist 1001 --alice H --bob T --plot --method $method
  expect_match '-17 +0% .*Other scores: 100%' dist 20 --alice H --bob T --plot --score -17 --method $method
done

# The bars of a bell curve rise to one peak and fall again, and the tie's is no exception: it is
# within a tenth of a neighbour's. H against T has only every second score.
shape() {
  awk -F'|' '/\|/ { size[++n] = length($2); if (/^tie/) tie = n }
    END {
      for (i = 2; i <= n; i++) {
        if (size[i] < size[i - 1]) fallen = 1
        if (size[i] > size[i - 1] && fallen) print "a notch before bar " i
      }
      print (size[tie] > 1.1 * size[tie - 1] ? "a spike" : "smooth")
    }'
}
for line in 100 1000 1e18 '100 --alice H --bob T' '1e9 --alice H --bob T' '300 --alice HHH --bob HTT'; do
  read -ra words <<<"$line"
  expect_via shape smooth dist "${words[@]}" --plot
done
expect_match 'a bar is that probability per score' dist 100 --plot

# TTT, TTH; HTH, THT, HTT; THH; HHT; HHH.
cloud() { sed -n 's/^ *\([0-9]*\) |\(.\)/\1 \2/p'; }
expect_via cloud "$(lines '1 BB==' '0 ==aaaa')" points 3 --plot
expect_as 'points 40 --plot --method transfer' points 40 --plot

# One screen, in plain ASCII, with room for the prompt.
screenful() { awk '/[^ -~]/ || length > 80 { bad = 1 } END { print (NR < 24 && !bad) }'; }
for line in 'dist 0' 'dist 1' 'dist 1e18' 'dist 1e17 --heads 0.9 --circular' 'dist 1e6 --alice H^20 --bob none' \
  'dist 99 --score 1e18..' 'dist 99 --score -1e18..1e18' 'dist 50 --alice H^64,T^64 --bob HTH^62,THT^62' \
  'points 0' 'points 2000' 'points 60 --heads 0.3 --circular' 'points 30 --alice none'; do
  read -ra words <<<"$line"
  expect_via screenful 1 "${words[@]}" --plot
done
expect_checked . dist 1e9 --plot
expect_checked . points 30 --plot

rejects 'plot.*one length' dist 3..4 --plot
rejects 'plot.*format' points 3 --plot --format csv
rejects 'plot.*--columns' dist 3 --plot --columns n
rejects 'needs several lengths' 3 --plot
rejects limit points 1e6 --plot

# ---- Tails, and texts

# Tiny bars have labels of two digits, and the longest fills the line. For 20 tosses the scores
# 17, 18 and 19 have the sequences H^19 T and T^2 H^18, then T H^19, and H^20.
for method in auto fourier; do
  expect_via bars "$(lines 'Alice 17 1.9e-6' 'Alice 18 9.5e-7' 'Alice 19 9.5e-7')" \
    dist 20 --plot --score 17..19 --method $method
done
longest_line() { awk '/#/ && length > most { most = length } END { print most }'; }
expect_via longest_line 80 dist 100 --score 70..80 --plot
expect_as 'dist 1000 --score 400..500 --plot --method transfer' dist 1000 --score 400..500 --plot --method fourier
expect_match 'unit of height is [0-9.]+e-[0-9]+.*V1[2-9][0-9]\.[0-9]H[0-9.]+z" fill="#e69f00"' \
  dist 1000 --score 400..500 --plot --format svg
expect_match 'Alice 100\.\..* 0% \|.*\.\.200 +0% \|' dist 20 --score 100..200 --plot

# The lead is about 1 / (2 sqrt(pi n)).
expect_match 'where it is 8.92e-6' 1e9..1e10..1e9 --plot

texts() { sed -n 's/^<text[^>]*>\(.*\)<.text>$/\1/p'; }
longest_text() { texts | awk 'length > most { most = length } END { print (most <= 110) }'; }
expect_via longest_text 1 dist 30 --alice H^64 --bob T^63H --plot --format svg
joined_texts() { texts | tr -d '\n' | grep -c 'A = 3, C = 2, G = 2, T = 3\.'; }
expect_via joined_texts 1 dist 30 --letters ACGT --alice CG --bob GC --weights .3,.2,.2,.3 --plot --format svg
negative_texts() { texts | awk '/^-/ { count++ } END { print count + 0 }'; }
expect_via negative_texts 0 points 20 --plot --format svg
rejects 'end with > FILE' 1..50 --plot --output x.svg

# A generous range is cut down to the scores within reach, and an open one goes on into its tail.
expect_match $'Alice +15[ .].*Alice +19[ .]' dist 20 --score 15..2000 --plot
expect_match $'Alice +30 .*Alice +31[ .].*Alice +4[01][ .]' dist 100 --score 30.. --plot
expect_match $'Bob +-50[ .].*Bob +-40 ' dist 100 --score ..-40 --plot
# The bulk is within reach at any length: with these heads Alice nearly always wins.
expect_match 'Other scores: <0\.1%' dist 1e18 --plot --heads 0.9 --score 0..
