# Says where a page may end inside a chunk, by TeX's penalty for a break before each line. These
# are functions for the weaver. The best place is between two functions, and the next best is a
# blank line. A break between two statements costs about as much as leaving a seventh of the page
# empty, so TeX takes one only to avoid a larger hole. It never parts the first or the last
# few lines of a function from the rest.

BEGIN {
  FEW_LINES = 3

  BETWEEN_FUNCTIONS = 50
  AFTER_BLANK_LINE = 200
  BETWEEN_STATEMENTS = 600
  WITHIN_STATEMENT = 1200
  NEVER = 10000
}

# A unit is a function or declaration. It starts in the first column, and takes along a
# comment above it.
function starts_unit(line) {
  return text[line] ~ /^[^ }]/ && text[line - 1] !~ /^\/\*|\\$/
}

# The cost of a break before a line of the unit that runs from first to last.
function penalty_within(line, first, last) {
  if (line < first + FEW_LINES || line > last + 1 - FEW_LINES) return NEVER
  if (text[line] == "" || text[line] ~ /^ *}/) return NEVER
  if (text[line - 1] == "") return AFTER_BLANK_LINE
  return text[line - 1] ~ /([;}]|\*\/)$/ ? BETWEEN_STATEMENTS : WITHIN_STATEMENT
}

# Fills penalty[] for the lines of chunk n.
function find_penalties(n,    top, bottom, first, following, last, line) {
  top = first_line[n] + 1
  bottom = last_line[n]
  for (first = top; first <= bottom; first = following) {
    following = first + 1
    while (following <= bottom && !starts_unit(following)) following++
    last = following - 1
    while (last > first && text[last] == "") last--
    penalty[first] = text[first - 1] == "" ? BETWEEN_FUNCTIONS : BETWEEN_STATEMENTS
    for (line = first + 1; line < following; line++)
      penalty[line] = penalty_within(line, first, last)
  }
  for (line = top; line <= bottom; line++)
    if (line < top + FEW_LINES || line > bottom + 1 - FEW_LINES) penalty[line] = NEVER
}
