# shellcheck shell=bash
# Rows stream in little memory, and a lack of memory is an ordinary failure.

# The lowest score of an even n belongs to HT...HT alone.
first_rows=$'n,score,heady,taily,count\n100000,-50000,0,1,1'
run_line 'litt dist 100000 --format csv | head -n 2'
succeeded && same "$OUT" "$first_rows"

# Only Linux is sure to enforce ulimit -v. A sanitizer reserves terabytes of addresses, and
# so cannot start under it.
can_limit() {
  on_linux || return
  if grep -qE '__(a|t|m|l|hwa)san_init' "$LITT"; then skip && return 1; fi
}

# The whole row would fill gigabytes.
if can_limit; then
  run_line 'ulimit -v 60000; litt dist 100000 --format csv | head -n 2'
  succeeded && same "$OUT" "$first_rows"
fi

# One count of 2e8 tosses takes 25 MB by itself. A header may come out, but no number.
for arguments in '2e8 --method split --threads 1' '2e8 --method split --threads 4' '2e8 --format csv' \
  'dist 2e8 --score 1 --format csv'; do
  can_limit || continue
  run_line "ulimit -v 20000; litt $arguments"
  [[ $OUT == *[0-9]* ]] || OUT=''
  complained 1 'out of memory'
done

if can_limit; then
  run_line 'yes HT 2>/dev/null | { ulimit -v 20000; litt score -; }'
  complained 1 'out of memory'
fi
