# shellcheck shell=bash
# --check leaves the answer alone and says on standard error which route confirmed it.

for method in enumerate levin transfer; do
  expect_checked 'neighbouring scores' wins 0..9 --method "$method"
done
expect_checked 'length before' dist 0..40 --format csv
expect_checked 'length before' classes 30
expect_checked 'toss-by-toss' dist 0..9 --faces 3 --alice 11,2 --bob 123 --circular
expect_checked 'toss-by-toss' wins 20 --alice HHT --bob HT --heads 2/3

for method in formula recurrence split; do
  expect_checked 'neighbouring scores' wins 0..70 --method "$method" --format csv
done
expect_checked 'neighbouring scores' 9000
expect_checked 'neighbouring scores' dist 3000..3002 --score -5 --format json
expect_checked 'neighbouring scores' dist 0..30 --score 12 --columns heady --format bfile

expect_checked 'toss-by-toss' wins 0..60 --alice HHH --bob HTT --format csv
expect_checked 'toss-by-toss' wins 50 --alice HTH --bob TTH --heads 51% --circular
expect_checked 'second recurrence.*confirmed.*n = [0-9]' wins 3000 --alice HHH --bob HTT --format csv
expect_checked 'second recurrence.*confirmed.*n = [0-9]' wins 3000 --alice HT --bob TH --heads 2/3 --circular

expect_checked 'scoring each sequence' score THHHT HTHT
expect_checked 'scoring each sequence' score HT H --alice HTHTH,HHH --bob T --circular
expect_checked 'scoring each sequence' list 8 --signature ++-
expect_checked 'scoring each sequence' partner 0011001100011

rejects 'check takes no value' 3 --check=yes
# An answer that was not delivered is not reported as checked.
STDOUT=/dev/full fails write 3 --check
STDOUT=/dev/full fails write 0..3 --check --format csv
STDOUT=/dev/full fails write score HH --check
