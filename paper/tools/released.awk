# Fails unless each claim keeps the number that it had in a release, where others may cite it.
#
#   awk -f paper/tools/released.awk paper/released.txt build/paper/note-last.aux
#
# With "thm:a 3" in the first file and \newlabel{thm:a}{{4}{7}} in the second, it says
# "thm:a was released as number 3, but is now 4".

FILENAME == ARGV[1] && !/^#/ { wanted[$1] = $2 }

FILENAME == ARGV[2] && /^\\newlabel[{]/ {
  split($0, field, /[{}]+/)
  found[field[2]] = field[3]
}

END {
  for (label in wanted) {
    if (found[label] "" == wanted[label] "") continue # as text, since 4.1 is not 4.10
    print label " was released as number " wanted[label] ", but is now " \
      (found[label] == "" ? "gone" : found[label]) >"/dev/stderr"
    failed = 1
  }
  exit failed
}
