# Reads noweb's markup into tables, for opening.awk and tangle.awk; tangle.sh runs the three
# as one program. The markup is the parsed source, one item a line:
#
#   sh .make/markup.sh tests/mock.nw
#
# There the chunk <<a.c>> that holds "int a;" appears as "@defn a.c", "@nl", "@text int a;"
# and "@nl". It gets two pieces: the text, and the end of its line.
#
#   chunk[1..chunks]               the names, in order
#   defined[NAME]                  the line of the chunk's first definition
#   piece[NAME, 1..pieces[NAME]]   the numbers of the pieces that make up the chunk
#   kind[P]                        "text", "use" (of another chunk) or "nl" (newline)
#   value[P]                       the text, or the name used
#   line_of[P]                     its line in the source
#   section_of[P]                  the section or subsection that it stands in
#   heading[1..sections]           the TeX that begins each of those, from its opening brace on

function add_piece(what, text) {
  all_pieces++
  piece[name, ++pieces[name]] = all_pieces
  kind[all_pieces] = what
  value[all_pieces] = text
  line_of[all_pieces] = line
  section_of[all_pieces] = sections
}

# A heading may run over several lines, so it grows until its braces close.
function end_prose_line() {
  if (sub(/^ *\\(sub)?section\*?(\[[^]]*\])?\{/, "{", prose)) heading[++sections] = prose
  else if (sections && !group_length(heading[sections]))
    heading[sections] = heading[sections] " " prose
  prose = ""
}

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

BEGIN { line = 1 }
{ rest = substr($0, length($1) + 2) }
$1 == "@defn" {
  name = rest
  if (!(name in defined)) {
    chunk[++chunks] = name
    defined[name] = line
  }
  state = "title" # the line <<name>>= is no part of the code
}
$1 == "@end" { state = "prose" }
$1 == "@text" || $1 == "@use" {
  if (state == "code") add_piece(substr($1, 2), rest)
  else prose = prose rest
}
$1 == "@nl" {
  if (state == "code") add_piece("nl", "")
  else if (state == "title") state = "code"
  else end_prose_line()
}
$1 == "@nl" || $0 == "@index nl" { line++ }
