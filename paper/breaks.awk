# A noweb filter that says where a page may end. A short chunk stays whole, and so does any
# function that is under about half a page. Anything longer breaks gladly after a blank line,
# but never in its first or last few lines or just before a closing brace. A display stays
# with a chunk or gloss that follows it.
#
#   noweave -filter 'awk -f paper/breaks.awk' tests/mock.nw
#
# It reads and writes noweb's markup, and puts a penalty for TeX before each line of code. In
# a short chunk, "@nl" gains the line "@literal \codeline{10000}", which forbids a break.

BEGIN {
  SHORT_CHUNK = 15 # lines
  SHORT_UNIT = 32
  FEW = 4

  # The penalties for a break, from the best place to the worst.
  BETWEEN_SPACED_UNITS = -100
  BETWEEN_UNITS = 100
  AFTER_BLANK_LINE = 100
  BETWEEN_STATEMENTS = 400
  WITHIN_TABLE = 5000
  NEVER = 10000

  END_OF_DISPLAY = "(\\\\]|\\\\end[{]equation[*]?[}]) *$"
}

{ held[NR] = $0 }
/^@begin code/ {
  in_code = 1
  lines = 0
  split("", text)
}
/^@begin code|^@text \\gloss/ && display {
  sub(END_OF_DISPLAY, "\\keepdisplay&", held[display])
}
/^@(text|literal|use) ./ {
  display = 0 # or the number of the input line, while a display is the last thing seen
  if (!in_code && $0 ~ END_OF_DISPLAY) display = NR
  text[lines] = text[lines] substr($0, index($0, " ") + 1)
}
in_code && $0 == "@nl" { newline[++lines] = NR }

# A unit is a function or declaration. It starts in the first column, and takes along a
# comment above it.
function starts_unit(line) {
  return text[line] ~ /^([^ }\\]|\\[^}])/ && text[line - 1] !~ /^\\codecomment|\\$/
}

# The cost of a break before a line of the unit that runs from first to last.
function penalty(line, first, last) {
  if (lines - 1 <= SHORT_CHUNK || text[line] == "") return NEVER
  if (line <= FEW || line >= lines - FEW) return NEVER
  if (line == first) return text[line - 1] == "" ? BETWEEN_SPACED_UNITS : BETWEEN_UNITS
  if (last - first < SHORT_UNIT) return NEVER
  if (line < first + 2 || line > last - 2) return NEVER
  if (text[line] ~ /^ *}/) return NEVER
  if (text[line] ~ /^ *[{]/) return WITHIN_TABLE
  return text[line - 1] == "" ? AFTER_BLANK_LINE : BETWEEN_STATEMENTS
}

# Line 0 is the chunk's name, and the last line of code is number lines - 1.
/^@end code/ {
  in_code = 0
  for (first = 1; first < lines; first = following) {
    following = first + 1
    while (following < lines && !starts_unit(following)) following++
    last = following - 1
    while (last > first && text[last] == "") last--
    for (line = first; line < following; line++)
      held[newline[line]] = "@nl\n@literal \\codeline{" penalty(line, first, last) "}"
  }
}

END { for (n = 1; n <= NR; n++) print held[n] }
