# A noweb filter for the C in code chunks. It sets keywords and comments apart, and
# hides from the indexer whatever is not a use of an identifier with file scope.
#
#   noweave -filter 'awk -f paper/weave.awk' tests/mock.nw
#
# In a chunk, "@text return 0;" gives "@literal \codekeyword{return}" and "@text  0;". noweb
# looks for identifiers in @text, but passes @literal to TeX as it is. The lines @global and
# @static come from index.awk, and go no further.

BEGIN {
  split("bool break case char const continue default do double else enum extern for " \
        "if inline int long return sizeof static struct switch typedef union unsigned " \
        "void while #define #include #pragma", list, " ")
  for (i in list) keyword[list[i]] = 1
}

function escaped(text,    i, c, result) {
  for (i = 1; i <= length(text); i++) {
    c = substr(text, i, 1)
    if (c ~ /[\\{}]/) c = "\\" c
    else if (c == "'") c = "\\straightquote{}"
    result = result c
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

# A member is no use of an identifier. Nor is a plain word or a single letter that is not
# called, unless a variable with file scope has that name.
function is_local(token, before, after) {
  if (before ~ /(\.|->)$/) return 1
  if (token !~ /^([a-z]+|[A-Z])$/ || after ~ /^\(/) return 0
  return length(token) == 1 || !(token in global || token in static)
}

# Prints one line of C. The tokens that matter are the start of a comment, a string, a
# character, a header in angle brackets and a word; the text between gathers in `plain`.
function highlight(text,    token, size) {
  while (in_comment || match(text, /\/\*|"([^"\\]|\\.)*"|'([^'\\]|\\.)*'|<[a-z\/]+\.h>|#?[A-Za-z_0-9]+/)) {
    if (in_comment) {
      in_comment = !match(text, /\*\//)
      size = in_comment ? length(text) : RSTART + 1
      literal("\\codecomment", substr(text, 1, size))
      text = substr(text, size + 1)
      if (in_comment) break
      continue
    }
    token = substr(text, RSTART, RLENGTH)
    plain = plain substr(text, 1, RSTART - 1)
    text = substr(text, RSTART + RLENGTH)
    if (token in keyword) literal("\\codekeyword", token)
    else if (token ~ /^\//) {
      text = token text
      in_comment = 1
    } else if (token ~ /^["'<]/) literal("\\codestring", token)
    else if (is_local(token, plain, text)) literal("", token)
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
  if (is_c) highlight(pending)
  else literal("", pending)
  pending = ""
}
/^@global / { global[$2] = 1; next }
/^@static / { static[$2] = 1; next }
/^@text \\(sub)?section/ { split("", static) } # a file is one section
/^@begin code/ { in_code = 1 }
/^@end code/ { in_code = in_comment = 0 }
/^@defn / { is_c = $0 !~ /\.1$/ }
{ print }
