# shellcheck shell=bash
# Every method against the definition where that is in reach, and against the others beyond.

wins=$(true_wins 0 12)
dist=$(true_dist 0 12)
classes=$(true_classes 0 12)
for method in auto enumerate transfer formula levin; do
  expect "$wins" wins 0..12 --method "$method" --format csv
  expect "$dist" dist 0..12 --method "$method" --format csv
  expect "$classes" classes 0..12 --method "$method" --format csv
done

# One n need not take the path that a range takes.
for n in 0 1 2; do
  one_wins=$(grep -E "^(n|$n)," <<<"$wins")
  one_dist=$(grep -E "^(n|$n)," <<<"$dist")
  for method in auto enumerate transfer formula levin; do
    expect "$one_wins" wins "$n" --method "$method" --format csv
    expect "$one_dist" dist "$n" --method "$method" --format csv
  done
done

# One score over a range of n enters (4.2) and (4.4) at their ends; before that it counts 0.
for score in -7 -6 -1 0 1 9 12; do
  wanted=$(awk -F, -v s="$score" '
    NR == 1
    NR > 1 && $2 == s { row[$1] = $0 }
    END { for (n = 0; n <= 12; n++) print (n in row) ? row[n] : n "," s ",0,0,0" }' <<<"$dist")
  for method in auto enumerate transfer formula levin; do
    expect "$wanted" dist 0..12 --score "$score" --method "$method" --format csv
  done
done

# agree ARG...: the methods that reach past a machine word print what transfer prints.
agree() {
  local method wanted
  run "$@" --format csv --method transfer
  succeeded || return
  wanted=$OUT
  for method in auto formula levin; do
    expect "$wanted" "$@" --format csv --method "$method"
  done
}
for n in 63 64 65; do
  agree wins "$n"
  agree dist "$n"
done
agree wins 60..130
agree dist 62..66
agree classes 62..66
agree dist 62..130 --score -3
expect "$(lines '63 9223372036854775808' '64 18446744073709551616' '65 36893488147419103232')" \
  wins 63..65 --columns total --format bfile

# The ends of the ranges at n = 63, 64, 65, and one step outside. The top scores belong to
# H...H and H...HT alone. The lowest belong to HT...HT and HT...HTH, with a spare T, if the
# length leaves one, in front or after any HT.
while read -r score column at63 at64 at65; do
  for method in auto transfer formula levin; do
    expect "63 $at63"$'\n'"64 $at64"$'\n'"65 $at65" \
      dist 63..65 --score "$score" --columns "$column" --method "$method" --format bfile
  done
done <<'END'
64 heady 0 0 1
63 heady 0 1 1
65 count 0 0 0
62 taily 0 0 1
63 taily 0 0 0
-32 heady 0 0 1
-32 taily 0 1 33
-33 count 0 0 0
END

for threads in 1 3; do
  expect_as 'dist 17 --method transfer --format csv' \
    dist 17 --method enumerate --threads "$threads" --format csv
  expect_as 'wins 300 --method transfer --format csv' \
    wins 300 --method formula --threads "$threads" --format csv
done

expect_as 'wins 7' 7
expect_as 'wins 2..7' 2..7
