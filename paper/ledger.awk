# Prints the ledger, the paper's table of the checks that test its numbered statements. It
# fails if a statement has no check, or a check names no statement of the paper.
#
#   awk -f paper/ledger.awk build/paper/checks.tsv litt.nw
#
# The first file is the harness's report, a check a line, with tabs between its name, labels,
# kind, description and records. The check "sums, lem:a, sample, all scores, n|1|9" gives the row
#
#   \ledgercheck{sums} & \autoref{lem:a} & all scores; ${1\le n\le 9}$\\
#
# The rows are in the order in which the checks stand in the paper.

function fail(message) {
  print "ledger: " message >"/dev/stderr"
  failed = 1
}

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

BEGIN {
  FS = "\t"
  print "\\begin{ledger}"
}

FILENAME == ARGV[1] {
  statements = ""
  count = split($2, labels, " ")
  for (i = 1; i <= count; i++) {
    is_checked[labels[i]] = 1
    statements = statements (i > 1 ? ", " : "") "\\autoref{" labels[i] "}"
  }
  covered = ($3 == "proof" ? "\\textbf{Proof:} " : "") $4
  for (i = 5; i <= NF; i++) covered = covered "; " typeset($i)
  if (count > 0) row[$1] = "\\ledgercheck{" $1 "} & " statements " & " covered "\\\\"
  next
}

/^(CHECK|PROOF)\(/ {
  split($0, field, /[(,]/)
  if (field[2] in row) print row[field[2]]
}

/^\\begin\{(theorem|lemma|proposition|corollary|remark|algorithm)\}/ {
  if (!match($0, /\\label\{[^}]*/)) {
    fail("the statement on line " FNR " has no label on that line")
    next
  }
  label = substr($0, RSTART + 7, RLENGTH - 7)
  is_stated[label] = 1
  if (!(label in is_checked)) fail(label " has no check")
}

END {
  for (label in is_checked) if (!(label in is_stated)) fail("no statement has the label " label)
  print "\\end{ledger}"
  exit failed
}
