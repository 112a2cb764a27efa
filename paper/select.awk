# Keeps the text of one PDF: litt.pdf if program=1, and note.pdf if program=0.
#
#   awk -v program=0 -f paper/select.awk litt.nw
#
# Of the five lines "\ifprogram", "A", "\else", "B" and "\fi", this prints only "B". The three
# commands must stand alone on their lines; TeX decides the conditionals in running text.

function fail(line, message) {
  print FILENAME ":" line ": " message >"/dev/stderr"
  failed = 1
}

{ sub(/\r$/, "") }
/^\\ifprogram *$/ {
  if (opened) fail(FNR, "\\ifprogram inside another")
  opened = FNR # kept for the message, if it is never closed
  hidden = !program
  next
}
opened && /^\\else *$/ {
  hidden = program
  next
}
opened && /^\\fi *$/ {
  opened = hidden = 0
  next
}
!hidden { print }

END {
  if (opened) fail(opened, "\\ifprogram has no \\fi alone on a line")
  exit failed
}
