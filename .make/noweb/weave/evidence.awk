# Ties each statement of the paper to the code that runs it and the checks that test it, and
# each table to the code that prints it. These are functions for the weaver. From
#
#   \begin{lemma}\label{lem:a}          <<the checks>>=
#   ...                                 CHECK(sums, "lem:a", "all scores") {
#   \runby{[[add_terms]]}
#   \end{lemma}
#
# the lemma ends with "Code: add_terms (16). Check: sums (18).", and the check shows "Lemma 1"
# in place of its label. All are links, and a name that leads nowhere is an error.

function with_item(list, item) { return list (list == "" ? "" : ", ") item }

function located(identifier, n) {
  return link(n, "\\code{" escaped(identifier) "}") "~(" reference(n) ")"
}

# Notes the check that begins at a line of chunk n. Its first string holds its labels.
function note_check(line, n,    field, label, count, i) {
  split(text[line] text[line + 1], field, /"/)
  count = split(field[2], label, " ")
  if (count > 0) labels_in[n, "\"" field[2] "\""] = 1
  for (i = 1; i <= count; i++) {
    checks_of[label[i]] = checks_of[label[i]] " " check_at[line]
    chunk_of_check[check_at[line]] = n
  }
}

function find_checks(    n, line) {
  for (n = 1; n <= chunks; n++)
    for (line = first_line[n] + 1; line <= last_line[n]; line++)
      if (line in check_at) note_check(line, n)
}

function names_statements(string, n) { return (n, string) in labels_in }

function statement_links(string,    label, count, i, tex) {
  count = split(substr(string, 2, length(string) - 2), label, " ")
  for (i = 1; i <= count; i++) tex = with_item(tex, "\\autoref{" label[i] "}")
  return "\"\\tested{" tex "}\""
}

# Of several files' functions with one name, a statement means the next after it, or else the last.
function first_volume_definition(identifier, line,    n, count, i, meant) {
  if (identifier in definitions) count = split(definitions[identifier], n, " ")
  for (i = 1; i <= count && volume_of(n[i]) == 1; i++) {
    meant = n[i]
    if (first_line[meant] > line) break
  }
  return meant + 0
}

# The code that a line \runby{[[a]], [[b]]} names.
function code_links(line,    piece, count, i, n, tex) {
  count = split_quotes(text[line], piece)
  for (i = 2; i <= count; i += 2) {
    n = first_volume_definition(piece[i], line)
    if (n) tex = with_item(tex, located(piece[i], n))
    else report_error(line, "no chunk of the first volume defines " piece[i])
  }
  return "Code: " tex ". "
}

function check_links(label,    name, count, i, tex) {
  count = split(checks_of[label], name, " ")
  for (i = 1; i <= count; i++) tex = with_item(tex, located(name[i], chunk_of_check[name[i]]))
  return (count == 1 ? "Check: " : "Checks: ") tex "."
}

# The piece "slack-classes" of build/tables is printed by the function print_slack_classes.
function table_link(line,    printer, n) {
  match(text[line], /[{]tables [a-z-]+[}]/)
  printer = "print_" substr(text[line], RSTART + 8, RLENGTH - 9)
  gsub(/-/, "_", printer)
  if (printer in definitions) {
    n = first_of(definitions[printer])
    return link(n, (volume_of(n) == volume ? "" : "\\othervolume, ") "chunk~" n)
  }
  report_error(line, "no chunk defines " printer)
}

# What to write for a line of prose, whose TeX is given.
function with_evidence(line, tex) {
  if (line in statement_at) {
    open_statement = label_of[statement_at[line]]
    its_code = ""
  } else if (tex ~ /^\\runby[{]/) {
    its_code = code_links(line)
    return "%"
  } else if (tex ~ /^\\coq[{]/) {
    its_code = its_code "Proved in Coq (\\S\\ref{sec:coq}). "
    return "%"
  } else if (line in ends_statement)
    return "\\evidence{" its_code check_links(open_statement) "}" tex
  else if (tex ~ /^\\run[{][^}]*[}][{]tables /)
    return "\\run[" table_link(line) "]" substr(tex, length("\\run") + 1)
  return tex
}
