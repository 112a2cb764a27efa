# A noweb filter for the C in code chunks. It sets keywords and comments apart, hides
# comments and strings from the indexer, and indexes each definition that starts a line.

BEGIN {
  split("bool break case char const continue default do double else enum extern for " \
        "if inline int long return sizeof static struct switch typedef union unsigned " \
        "void while #define #include #pragma", list, " ")
  for (i in list) keyword[list[i]] = 1
  split("break case continue default do else for if return switch while", list, " ")
  for (i in list) statement[list[i]] = 1
}

function escaped(text,    i, c, result) {
  for (i = 1; i <= length(text); i++) {
    c = substr(text, i, 1)
    result = result (c ~ /[\\{}]/ ? "\\" c : c == "'" ? "\\straightquote{}" : c)
  }
  return result
}

function flush_plain() {
  if (plain != "") print "@text " plain
  plain = ""
}

function literal(macro, text) {
  flush_plain()
  print "@literal " macro "{" escaped(text) "}"
}

function defines(name) {
  if (name != "main" && !(name in keyword)) print "@index defn " name
}

# Functions, macros, types and checks; prototypes end in a semicolon and are skipped.
function index_definition(text,    first) {
  first = text
  sub(/[^a-z].*/, "", first)
  if (first in statement) return
  if (match(text, /^(#define |CHECK\()[A-Za-z_0-9]+/)) {
    text = substr(text, 1, RLENGTH)
    sub(/^(#define |CHECK\()/, "", text)
    defines(text)
  } else if (text ~ /^(} |typedef .*[ }])[A-Z][a-z]+(\(.*\))?;/) {
    sub(/(\(.*\))?;.*/, "", text)
    sub(/.* /, "", text)
    defines(text)
  } else if (text ~ /^[A-Za-z][A-Za-z_ ]* \**[A-Za-z_0-9]+\(/ &&
             text !~ /\);/ || text ~ /^[A-Za-z][A-Za-z_ ]* \**[A-Za-z_0-9]+\(.*\) \{/) {
    if (declarations && text !~ /\{/) return
    sub(/\(.*/, "", text)
    sub(/.*[ *]/, "", text)
    if (length(text) > 1) defines(text)
  }
}

function highlight(text,    token) {
  while (match(text, /\/\*.*\*\/|"([^"\\]|\\.)*"|'([^'\\]|\\.)*'|<[a-z]+\.h>|#?[A-Za-z_0-9]+/)) {
    token = substr(text, RSTART, RLENGTH)
    plain = plain substr(text, 1, RSTART - 1)
    text = substr(text, RSTART + RLENGTH)
    if (token in keyword) literal("\\codekeyword", token)
    else if (token ~ /^\//) literal("\\codecomment", token)
    else if (token ~ /^["'<]/) literal("\\codestring", token)
    # A plain word that is not called is a variable, even if a function has its name.
    else if (token ~ /^[a-z]+$/ && text !~ /^\(/) literal("", token)
    else plain = plain token
  }
  plain = plain text
  flush_plain()
}

# noweb may split a line into several pieces of text; gather them first.
in_code && /^@text / {
  pending = pending substr($0, 7)
  next
}
pending != "" {
  if (!is_c) literal("", pending)
  else {
    if (line_start) index_definition(pending)
    highlight(pending)
  }
  pending = ""
}
/^@begin code/ { in_code = 1 }
/^@end code/ { in_code = 0 }
/^@defn / {
  is_c = $0 !~ /\.1$/
  declarations = /declarations/
}
{
  line_start = $0 == "@nl"
  print
}
