# usage: awk -f ledger.awk CHECKS litt.nw
# Joins the harness's report (name, labels, bound, range; one passed check a line) with
# the paper's numbered claims, and prints the ledger. It fails if a claim has no check,
# or a check names no claim of the paper.

function fail(message) {
  print "ledger: " message >"/dev/stderr"
  failed = 1
}

# Sets a range such as "all s, n <= N" in type, with the bound in place of N.
function typeset(range, bound,    word, count, i, text, comma) {
  count = split(range, word, " ")
  for (i = 1; i <= count; i++) {
    comma = sub(/,$/, "", word[i]) ? "," : ""
    if (word[i] == "N") word[i] = bound
    if (word[i] == "<=") word[i] = "$\\le$"
    if (word[i] ~ /^\|?[ns]\|?$/) word[i] = "$" word[i] "$"
    text = text (i > 1 ? " " : "") word[i] comma
  }
  return text
}

BEGIN {
  FS = "\t"
  print "\\begin{ledger}"
}

FILENAME == ARGV[1] {
  name = $1
  gsub(/_/, "\\_", name)
  count = split($2, labels, " ")
  for (i = 1; i <= count; i++)
    line[labels[i], ++checks[labels[i]]] = "\\texttt{" name "} & " typeset($4, $3)
  next
}

match($0, /^\\begin\{(theorem|lemma|proposition|corollary|remark|algorithm)\}/) {
  kind = toupper(substr($0, 8, 1)) substr($0, 9, RLENGTH - 9)
  if (!match($0, /\\label\{[^}]*\}/)) {
    fail("the claim on line " FNR " has no label on that line")
    next
  }
  label = substr($0, RSTART + 7, RLENGTH - 8)
  stated[label] = 1
  if (!(label in checks)) fail(kind " " label " has no check")
  else
    for (i = 1; i <= checks[label]; i++)
      print (i == 1 ? kind "~\\ref{" label "} & \\pageref{" label "}" : "&") " & " \
        line[label, i] "\\\\" (i < checks[label] ? "*" : "")
}

END {
  for (label in checks) if (!(label in stated)) fail("no claim has the label " label)
  print "\\end{ledger}"
  exit failed
}
