# Turns noweb source into the plain LaTeX of the note, with no chunk and no gloss (a remark on
# the code, or a heading or a pointer for it). What it removes leaves no blank line, so the
# paragraphs are those of the prose.
#
#   awk -f paper/select.awk litt.nw | awk -f paper/note.awk
#
# The line "Call [[a_b]].\gloss{Fast.}" gives "Call \texttt{a\_b}.", below a first line that
# asks litt.sty for the note.

BEGIN { print "\\PassOptionsToPackage{note}{litt}" }

function keep(text) { if (!depth) kept = kept text }

# A character of quoted code, as TeX must be given it.
function escaped(character) {
  if (character ~ /[{}$&#%_]/) return "\\" character
  if (character == "\\") return "\\textbackslash{}"
  if (character ~ /[~^]/) return "\\" character "{}"
  return character
}

# depth counts the open braces of a gloss, and quoting is true within [[...]].
function read_token(token) {
  if (token ~ /^@./) keep(substr(token, 2)) # noweb's escape, as in @<<
  else if (quoting && token == "]]") {
    keep("}")
    quoting = 0
  } else if (quoting) keep(escaped(token))
  else if (token == "[[") {
    keep("\\texttt{")
    quoting = 1
  } else if (token ~ /^\\(gloss|codeheading|runby)[{]$/) depth++
  else if (depth && token == "{") depth++
  else if (depth && token == "}") depth--
  else keep(token)
}

# An escaped brace and a TeX comment are single tokens, so that their braces do not count.
# Of several ] in a row, the last two end a quotation, as in [[a[i]]].
function token_length(text) {
  if (match(text, /^@(<<|>>|\[\[|\]\])/)) return RLENGTH
  if (quoting) return text ~ /^\]\]/ && text !~ /^\]\]\]/ ? 2 : 1
  if (match(text, /^(\[\[|\\(gloss|codeheading|runby)[{]|\\.|%.*)/)) return RLENGTH
  return 1
}

/^<<.*>>= *$/ { in_code = 1 }
/^@( |$)/ {
  in_code = 0
  if (/^@ *$/ || /^@ %def /) next
  $0 = substr($0, 3)
}
in_code { next }

/^[ \t]*$/ {
  if (depth) next
  if (!after_blank) print ""
  after_blank = 1
  next
}
{
  kept = ""
  sub(/^@@/, "@")
  for (rest = $0; rest != ""; rest = substr(rest, size + 1)) {
    size = token_length(rest)
    read_token(substr(rest, 1, size))
  }
  if (kept ~ /[^ \t]/) {
    print kept
    after_blank = 0
  }
}

END {
  if (!depth && !quoting) exit
  print "note.awk: a \\gloss{ or a [[ is never closed" >"/dev/stderr"
  exit 1
}
