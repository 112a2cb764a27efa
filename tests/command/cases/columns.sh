# shellcheck shell=bash
# Every column of every command passes --check. The commands, their examples and their columns
# are read from the help, which comes from the program's own tables; so a new one is covered.

run help all
if succeeded; then
  manual=$OUT
  # A line for each command: its name, and then its columns.
  all_columns=$(awk '
    /^Columns/ { listing = 1; next }
    /^$/ { listing = 0 }
    listing { gsub(/[][,]/, " "); printf "%s%s", (/^  [a-z]/ ? "\n" : " "), $0 }' <<<"$manual")
  while read -r name columns; do
    [[ $name ]] || continue
    run "$name" --help
    [[ $OUT == *$'\n  --check '* ]] || continue
    variants=('')
    if [[ $OUT == *$'\n  --heads '* ]]; then variants+=('--heads 2/3'); fi
    read -ra example <<<"$(sed -n "s/^  litt $name//p" <<<"$manual" | sed 1q)"
    for column in $columns; do
      for variant in "${variants[@]}"; do
        # shellcheck disable=SC2086 # an option and its value
        expect_checked . "$name" ${example[@]+"${example[@]}"} $variant --columns "$column" --format csv
      done
    done
  done <<<"$all_columns"
  same "$(grep -c . <<<"$all_columns")" "$(sed -n '/^Commands:/,/^$/p' <<<"$manual" | grep -c '^  ')"
fi
