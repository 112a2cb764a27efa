# shellcheck shell=bash
# Reads the faults that run.sh plants, and applies one to the copy of litt.nw in WORK. After
# `read_edits FILE 3` on the lines
#
#   Doubling: the factor is wrong
#   - 2 * n
#   + 3 * n
#
# `edited 1` prints litt.nw with 3 * n in place of 2 * n. The head of edits.txt gives the format.

WHAT=()      # the description of each edit
OLD=()       # the code that it replaces
NEW=()       # the replacement
ARGUMENTS=() # the command whose --check must notice it, if any
FIRST=()     # the tests to try first

# read_edits FILE LINES appends to these arrays, from index 1. An edit has 3 lines or 4.
read_edits() {
  local line old new command='' first='' number
  while IFS= read -r line || [[ $line ]]; do
    [[ -z $line || $line == '#'* ]] && continue
    if [[ $line == '!' || $line == '! '* ]]; then
      first=${line:2}
      continue
    fi
    IFS= read -r old
    IFS= read -r new
    [[ $old == '- '?* && $new == '+ '* && ${old:2} != "${new:2}" ]] ||
      malformed "$line" 'a line "- OLD" and a different line "+ NEW"'
    if (($2 == 4)); then
      IFS= read -r command
      [[ $command == '$ '?* ]] || malformed "$line" 'a line "$ ARGUMENTS"'
    fi
    number=$((${#WHAT[@]} + 1))
    WHAT[number]=$line
    OLD[number]=${old:2}
    NEW[number]=${new:2}
    # shellcheck disable=SC2034 # for run.sh
    ARGUMENTS[number]=${command:2} FIRST[number]=$first
  done <"$1"
}

malformed() {
  echo "the edit \"$1\" needs $2" >&2
  exit 1
}

# tests_exist NAMES fails, and says why, unless each is a check of the harness or a case file.
tests_exist() {
  local name
  for name in $1; do
    [[ -f $ROOT/tests/command/cases/$name ]] && continue
    grep -qE "^(CHECK|PROOF)\($name," "$WORK/litt.nw" && continue
    echo "there is no test named $name"
    return 1
  done
}

# edited NUMBER prints litt.nw with that edit, and fails unless it applies exactly once.
# It keeps the number of lines, so that make compiles only the file that changed.
edited() {
  old=${OLD[$1]} new=${NEW[$1]} awk '
    function flush(    breaks) {
      for (; match(code, pattern); code = substr(code, RSTART + RLENGTH)) {
        breaks = substr(code, RSTART, RLENGTH)
        gsub(/[^\n]/, "", breaks)
        printf "%s%s%s", substr(code, 1, RSTART - 1), ENVIRON["new"], breaks
        found++
      }
      printf "%s", code
      code = ""
    }
    BEGIN {
      pattern = ENVIRON["old"]
      gsub(/[][\\.^$*+?(){}|]/, "\\\\&", pattern)
      gsub(/ +/, "[ \n]+", pattern)
    }
    /^@( |$)|^<<.*>>= *$/ {
      flush()
      in_code = /^</
      print
      next
    }
    in_code {
      code = code $0 "\n"
      next
    }
    { print }
    END {
      flush()
      if (found == 1) exit
      printf "\"%s\" occurs %d times in the code\n", ENVIRON["old"], found >"/dev/stderr"
      exit 1
    }' "$WORK/litt.nw"
}
