# Lists the commands whose output the paper uses: "FILE COMMAND" once for each
# \run{FILE}{COMMAND} or \runinline{FILE}{COMMAND} of any PDF.
#
#   awk -f paper/runs.awk litt.nw
#
# The line "See \run{ten.txt}{litt 10}." gives "ten.txt litt 10".

!/^%/ {
  rest = $0
  while (match(rest, /\\run(inline)?[{][^}]*[}][{][^}]*[}]/)) {
    call = substr(rest, RSTART, RLENGTH)
    rest = substr(rest, RSTART + RLENGTH)
    split(call, field, /[{}]+/)
    run = field[2] " " field[3]
    if (!(run in seen)) print run
    seen[run] = 1
  }
}
