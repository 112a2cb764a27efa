# Prints the ledger, the paper's table of the checks that test its numbered statements. It
# fails if a statement has no check, or a check names no statement of the paper.
#
#   sh .make/noweb/read.sh litt.nw -v report=build/paper/checks.tsv -f .make/noweb/weave/ledger.awk
#
# The harness's report has a check a line, with tabs between its name, labels, kind,
# description and records. The check "sums, lem:a, sample, all scores, n|1|9" gives the row
#
#   \ledgercheck{sums} & \autoref{lem:a} & all scores; ${1\le n\le 9}$\\
#
# The rows are in the order in which the checks stand in the paper. Before them, each statement
# with a line \coq{...} has a row that says so.

# A record is NAME|LOW|HIGH for a range, or NAME|COUNT for a number of cases.
function typeset(record,    part) {
  if (split(record, part, "|") == 2) return part[2] "~" part[1]
  if (length(part[1]) > 1) return "$" number(part[2]) "$~to~$" number(part[3]) "$ " part[1]
  if (part[2] "" == part[3] "") return "${" part[1] "=" number(part[2]) "}$"
  return "${" number(part[2]) "\\le " part[1] "\\le " number(part[3]) "}$"
}

# A power of ten from 100000 on is written as a power.
function number(digits) {
  if (digits ~ /^100000+$/) return "10^{" (length(digits) - 1) "}"
  return digits
}

# Fills row[NAME] for a check of some statement, and checker_of[LABEL] for each of those.
function read_check(entry,    field, fields, label, count, i, links, covered) {
  fields = split(entry, field, "\t")
  count = split(field[2], label, " ")
  for (i = 1; i <= count; i++) {
    checker_of[label[i]] = field[1]
    links = links (i > 1 ? ", " : "") "\\autoref{" label[i] "}"
  }
  covered = (field[3] == "proof" ? "\\textbf{Proof:} " : "") field[4]
  for (i = 5; i <= fields; i++) covered = covered "; " typeset(field[i])
  if (count > 0) row[field[1]] = "\\ledgercheck{" field[1] "} & " links " & " covered "\\\\"
}

function coq_row(s,    names) {
  names = coq_names[s]
  gsub(/ /, ", ", names)
  return "\\textbf{Coq} & \\pageref{sec:coq} & \\autoref{" label_of[s] "} & " \
    "every case, as \\code{\\detokenize{" names "}}\\\\"
}

END {
  while ((getline entry <report) > 0) read_check(entry)
  print "\\begin{ledger}"
  for (s = 1; s <= statements; s++) if (s in coq_names) print coq_row(s)
  for (line = 1; line < lines; line++) {
    if (!(line in check_at)) continue
    line_of_check[check_at[line]] = line
    if (check_at[line] in row) print row[check_at[line]]
  }
  print "\\end{ledger}"

  for (s = 1; s <= statements; s++) {
    is_stated[label_of[s]] = 1
    if (label_of[s] == "") report_error(line_of[s], title_of[s] " has no label on this line")
    else if (!(label_of[s] in checker_of)) report_error(line_of[s], label_of[s] " has no check")
  }
  for (label in checker_of)
    if (!(label in is_stated))
      report_error(line_of_check[checker_of[label]], "no statement has the label " label)
  exit failed
}
