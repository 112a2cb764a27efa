# Writes note.tex: the first volume as plain LaTeX. It has no gloss (a remark on the code, or a
# heading or a pointer for it), and of the chunks only those for Coq. These are functions for the
# weaver. What they remove leaves no blank line, so the paragraphs are those of the prose.
#
# The line "Call [[a_b]].\gloss{Fast.}" gives "Call \texttt{\frenchspacing a\_b}.".
# Of the five lines "\ifcode", "A", "\else", "B" and "\fi", only "B" is kept. Those three commands
# must stand alone on their lines; TeX decides the conditionals in running text.

# Quoted code, as TeX must be given it without chunks.sty.
function plain_code(code,    i, c, tex) {
  for (i = 1; i <= length(code); i++) {
    c = substr(code, i, 1)
    if (c ~ /[{}$&#%_]/) c = "\\" c
    else if (c == "\\") c = "\\textbackslash{}"
    else if (c ~ /[~^]/) c = "\\" c "{}"
    tex = tex c
  }
  return "\\texttt{\\frenchspacing " tex "}"
}

# `gloss_depth` counts the open braces of a gloss. An escaped brace and a TeX comment are single
# tokens, so that their braces do not count.
function without_glosses(tex,    token, kept) {
  while (match(tex, /\\(gloss|codeheading|runby|coq)[{]|\\.|%.*|[{}]/)) {
    if (!gloss_depth) kept = kept substr(tex, 1, RSTART - 1)
    token = substr(tex, RSTART, RLENGTH)
    tex = substr(tex, RSTART + RLENGTH)
    if (token ~ /^\\[a-z]+[{]$/ || (gloss_depth && token == "{")) gloss_depth++
    else if (gloss_depth && token == "}") gloss_depth--
    else if (!gloss_depth) kept = kept token
  }
  return gloss_depth ? kept : kept tex
}

function note_line(line,    piece, count, i, tex) {
  count = split_quotes(text[line], piece)
  for (i = 1; i <= count; i++)
    if (i % 2) tex = tex without_glosses(piece[i])
    else if (!gloss_depth) tex = tex plain_code(piece[i])
  return tex
}

# Whether a line is one of the three commands, or is hidden by them. `ifcode_line` is where the
# open one began.
function is_conditional(line) {
  if (text[line] ~ /^\\ifcode *$/) {
    if (ifcode_line) report_error(line, "\\ifcode inside another")
    ifcode_line = line
    is_hidden = 1
  } else if (ifcode_line && text[line] ~ /^\\else *$/) is_hidden = 0
  else if (ifcode_line && text[line] ~ /^\\fi *$/) ifcode_line = is_hidden = 0
  else return is_hidden
  return 1
}

function write_listing(n,    line) {
  emit("\\begin{listing}")
  for (line = first_line[n] + 1; line <= last_line[n]; line++) emit(text[line])
  emit("\\end{listing}")
}

function write_note(    line, tex, after_blank) {
  output = directory "/note.tex"
  emit("\\PassOptionsToPackage{note}{litt}")
  for (line = 1; line < lines; line++) {
    if (line in chunk_at && name_of[chunk_at[line]] ~ /\.v$/) write_listing(chunk_at[line])
    if (!is_prose[line] || is_conditional(line)) continue
    if (text[line] ~ /^[ \t]*$/ && !gloss_depth) {
      if (!after_blank) emit("")
      after_blank = 1
    }
    tex = note_line(line)
    if (tex !~ /[^ \t]/) continue
    emit(tex)
    after_blank = 0
    if (tex ~ /^\\end\{document\}/) break
  }
  close(output)
  if (ifcode_line) report_error(ifcode_line, "\\ifcode has no \\fi alone on a line")
  if (gloss_depth) report_error(line, "a \\gloss{ is never closed")
}
