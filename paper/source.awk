# Reads noweb's markup into tables, for the weaver; weave.sh shows how it is run. The source is a
# preamble and then two volumes, each from \begin{document} to \end{document}. Its chunks are
# numbered in one series through both. For each line L of the source:
#
#   text[L]                  the line, with a chunk's name between USE and END_USE, and quoted
#                            code between QUOTE and END_QUOTE
#   volume_at[L]             0 in the preamble, and then 1 or 2
#   section_at[L]            the number of headings so far
#   chunk_at[L]              the chunk that the line opens, if any
#
# For each chunk N, and each NAME of chunks:
#
#   name_of[N], first_line[N], last_line[N]    its code follows first_line[N]
#   parts[NAME], users[NAME]                   the chunks that define it and use it, as lists
#
# For each IDENTIFIER of the C:
#
#   definitions[IDENTIFIER]                    the list of the chunks that define it
#   is_variable[IDENTIFIER, N], is_external[IDENTIFIER, N]
#
# A list is a string of numbers, each after a space.

BEGIN {
  USE = "\001"
  END_USE = "\002"
  QUOTE = "\003"
  END_QUOTE = "\004"
  VOLUMES = split("litt program", volume_name, " ")
  text[++lines] = ""
}

function report_error(line, message) {
  print source ":" line ": " message | "cat >&2"
  failed = 1
}

function add_member(lists, key, n) { if (lists[key] !~ (" " n "$")) lists[key] = lists[key] " " n }

function end_line() {
  if (!in_code && text[lines] ~ /^\\begin\{document\}/) volume++
  if (!in_code && text[lines] ~ /^\\(sub)?section/) sections++
  volume_at[lines] = volume + 0
  section_at[lines] = sections
  text[++lines] = ""
}

{ rest = substr($0, length($1) + 2) }
$1 == "@text" { text[lines] = text[lines] rest }
$1 == "@nl" { end_line() }
$1 == "@quote" { text[lines] = text[lines] QUOTE }
$1 == "@endquote" { text[lines] = text[lines] END_QUOTE }
$1 == "@use" {
  text[lines] = text[lines] USE rest END_USE
  if (in_code) add_member(users, rest, chunks)
}
$1 == "@defn" {
  in_code = 1
  chunk_at[lines] = ++chunks
  name_of[chunks] = rest
  first_line[chunks] = lines
  add_member(parts, rest, chunks)
  if (!(rest in users)) users[rest] = ""
}
$0 == "@index nl" { # the line "@ %def NAME"
  last_line[chunks] = lines - 1
  in_code = 0
  end_line()
}
$1 == "@end" && in_code {
  last_line[chunks] = lines - 1
  in_code = 0
}
$1 == "@declares" {
  add_member(definitions, $2, chunks)
  is_variable[$2, chunks] = $3 == "variable"
  is_external[$2, chunks] = $4 == "external"
}
