# A noweb filter that marks the definition of every identifier with file scope, for the weaver
# and for `make tags`. It reads each C file in the order in which it is tangled, so it knows
# which chunks lie inside a function.
#
#   noweave -filter 'awk -f paper/declarations.awk >markup' tests/mock.nw
#
# After "@text #define LIMIT 100" it puts "@declares LIMIT name internal". The third word is
# "variable" for a variable, and the last is "external" if other files can link to the name.
#
# The C is read one token at a time, with this state:
#
#   last, before_last     the two tokens before this one
#   braces, parentheses   how many are open; square brackets count as parentheses
#   name, type            the latest two words of the declaration at file scope
#   seen[WORD]            its words so far, such as static and typedef
#   is_function           its name is followed by parameters
#   in_value, in_body     we are after its =, or within the function's braces
#   macro                 the macro whose arguments are open, as in CHECK(name, ...)

# These macros define a name made from their first argument: COMMAND(wins, ...) defines
# wins_command.
BEGIN {
  suffix["CHECK"] = suffix["PROOF"] = ""
  suffix["COMMAND"] = "_command"
  suffix["METHOD"] = "_method"
}

{ held[NR] = $0 }
/^@defn / {
  chunk = substr($0, 7)
  if (!(chunk in parts)) chunks[++chunk_count] = chunk
  start[chunk, ++parts[chunk]] = NR
}

# `here` is the line of markup being read, and latest[WORD] the last that held the word.
function define(identifier, kind, linkage,    place) {
  if (identifier == "" || (part, identifier) in defined) return
  defined[part, identifier] = 1
  place = identifier in latest ? latest[identifier] : here
  marks[place] = marks[place] "@declares " identifier " " (kind ? kind : "name") " " \
    (linkage ? linkage : "internal") "\n"
}

function declared_linkage() { return "static" in seen ? "internal" : "external" }

function end_declaration() {
  name = type = ""
  is_function = in_value = in_body = 0
  split("", seen)
}

# A declarator ends at a comma or a semicolon. A prototype or an extern defines nothing.
function end_declarator() {
  if ("typedef" in seen) {
    define(name)
    if (is_function) function_type[name] = 1
  } else if (!is_function && !("extern" in seen) && !(type in function_type))
    define(name, "variable", declared_linkage())
  name = ""
  is_function = in_value = 0
}

function open_brace(    follows_macro) {
  follows_macro = last == ")" && name == ""
  if (!braces && !in_value && (is_function || follows_macro)) {
    define(name, "name", declared_linkage())
    in_body = 1
  }
  braces++
  if (in_body) return
  if (before_last ~ /^(struct|union|enum)$/) define(last)
  in_enum = last == "enum" || before_last == "enum"
}

# Within parentheses, only a macro's first argument or a (*pointer) can be a new name.
function in_parentheses(token) {
  if (token ~ /^[[(]$/) parentheses++
  else if (token ~ /^[])]$/) {
    parentheses--
    if (!parentheses && macro != "") end_declaration()
  } else if (parentheses > 1 || braces || in_value) return
  else if (last == "(" && macro in suffix) {
    latest[token suffix[macro]] = here
    define(token suffix[macro], "name", suffix[macro] == "" ? "internal" : "external")
  } else if (before_last last == "(*") {
    name = token
    is_function = 0
  }
}

function at_file_scope(token) {
  if (token == "," || token == ";") end_declarator()
  if (token == ";") end_declaration()
  if (token == "=") in_value = 1
  if (in_value || token !~ /^[A-Za-z_]/ || token == "__attribute__") return
  seen[token] = 1
  if (token ~ /^(struct|union|enum)$/ || last ~ /^(struct|union|enum)$/) name = ""
  else {
    if (name != "") type = name
    name = token
  }
}

# `rest` is what follows the token on its line.
function read_token(token, rest) {
  if (!braces || in_enum) latest[token] = here
  if (parentheses) in_parentheses(token)
  else if (token ~ /^[[(]$/) {
    parentheses = 1
    macro = ""
    if (token == "(" && !braces && !in_value && last != "__attribute__") {
      if (last ~ /^[A-Za-z_]/) is_function = 1
      if (type == "" && name ~ /^[A-Z_]+$/ && !("struct" in seen)) macro = name
    }
  } else if (token == "{") open_brace()
  else if (token == "}") {
    in_enum = 0
    braces--
    if (!braces && in_body) end_declaration()
  } else if (!braces) at_file_scope(token)
  else if (in_enum && last ~ /^[{,)]$/ && token ~ /^[A-Za-z_]/ && rest !~ /^\(/) define(token)
  before_last = last
  last = token
}

# A #define declares its name, and the constant that opens each row if it is a table of
# rows: ROW(NAME, ...), where ROW may also be the name of its one parameter.
function directive(text,    word) {
  split(text, word, /[ ()]+/)
  if (!continued) row = "ROW"
  if (word[1] == "#define" && !braces) {
    latest[word[2]] = here
    define(word[2])
    if (text ~ /^#define [A-Za-z_0-9]+\([A-Za-z_]+\)/) row = "(ROW|" word[3] ")"
  } else if (continued && !braces)
    while (match(text, "(^| )" row "\\([A-Z][A-Z_0-9]*[,)]")) {
      split(substr(text, RSTART, RLENGTH), word, /[(,)]/)
      text = substr(text, RSTART + RLENGTH)
      latest[word[2]] = here
      define(word[2])
    }
}

# Removes comments, strings and characters.
function strip_literals(text,    code) {
  while (in_comment || match(text, /\/[*\/]|"([^"\\]|\\.)*"|'([^'\\]|\\.)*'/)) {
    if (!in_comment) {
      code = code substr(text, 1, RSTART - 1) " "
      if (substr(text, RSTART, 2) == "//") return code
      in_comment = substr(text, RSTART, 2) == "/*"
      text = substr(text, RSTART + RLENGTH)
    } else if (match(text, /\*\//)) {
      in_comment = 0
      text = substr(text, RSTART + 2)
    } else return code
  }
  return code text
}

function scan(text,    token) {
  text = strip_literals(text)
  if (continued || text ~ /^ *#/) {
    directive(text)
    continued = text ~ /\\$/
  } else
    while (match(text, /[A-Za-z_0-9]+|[^ ]/)) {
      token = substr(text, RSTART, RLENGTH)
      text = substr(text, RSTART + RLENGTH)
      read_token(token, text)
    }
}

# Scans a chunk with the chunks that it uses. `walking` guards against one within itself.
function walk(chunk,    p, i, text) {
  if (!(chunk in parts) || chunk in walking) return
  walking[chunk] = 1
  for (p = 1; p <= parts[chunk]; p++)
    for (i = start[chunk, p]; held[i] !~ /^@end code/; i++) {
      part = start[chunk, p]
      here = i
      if (held[i] ~ /^@text /) text = text substr(held[i], 7)
      else if (held[i] ~ /^@(nl|use )/) {
        if (text ~ /[^ ]/) scan(text)
        text = ""
        if (held[i] ~ /^@use /) walk(substr(held[i], 6))
      }
    }
  delete walking[chunk]
}

# Headers come first, since `Walk f;` is a prototype if Walk is a type of function.
END {
  for (c = 1; c <= chunk_count; c++) if (chunks[c] ~ /^[^ ]+\.h$/) walk(chunks[c])
  for (c = 1; c <= chunk_count; c++) if (chunks[c] ~ /^[^ ]+\.c$/) walk(chunks[c])
  for (n = 1; n <= NR; n++) print marks[n] held[n]
}
