# shellcheck shell=bash
# The methods recurrence and split, and auto's choice between them, for Litt's game.

wins=$(true_wins 0 8)
dist=$(true_dist 0 8)
classes=$(true_classes 0 8)
for method in recurrence split; do
  expect "$wins" wins 0..8 --method "$method" --format csv
  expect "$dist" dist 0..8 --method "$method" --format csv
  expect "$classes" classes 0..8 --method "$method" --format csv
done

# Ranges that start high, on both sides of the points where auto changes method.
agree_on 'transfer recurrence split' wins 60..130
agree_on 'transfer recurrence split' dist 63..65
agree_on 'transfer recurrence split' classes 127..129
agree_on 'formula recurrence split auto' wins 999..1001
agree_on 'formula recurrence split auto' wins 2001
agree_on 'formula recurrence split auto' dist 1999..2001 --score -2
agree_on 'recurrence split auto' wins 9000..9010

# At n = 201 the scores run from -100 to 200.
for score in -100 -37 0 1 200; do
  agree_on 'transfer recurrence split' dist 201 --score "$score"
done
for score in -37 58; do
  agree_on 'transfer recurrence split' dist 50..90 --score "$score"
done
for method in recurrence split; do
  for score in -1501 3000 -1000000000; do
    expect_rows "3000,$score,0,0,0" dist 3000 --score "$score" --method "$method"
  done
done

# Long sums are shared among threads, and so is the decimal conversion of a long table.
for question in 'wins 30000' 'dist 400'; do
  read -ra words <<<"$question"
  run "${words[@]}" --method recurrence --threads 1 --format csv
  succeeded || continue
  wanted=$OUT
  for threads in 1 2 3 8; do
    expect "$wanted" "${words[@]}" --threads "$threads" --format csv
  done
done
expect_as 'dist 30000 --score -7 --method recurrence --format csv' \
  dist 30000 --score -7 --method split --threads 3 --format csv

rejects 'limit.*recurrence.*2000000' 2000001 --method recurrence
rejects 'limit.*split.*2000' dist 2001 --method split
rejects 'limit.*200000000' 200000001 --format csv
