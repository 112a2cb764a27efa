# usage: awk -f released.awk released.txt note.aux
# Fails unless each label of released.txt, such as "thm:every 10", still has its number.

FILENAME == ARGV[1] && !/^#/ { wanted[$1] = $2 }

FILENAME == ARGV[2] && /^\\newlabel[{]/ {
  split($0, field, /[{}]+/)
  found[field[2]] = field[3]
}

END {
  for (label in wanted) {
    if (found[label] "" == wanted[label] "") continue
    print label " was released as number " wanted[label] ", but is now " \
      (found[label] == "" ? "gone" : found[label]) >"/dev/stderr"
    failed = 1
  }
  exit failed
}
