# shellcheck shell=bash
# Reads and writes that fail, and readers that leave early.

# Short output fails at the last flush, and long output on the way.
for format in text csv json latex; do
  STDOUT=/dev/full fails 'write.*No space' 3 --format "$format"
done
STDOUT=/dev/full fails write 3 --columns bob --format bfile
STDOUT=/dev/full fails write dist 1..100 --format csv
STDOUT=/dev/full fails write classes 3
STDOUT=/dev/full fails write score THHHT
STDOUT=/dev/full fails write partner HH
STDOUT=/dev/full fails write --help
STDOUT=/dev/full fails write --version
# This list has about 10^20 rows: it ends only if the failure stops it.
STDOUT=/dev/full fails write list 500 --signature ---------- --format csv

run_line 'litt 3 >&-'
complained 1 write
# Some systems let a program read a folder.
on_linux && STDIN=$WORK fails read score -

# Each prints far more than a pipe holds. A parent may leave SIGPIPE ignored, or not.
for prefix in '' "trap '' PIPE; "; do
  run_line "${prefix}litt dist 0..300 --format csv | head -n 2"
  succeeded && same "$OUT" "$(true_dist 0 0)"
  run_line "${prefix}litt 0..1000 --columns total --format bfile | head -n 2"
  succeeded && same "$OUT" $'0 1\n1 2'
  run_line "${prefix}litt list 500 --signature ---------- --columns score | head -n 2"
  succeeded && same "$(squeeze <<<"$OUT")" $'score\n-10'
done
