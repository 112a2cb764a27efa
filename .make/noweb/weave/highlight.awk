# Sets C as TeX: keywords and comments apart, and each identifier linked to its definition.
# These are functions for the weaver. In chunk 5, the line "return max(a, 0);" gives
#
#   \codekeyword{return}\ \there{410}{max}(a,\ 0);
#
# and adds 5 to the list uses["max"], for the index.

BEGIN {
  split("bool break case char const continue default do double else enum extern for " \
        "if inline int long return sizeof static struct switch typedef union unsigned " \
        "void while #define #include #pragma", keyword_list, " ")
  for (k in keyword_list) keyword[keyword_list[k]] = 1

  for (k = 33; k < 127; k++) escape_of[sprintf("%c", k)] = "\\char" k " "
  escape_of[" "] = "\\ "
  escape_of["'"] = "\\textquotesingle "
  escape_of["`"] = "\\textasciigrave "
}

function escaped(code,    tex) {
  while (match(code, /[\\{}$&#^_%~ '`]/)) {
    tex = tex substr(code, 1, RSTART - 1) escape_of[substr(code, RSTART, 1)]
    code = substr(code, RSTART + 1)
  }
  return tex code
}

# The chunk that defines a word of chunk n, or 0. A member is no use of an identifier. Nor is
# a plain word that is not called, unless a variable with file scope has that name.
function meaning_in_code(word, before, after, n,    meant) {
  if (before ~ /(\.|->)$/) return 0
  meant = definition_of(word, file_of(n), 0)
  if (!meant || !is_plain(word) || after ~ /^\(/) return meant
  return length(word) > 1 && is_variable[word, meant] ? meant : 0
}

# In prose n is 0, and `section` is the current one.
function typeset_word(word, before, after, n,    meant) {
  if (n && word in keyword) return "\\codekeyword{" escaped(word) "}"
  if (!(word in definitions)) return escaped(word)
  if (n) meant = meaning_in_code(word, before, after, n)
  else if (before !~ /[-.>]$/ && (length(word) > 1 || after ~ /^\(/))
    meant = definition_of(word, "", section)
  if (!meant) return escaped(word)
  if (n) add_member(uses, word, n)
  return meant == n ? escaped(word) : link(meant, escaped(word))
}

# The tokens that matter are the start of a comment, a string, a character, a header in angle
# brackets and a word. A comment may go on in the next line, and `in_comment` says so.
function typeset_c(code, n,    tex, before, token, size) {
  while (code != "") {
    if (in_comment) {
      in_comment = !match(code, /\*\//)
      size = in_comment ? length(code) : RSTART + 1
      tex = tex "\\codecomment{" escaped(substr(code, 1, size)) "}"
      code = substr(code, size + 1)
      continue
    }
    if (!match(code, /\/\*|"([^"\\]|\\.)*"|'([^'\\]|\\.)*'|<[a-z\/]+\.h>|#?[A-Za-z_0-9]+/)) break
    before = substr(code, 1, RSTART - 1)
    token = substr(code, RSTART, RLENGTH)
    code = substr(code, RSTART + RLENGTH)
    tex = tex escaped(before)
    if (token == "/*") {
      code = token code
      in_comment = 1
    } else if (token ~ /^"/ && n && names_statements(token, n)) tex = tex statement_links(token)
    else if (token ~ /^["'<]/) tex = tex escaped(token)
    else tex = tex typeset_word(token, before, code, n)
  }
  return tex escaped(code)
}

function typeset_quoted(code,    tex) {
  tex = "\\code{" typeset_c(code, 0) "}"
  in_comment = 0
  return tex
}

# A chunk's name is TeX, in which [[...]] quotes code. A file's name is a path.
function typeset_name(name,    tex, quoted) {
  if (name ~ /^[^ ]+\.[ch1]$/) gsub(/_/, "\\_", name)
  while (match(name, /\[\[[^]]*\]+\]/)) {
    tex = tex substr(name, 1, RSTART - 1)
    quoted = substr(name, RSTART + 2, RLENGTH - 4)
    name = substr(name, RSTART + RLENGTH)
    tex = tex "\\code{" escaped(quoted) "}"
  }
  return tex name
}

function typeset_use(name) {
  return "\\chunkname{" typeset_name(name) "}{" reference(first_of(parts[name])) "}"
}

# A line of chunk n. The manual page and the statement for Coq are not C.
function typeset_code(code, n,    piece, count, i, tex) {
  count = split_uses(code, piece)
  for (i = 1; i <= count; i++)
    if (i % 2 == 0) tex = tex typeset_use(piece[i])
    else tex = tex (file_of(n) ~ /\.[1v]$/ ? escaped(piece[i]) : typeset_c(piece[i], n))
  return tex
}

function typeset_prose(prose,    piece, count, i, tex) {
  count = split_quotes(prose, piece)
  for (i = 1; i <= count; i++) tex = tex (i % 2 ? piece[i] : typeset_quoted(piece[i]))
  return tex
}
