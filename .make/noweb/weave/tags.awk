# Prints an editor's tags, in the format of ctags, for the identifiers and chunks of a source.
#
#   sh .make/noweb/read.sh litt.nw -f .make/noweb/weave/declarations.awk -f .make/noweb/weave/tags.awk
#
# The tag of `max` is its name, litt.nw and /^static inline long max(...$/, with tabs between. A
# search still works after the lines have moved. So we give a line's number only if its text
# occurs twice, or may have had an escape, as in @<<, that the reader has removed.

function as_written(line) {
  return line in chunk_at ? "<<" name_of[chunk_at[line]] ">>=" : text[line]
}

function tag(name, line,    pattern) {
  pattern = as_written(line)
  if (copies[pattern] > 1 || text[line] ~ "<<|>>|" USE) pattern = line
  else {
    gsub(/[\\\/]/, "\\\\&", pattern)
    pattern = "/^" pattern "$/"
  }
  print name "\t" source "\t" pattern
}

END {
  for (line = 1; line < lines; line++) copies[as_written(line)]++
  for (n = 1; n <= chunks; n++) tag(name_of[n], first_line[n])
  for (key in defining_line) {
    split(key, field, SUBSEP)
    tag(field[1], defining_line[key])
  }
}
