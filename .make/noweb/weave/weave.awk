# Writes the LaTeX of both volumes, for chunks.sty; weave.sh shows how it is run. Each volume
# gets the preamble, after a line that tells litt.sty which it is. The chunk
#
#   <<body>>=                \begin{chunk}{7}{cli/main.c}{body}{}{(\here{6}{6})}
#   return 0;       gives    \codeline{10000}{\codekeyword{return}\ 0;}
#   @                        \end{chunk}
#
# where the arguments are its number, its file, its name, a + if it continues an earlier chunk,
# and links to the chunks that use it and to its previous and next parts.

BEGIN { VOLUMES = split("litt program", volume_name, " ") }

function emit(tex) { print tex >output }

function neighbours(n,    part, count, i, tex) {
  tex = with_uses("", users[name_of[n]], "")
  if (tex != "") tex = "(" tex ")"
  count = split(parts[name_of[n]], part, " ")
  for (i = 1; part[i] != n; i++) continue
  if (i > 1) tex = tex "\\previouspart{" reference(part[i - 1]) "}"
  if (i < count) tex = tex "\\nextpart{" reference(part[i + 1]) "}"
  return tex
}

function write_chunk(n,    line, label) {
  emit("\\begin{chunk}{" n "}{" escaped(file_of(n)) "}{" typeset_name(name_of[n]) "}{" \
    (first_of(parts[name_of[n]]) == n ? "" : "+") "}{" neighbours(n) "}")
  find_penalties(n)
  for (line = first_line[n] + 1; line <= last_line[n]; line++) {
    label = line in check_at ? "\\checklabel{" check_at[line] "}" : ""
    emit("\\codeline{" penalty[line] "}{" label typeset_code(text[line], n) "}")
  }
  in_comment = 0
  emit("\\end{chunk}")
}

# The file of the first chunk in the section that begins at a line, for the running head.
function first_file(line,    i) {
  for (i = line; i < lines && section_at[i] == section_at[line]; i++)
    if (i in chunk_at) return file_of(chunk_at[i])
  return ""
}

# A display stays on one page with a chunk or a gloss that follows it.
function leads_to_code(line) { return (line + 1) in chunk_at || text[line + 1] ~ /^\\gloss/ }

function write_prose(line,    tex) {
  section = section_at[line]
  if (section != section_at[line - 1]) emit("\\tangledfile{" escaped(first_file(line)) "}%")
  tex = with_evidence(line, typeset_prose(text[line]))
  if (leads_to_code(line)) sub(/(\\\]|\\end[{]equation[*]?[}]) *$/, "\\keepdisplay&", tex)
  emit(tex)
}

function write_volume(    line) {
  output = directory "/" volume_name[volume] ".tex"
  split("", uses)
  emit("\\PassOptionsToPackage{" volume_name[volume] "}{litt}")
  for (line = 1; line < lines; line++) {
    if (volume_at[line] != 0 && volume_at[line] != volume) continue
    if (is_prose[line]) write_prose(line)
    else if (line in chunk_at) write_chunk(chunk_at[line])
  }
  close(output)
  write_indexes()
}

# Lists "FILE COMMAND" once for each \run{FILE}{COMMAND} or \runinline{FILE}{COMMAND}.
function write_runs(    line, tex, field, run, is_listed) {
  output = directory "/runs"
  printf "" >output
  for (line = 1; line < lines; line++) {
    tex = is_prose[line] && text[line] !~ /^%/ ? text[line] : ""
    while (match(tex, /\\run(inline)?[{][^}]*[}][{][^}]*[}]/)) {
      run = substr(tex, RSTART, RLENGTH)
      tex = substr(tex, RSTART + RLENGTH)
      split(run, field, /[{}]+/)
      if (!is_listed[field[2], field[3]]++) emit(field[2] " " field[3])
    }
  }
}

END {
  write_note()
  write_runs()
  find_checks()
  for (volume = 1; volume <= VOLUMES; volume++) write_volume()
  exit failed
}
