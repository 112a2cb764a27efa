# shellcheck shell=bash
# A script written against a release keeps working: the same bytes and the same exit status.

# These were failures, with no output. They have answers now, which other files test.
now_answered() {
  [[ $* == 'list 8 --format csv' || $* == 'wins 1e9 --alice HH,HTH --bob TT,THT --columns leader --format csv' ]]
}

for record in "$ROOT"/tests/command/released/*.txt; do
  while IFS= read -r line; do
    case $line in
      '#'*) ;;
      '$ '*) read -ra words <<<"${line:2}" && wanted='' ;;
      '? '*) ! now_answered "${words[@]}" && run "${words[@]}" && same "$OUT? $STATUS" "$wanted$line" ;;
      *) wanted+=$line$'\n' ;;
    esac
  done <"$record"
done
