# Finds the definition of every identifier with file scope, for the weaver and for `make tags`. It
# reads each C file in the order in which it is tangled, so it knows which chunks lie inside a
# function. For each IDENTIFIER, and each chunk N that defines it, it fills
#
#   definitions[IDENTIFIER]         the list of those chunks
#   defining_line[IDENTIFIER, N]
#   is_variable[IDENTIFIER, N]
#   is_external[IDENTIFIER, N]      other files can link to the name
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

# We are at the line `here` of the chunk `scanned`, and latest[WORD] is the last line that held
# the word.
function define(identifier, kind, linkage) {
  if (identifier == "" || (identifier, scanned) in defining_line) return
  defining_line[identifier, scanned] = identifier in latest ? latest[identifier] : here
  is_variable[identifier, scanned] = kind == "variable"
  is_external[identifier, scanned] = linkage == "external"
  defined_in[scanned] = defined_in[scanned] " " identifier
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
function directive(code,    word) {
  split(code, word, /[ ()]+/)
  if (!continued) row = "ROW"
  if (word[1] == "#define" && !braces) {
    latest[word[2]] = here
    define(word[2])
    if (code ~ /^#define [A-Za-z_0-9]+\([A-Za-z_]+\)/) row = "(ROW|" word[3] ")"
  } else if (continued && !braces)
    while (match(code, "(^| )" row "\\([A-Z][A-Z_0-9]*[,)]")) {
      split(substr(code, RSTART, RLENGTH), word, /[(,)]/)
      code = substr(code, RSTART + RLENGTH)
      latest[word[2]] = here
      define(word[2])
    }
}

# Removes comments, strings and characters.
function strip_literals(code,    kept) {
  while (in_comment || match(code, /\/[*\/]|"([^"\\]|\\.)*"|'([^'\\]|\\.)*'/)) {
    if (!in_comment) {
      kept = kept substr(code, 1, RSTART - 1) " "
      if (substr(code, RSTART, 2) == "//") return kept
      in_comment = substr(code, RSTART, 2) == "/*"
      code = substr(code, RSTART + RLENGTH)
    } else if (match(code, /\*\//)) {
      in_comment = 0
      code = substr(code, RSTART + 2)
    } else return kept
  }
  return kept code
}

function scan(code,    token) {
  code = strip_literals(code)
  if (continued || code ~ /^ *#/) {
    directive(code)
    continued = code ~ /\\$/
  } else
    while (match(code, /[A-Za-z_0-9]+|[^ ]/)) {
      token = substr(code, RSTART, RLENGTH)
      code = substr(code, RSTART + RLENGTH)
      read_token(token, code)
    }
}

# Scans a chunk with the chunks that it uses. `walking` guards against one within itself.
function walk(chunk,    part, count, p, line, piece, pieces, i) {
  if (!(chunk in parts) || chunk in walking) return
  walking[chunk] = 1
  count = split(parts[chunk], part, " ")
  for (p = 1; p <= count; p++)
    for (line = first_line[part[p]] + 1; line <= last_line[part[p]]; line++) {
      pieces = split_uses(text[line], piece)
      for (i = 1; i <= pieces; i++) {
        scanned = part[p]
        here = line
        if (i % 2 == 0) walk(piece[i])
        else if (piece[i] ~ /[^ ]/) scan(piece[i])
      }
    }
  delete walking[chunk]
}

function walk_files(pattern,    n) {
  for (n = 1; n <= chunks; n++)
    if (name_of[n] ~ pattern && n == first_of(parts[name_of[n]])) walk(name_of[n])
}

function list_definitions(    n, identifier, count, i) {
  for (n = 1; n <= chunks; n++) {
    count = split(defined_in[n], identifier, " ")
    for (i = 1; i <= count; i++) add_member(definitions, identifier[i], n)
  }
}

# Headers come first, since `Walk f;` is a prototype if Walk is a type of function.
END {
  walk_files("^[^ ]+[.]h$")
  walk_files("^[^ ]+[.]c$")
  list_definitions()
}
