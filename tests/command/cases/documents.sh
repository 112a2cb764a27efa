# shellcheck shell=bash
# What the help, CITATION.cff and the README say of the command is true.

expect "litt $(sed -n 's/^version: *//p' "$ROOT/CITATION.cff")" --version

# The overview is short, starts with the commands and examples, and says where the rest is.
run --help
if succeeded; then
  overview=$OUT
  expect "$overview" -h
  expect "$overview" help
  expect "$overview" 100 --help
  same "$(awk 'END { print (NR <= 60) }' <<<"$overview")" 1
  same "$(sed 24q <<<"$overview" | grep -c -e '^  partner ' -e '^  litt 100$')" 2
  same "$(grep -c -e 'litt COMMAND --help' -e 'litt help all' <<<"$overview")" 2
fi

run help all
if succeeded; then
  manual=$OUT
  for word in wins dist classes score list partner --format --columns --digits --score \
    --signature --last --method --threads --help --version enumerate transfer formula levin; do
    if [[ $manual == *$'\n'"  $word "* ]]; then pass; else
      fail 'litt help all' "$manual" "a line for $word"
    fi
  done
  # It names the LaTeX package of each command that the output uses.
  expect_match toprule 3 --columns bob --format latex
  matches "$manual" booktabs
  expect_match flalign formula --format latex
  matches "$manual" amsmath
  # Each option that it mentions exists.
  for option in $(tr -cs 'a-z-' '\n' <<<"$manual" | grep -e '^--[a-z]' | sort -u); do
    run wins 3 "$option"
    same "$(grep -c 'unknown option' <<<"$ERR")" 0
  done
  same "$(awk 'length > 80' <<<"$(lines "$overview" "$manual")")" ''
  # missing_from_manual TEXT prints its indented lines that the manual lacks.
  printf '%s\n' "$manual" >"$WORK/manual"
  missing_from_manual() { grep '^  ' <<<"$1" | grep -vxF -f "$WORK/manual"; }
  same "$(missing_from_manual "$overview")" ''

  # A command's help has the options that it takes, and no others.
  commands=$(sed -n '/^Commands:/,/^$/s/^  \([a-z]*\).*/\1/p' <<<"$manual")
  for name in $commands; do
    run "$name" --help
    succeeded && own=$OUT && expect "$own" help "$name"
    same "$(missing_from_manual "$(grep -v -e '^  --format' -e '^  --alice WORD ' -e '^  --score S ' <<<"$own")")" ''
    same "$(awk 'END { print (NR <= 50 && /litt help all/) }' <<<"$own")" 1
    # It offers a format unless that is rejected as such.
    read -ra example <<<"$(sed -n "s/^  litt $name//p" <<<"$own" | sed 1q)"
    run "$name" ${example[@]+"${example[@]}"} --format bfile
    same "$(grep -c -e '--format.* bfile$' <<<"$(grep '^  --' <<<"$own")")" "$(grep -c -v -e 'bfile is for' -e '^$' <<<"${ERR:-taken}")"
    same "$(grep -c '^  --format.* svg' <<<"$own")" "$(grep -c '^  --plot' <<<"$own")"
    same "$(grep -c -e "^  litt $name" -e '^Columns' <<<"$own" | awk '{ print ($1 >= 2) }')" 1
    for option in --plot --circular --by=line --method=auto --last=H; do
      run "$name" "$option"
      same "$(grep -c "^  ${option%=*} " <<<"$own")" "$(grep -c -v -e 'does not take' -e 'cannot be' -e '^$' <<<"${ERR:-taken}")"
    done
  done
  while IFS= read -r example; do
    run_line "$example"
    succeeded && pass
  done <<<"$(grep '^  litt ' <<<"$manual")"
fi

# In a console block, a command's output runs to the next prompt or the end of the block.
# A line of it that starts with "litt: " is a note on standard error.
if [[ -f $ROOT/README.md ]]; then
  in_console='' example='' shown='' note=''
  while IFS= read -r line || [[ $line ]]; do
    if [[ $line == '```'* || ($in_console && $line == '$ '*) ]]; then
      if [[ $example ]]; then
        run_line "$example"
        same "$ERR" "$note"
        ERR=''
        succeeded && same "$OUT" "$(printf %s "$shown")"
      fi
      example='' shown='' note=''
      case $line in
        '```console') in_console=1 ;;
        '```'*) in_console='' ;;
        '$ build/litt'*) example=${line:2} ;;
      esac
    elif [[ $line == 'litt: '* ]]; then
      note+=$line$'\n'
    else
      shown+=$line$'\n'
    fi
  done <"$ROOT/README.md"
fi

# A command's help has its usual columns, and no option that it rejects or ignores.
offered() { "$LITT" "$1" --help | sed -n "/^  --$2 /p"; }
same "$(offered race circular)$(offered formula digits)$(offered list significant)" '' 'options that do not apply'
matches "$(offered formula score)$(offered rank alice)$(offered race digits)" '^ +--score S .*--alice WORD .*--digits'
expect_match " $("$LITT" list 1 --format csv | sed -n 1p)\\[" list --help
