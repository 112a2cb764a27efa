# Reads noweb's markup into tables, for the programs that read.sh runs. The markup has one item
# a line: the chunk <<a.c>> that holds "int a;" is "@defn a.c", "@nl", "@text int a;" and "@nl".
#
# The source is a preamble and then two volumes, each from \begin{document} to \end{document}.
# For each of its `lines` L:
#
#   text[L]            the line, with a chunk's name between USE and END_USE, and quoted code
#                      between QUOTE and END_QUOTE
#   is_prose[L]        it is no part of a chunk, nor the bare @ that ends one
#   volume_at[L]       0 in the preamble, and then 1 or 2
#   section_at[L]      the number of headings so far; heading[] has each, from its opening brace
#   chunk_at[L]        the chunk that it opens, if any; they are numbered through both volumes
#   statement_at[L]    the statement that it opens, if any; ends_statement[L] if it closes one
#   check_at[L]        the name of the check that it begins, if any
#
# For each of the `chunks` N, each NAME of chunks, and each of the `statements` S:
#
#   name_of[N], first_line[N], last_line[N]    its code follows first_line[N]
#   parts[NAME], users[NAME]                   the chunks that define it and use it, as lists
#   title_of[S], label_of[S], line_of[S]       such as "Lemma 10a" and "lem:floats"
#   coq_names[S]                               the names in its line \coq{...}, if it has one
#
# A list is a string of numbers, each after a space.

BEGIN {
  USE = "\001"
  END_USE = "\002"
  QUOTE = "\003"
  END_QUOTE = "\004"
  STATEMENT = "[{](theorem|lemma|proposition|corollary|remark|algorithm)[}]"
  text[++lines] = ""
}

function report_error(line, message) {
  print source ":" line ": " message | "cat >&2"
  failed = 1
}

function add_member(lists, key, n) { if (lists[key] !~ (" " n "$")) lists[key] = lists[key] " " n }

function first_of(list) { return list + 0 }

# Splits a line of code at the chunks that it uses, whose names become the even pieces.
function split_uses(code, piece) { return split(code, piece, "[" USE END_USE "]") }

# Likewise for a line of prose, and the code that it quotes.
function split_quotes(prose, piece) { return split(prose, piece, "[" QUOTE END_QUOTE "]") }

# The length of the group in braces with which tex begins, or 0 if it does not close.
function group_length(tex,    i, depth, c) {
  for (i = 1; i <= length(tex); i++) {
    c = substr(tex, i, 1)
    if (c == "{") depth++
    if (c != "}") continue
    depth--
    if (depth == 0) return i
  }
  return 0
}

# A heading may run over several lines, so it grows until its braces close.
function read_heading(tex) {
  if (sub(/^\\(sub)?section\*?(\[[^]]*\])?\{/, "{", tex)) heading[++sections] = tex
  else if (sections && !group_length(heading[sections]))
    heading[sections] = heading[sections] " " tex
}

# Each kind of statement has its own numbers. Within `lettered`, one has the last and an a.
function read_statement(tex,    kind) {
  if (tex ~ /^\\begin[{]lettered[}]/) letter = "a"
  if (tex ~ /^\\end[{]lettered[}]/) letter = ""
  if (tex ~ "^\\\\end" STATEMENT) ends_statement[lines] = 1
  if (tex ~ /^\\coq[{].*[}]$/)
    coq_names[statements] = substr(tex, length("\\coq{") + 1, length(tex) - length("\\coq{}"))
  if (!match(tex, "^\\\\begin" STATEMENT)) return
  kind = substr(tex, length("\\begin{") + 1, RLENGTH - length("\\begin{}"))
  if (!letter) count_of[kind]++
  statement_at[lines] = ++statements
  line_of[statements] = lines
  title_of[statements] = toupper(substr(kind, 1, 1)) substr(kind, 2) " " count_of[kind] letter
  if (match(tex, /\\label[{][^}]*/))
    label_of[statements] = substr(tex, RSTART + length("\\label{"), RLENGTH - length("\\label{"))
}

function end_line(    tex, field) {
  tex = text[lines]
  is_prose[lines] = !in_code && !(lines == last_line[chunks] + 1 && chunks && tex == "")
  if (is_prose[lines]) {
    if (tex ~ /^\\begin\{document\}/) volumes++
    read_heading(tex)
    if (tex ~ /^\\(begin|end|coq)/) read_statement(tex)
  } else if (tex ~ /^(CHECK|PROOF)[(]/) {
    split(tex, field, /[(,]/)
    check_at[lines] = field[2]
  }
  volume_at[lines] = volumes + 0
  section_at[lines] = sections
  text[++lines] = ""
}

function end_chunk() {
  last_line[chunks] = lines - 1
  in_code = 0
}

{ item = substr($0, length($1) + 2) }
$1 == "@text" { text[lines] = text[lines] item }
$1 == "@nl" { end_line() }
$1 == "@quote" { text[lines] = text[lines] QUOTE }
$1 == "@endquote" { text[lines] = text[lines] END_QUOTE }
$1 == "@use" {
  text[lines] = text[lines] USE item END_USE
  if (in_code) add_member(users, item, chunks)
}
$1 == "@defn" {
  in_code = 1
  chunk_at[lines] = ++chunks
  name_of[chunks] = item
  first_line[chunks] = lines
  add_member(parts, item, chunks)
  if (!(item in users)) users[item] = ""
}
$0 == "@index nl" { # the line "@ %def NAME"
  end_chunk()
  end_line()
}
$1 == "@end" && in_code { end_chunk() }
