# shellcheck shell=bash
# A script written against a release keeps working: the same bytes and the same exit status.

# These were failures, with no output. They have answers now, which other files test.
now_answered() {
  case $* in
    'list 8 --format csv' | 'dist '[35]' --columns count --format bfile') ;;
    'wins 1e9 --alice HH,HTH --bob TT,THT --columns leader --format csv') ;;
    *) return 1 ;;
  esac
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
