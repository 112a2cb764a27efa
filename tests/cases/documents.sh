# shellcheck shell=bash
# What --help, CITATION.cff and the README say of the command is true.

expect "litt $(sed -n 's/^version: *//p' "$ROOT/CITATION.cff")" --version

run --help
if succeeded; then
  help=$OUT
  for word in wins dist classes score list partner --format --columns --digits --score \
    --signature --last --method --threads --help --version enumerate transfer formula levin; do
    if [[ $help == *$'\n'"  $word "* ]]; then pass; else
      fail 'litt --help' "$help" "a line for $word"
    fi
  done
  expect "$help" -h
  expect "$help" 100 --help
  same "$(sed 24q <<<"$help" | grep -c -e '^  partner ' -e '^  litt 100$')" 2
  same "$(awk 'length > 80' <<<"$help")" ''

  # A command's help has the options that it takes, and no others.
  examples=$(grep '^  litt ' <<<"$help")
  commands=$(sed -n '/^Commands:/,/^$/s/^  \([a-z]*\).*/\1/p' <<<"$help")
  for name in $commands; do
    run "$name" --help
    succeeded && own=$OUT && expect "$own" help "$name"
    examples+=$'\n'$(grep "^  litt $name" <<<"$own")
    for option in --plot --circular --by=line --method=auto --last=H; do
      run "$name" "$option"
      same "$(grep -c "^  ${option%=*} " <<<"$own")" "$(grep -c -v -e 'does not take' -e '^$' <<<"${ERR:-taken}")"
    done
  done
  expect_match booktabs --help
  while IFS= read -r example; do
    run_line "$example"
    succeeded && pass
  done <<<"$examples"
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
