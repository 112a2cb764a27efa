# Prints the ledger, the paper's table of numbered claims with the checks that test each.
# It fails if a claim has no check, or a check names no claim of the paper.
#
#   awk -f paper/ledger.awk build/paper/checks.tsv litt.nw
#
# The first file is the harness's report, a check a line, with tabs between its name, labels,
# kind, description and records. The check "sums, lem:a, check, all scores, n|1|9" and the
# line \begin{lemma}\label{lem:a} of the paper give the row
#
#   Lemma~\ref{lem:a} & \pageref{lem:a} & \texttt{sums} & all scores; ${1\le n\le 9}$\\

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

# The claim is named in its first row only, and \\* keeps its rows on one page.
function print_rows(kind, label,    i, claim, row_end) {
  claim = kind "~\\ref{" label "} & \\pageref{" label "}"
  for (i = 1; i <= checks[label]; i++) {
    row_end = i < checks[label] ? "\\\\*" : "\\\\"
    print claim " & " line[label, i] row_end
    claim = "&"
  }
}

# What stands in the braces of the \command{...} that match() has just found.
function argument_of_match(    part) {
  split(substr($0, RSTART, RLENGTH), part, /[{}]/)
  return part[2]
}

BEGIN {
  FS = "\t"
  print "\\begin{ledger}"
}

FILENAME == ARGV[1] {
  name = $1
  gsub(/_/, "\\_", name)
  covered = ($3 == "proof" ? "\\textbf{Proof:} " : "") $4
  for (i = 5; i <= NF; i++) covered = covered "; " typeset($i)
  count = split($2, labels, " ")
  for (i = 1; i <= count; i++)
    line[labels[i], ++checks[labels[i]]] = "\\texttt{" name "} & " covered
  next
}

match($0, /^\\begin\{(theorem|lemma|proposition|corollary|remark|algorithm)\}/) {
  kind = argument_of_match()
  kind = toupper(substr(kind, 1, 1)) substr(kind, 2)
  if (!match($0, /\\label\{[^}]*\}/)) {
    fail("the claim on line " FNR " has no label on that line")
    next
  }
  label = argument_of_match()
  stated[label] = 1
  if (label in checks) print_rows(kind, label)
  else fail(kind " " label " has no check")
}

END {
  for (label in checks) if (!(label in stated)) fail("no claim has the label " label)
  print "\\end{ledger}"
  exit failed
}
