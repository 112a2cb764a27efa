# shellcheck shell=bash
# Assertions for the cases on files of tosses. The text of a file is given in printf's escapes:
#
#   holds 'HHT TH' 'Tosses\nHHT\nTH\n'
#
# Prefix NOTE=REGEX to say what the note on standard error must match; any note will do otherwise.

file=$WORK/tosses.txt
NOTE='^litt: read '

# holds 'SEQUENCE ...' TEXT OPTION...: the file is read as these sequences, with no names.
holds() {
  printf %b "$2" >"$file"
  WARNING=$NOTE expect_via first_entries "sequence $1" score "$file" "${@:3}" --format csv
}

# whole 'SEQUENCE ...' TEXT OPTION...: likewise, and with no note.
whole() { NOTE='' holds "$@"; }

# names 'NAME=SEQUENCE ...' TEXT OPTION...: it is read as these sequences, with these names.
names() {
  printf %b "$2" >"$file"
  WARNING=$NOTE expect_via named_entries "name=sequence $1" score "$file" "${@:3}" --format csv
}

# spoilt REGEX TEXT OPTION...: it is rejected, with a message that matches.
spoilt() {
  printf %b "$2" >"$file"
  STDIN=$file rejects "$1" score - "${@:3}"
}

# Filters that put the first column of a CSV table, or the first two, on one line.
first_entries() { cut -d, -f1 | paste -s -d ' ' -; }
named_entries() { cut -d, -f1,2 | tr , = | paste -s -d ' ' -; }
