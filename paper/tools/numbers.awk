# Fails if a label or a citation has different numbers in litt.pdf and the note, so that a
# reader may cite either.
#
#   awk -f paper/tools/numbers.awk build/paper/litt-last.aux build/paper/note-last.aux
#
# With \newlabel{thm:a}{{3}{7}} in the first file and \newlabel{thm:a}{{4}{7}} in the second,
# it says "label thm:a is 3 in litt.pdf but 4 in note.pdf".

BEGIN { FS = "[{}]+" }

/^\\(newlabel|bibcite)[{]/ {
  key = ($1 == "\\bibcite" ? "citation " : "label ") $2
  printed = $3 "" # compared as text, since 4.1 is not 4.10
  if (FILENAME == ARGV[1]) number[key] = printed
  else if (key in number && number[key] != printed) {
    print key " is " number[key] " in litt.pdf but " $3 " in note.pdf" >"/dev/stderr"
    failed = 1
  }
}

END { exit failed }
