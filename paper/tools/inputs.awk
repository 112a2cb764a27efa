# Lists the files that a document needs beside it, from the record that TeX keeps of a run.
#
#   awk -f paper/tools/inputs.awk build/paper/note.fls
#
# The line "INPUT ./data/numbers.tex" gives "data/numbers.tex". Left out are the files of
# the TeX installation, whose paths are absolute, and those that the run itself writes.

{
  file = substr($0, length($1) + 2)
  sub(/^\.\//, "", file)
}
$1 == "INPUT" && file !~ /^\// { was_read[file] = 1 }
$1 == "OUTPUT" { was_written[file] = 1 }

END {
  for (file in was_read)
    if (!(file in was_written)) print file
}
