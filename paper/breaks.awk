# A noweb filter that says where a page may end inside a code chunk: gladly after a blank
# line, never in a chunk's first or last two lines, and never just before a closing brace.

/^@begin code/ {
  in_code = 1
  count = lines = 0
  split("", text)
}
!in_code {
  print
  next
}
{ held[++count] = $0 }
/^@(text|literal|use) / { text[lines] = text[lines] substr($0, index($0, " ") + 1) }
$0 == "@nl" { lines++ }

# Line 0 is the chunk's name, and the last line of code is number lines - 1.
function penalty(line) {
  if (line < 3 || line > lines - 3 || text[line] ~ /^ *(}|$)/) return 10000
  if (text[line] ~ /^ *\{/) return 5000 # within a table of data
  return text[line - 1] == "" ? -100 : 400
}

/^@end code/ {
  in_code = line = 0
  for (i = 1; i <= count; i++) {
    print held[i]
    if (held[i] == "@nl" && ++line < lines) print "@literal \\codeline{" penalty(line) "}"
  }
}
