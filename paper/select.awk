# Keeps the text that can belong to note.pdf: the first volume, less what is only for litt.pdf.
#
#   awk -f paper/select.awk litt.nw
#
# Of the five lines "\ifcode", "A", "\else", "B" and "\fi", this prints only "B". The three
# commands must stand alone on their lines; TeX decides the conditionals in running text.

function fail(line, message) {
  print FILENAME ":" line ": " message >"/dev/stderr"
  failed = 1
}

{ sub(/\r$/, "") }
/^\\ifcode *$/ {
  if (opened) fail(FNR, "\\ifcode inside another")
  opened = FNR # kept for the message, if it is never closed
  hidden = 1
  next
}
opened && /^\\else *$/ {
  hidden = 0
  next
}
opened && /^\\fi *$/ {
  opened = hidden = 0
  next
}
!hidden { print }
/^\\end\{document\}/ { exit }

END {
  if (opened) fail(opened, "\\ifcode has no \\fi alone on a line")
  exit failed
}
