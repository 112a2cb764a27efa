# Expands each root, writes it to both trees, and prints the paths. A root is a chunk that no
# other uses, and its name is that of its file. tangle.sh shows how to run this, and sets plain,
# lined, version and folders. From
#
#   <<cli/a.c>>=                  <<body>>=
#   /* Does nothing. */           return 0;
#   int main(void) {
#     <<body>>
#   }
#
# it makes cli/a.c, with "  return 0;" in place of the use. In the lined tree a #line directive
# precedes each line that does not follow the one before in the source. A chunk that is
# undefined, unused or within itself is an error, and then nothing is written.

# Adds the line in `pending`, which comes from the source's line `origin`, to both texts.
# Without a directive, the compiler would take it for line `compiler_line`.
function write_pending() {
  if (pending !~ /[^ ]/) pending = ""
  else if (origin != compiler_line && !continued) {
    lined_text = lined_text "#line " origin " \"" source "\"\n"
    compiler_line = origin
  }
  plain_text = plain_text pending "\n"
  lined_text = lined_text pending "\n"
  if (compiler_line) compiler_line++
  if (pending ~ /^ *# *(else|elif|endif)/) compiler_line = 0 # a directive may have been skipped
  continued = pending ~ /\\$/
  pending = ""
}

function expand_line(line,    piece, count, i) {
  visited[section_at[line]] = 1
  count = split_uses(text[line], piece)
  for (i = 1; i <= count; i++)
    if (i % 2) {
      if (pending !~ /[^ ]/) origin = line
      pending = pending piece[i]
    } else if (!(piece[i] in parts)) report_error(line, "undefined chunk <<" piece[i] ">>")
    else if (active[piece[i]]) report_error(line, "chunk <<" piece[i] ">> uses itself")
    else expand(piece[i], 0)
}

# Expands a chunk, less the line `skipped`. Its last line stays pending, for its user to end.
# A blank line goes between two of its parts, unless that would end a macro. Returns the number
# of its own lines.
function expand(name, skipped,    indent, part, count, i, line, done) {
  indent = pending
  gsub(/./, " ", indent)
  reached[name] = active[name] = 1
  count = split(parts[name], part, " ")
  for (i = 1; i <= count; i++)
    for (line = first_line[part[i]] + 1; line <= last_line[part[i]]; line++) {
      if (line == skipped) continue
      if (done++) {
        write_pending()
        if (line == first_line[part[i]] + 1 && !continued) write_pending()
        pending = indent
      }
      expand_line(line)
    }
  active[name] = 0
  return done
}

# Fills plain_file[root] and lined_file[root]. A header may leave its purpose to its .c file.
function tangle(root,    is_c, is_header, about, skipped, module, head) {
  is_c = root ~ /\.[ch]$/
  about = is_c ? purpose(root) : ""
  module = root
  is_header = sub(/\.h$/, ".c", module)
  if (about != "") skipped = top_of(root) # the opening comment replaces the first
  else if (is_header && module in parts) about = purpose(module)
  else if (is_c)
    report_error(top_of(root), "<<" root ">> must begin with a line /* What it is for. */")

  plain_text = lined_text = ""
  compiler_line = continued = 0
  split("", visited)
  if (expand(root, skipped)) write_pending()
  if (is_c) head = opening(about, visited) (is_header ? "#pragma once\n" : "")
  else if (root ~ /\.v$/) head = "(* What Coq checks. " generated() ". *)\n"
  else head = ".\\\" " generated() ".\n"
  plain_file[root] = head plain_text
  if (is_c) lined_file[root] = head lined_text
}

# The version, and the paper's statements with their labels, as an initializer for C.
function version_header(    s, list) {
  for (s = 1; s <= statements; s++) list = list "{\"" title_of[s] "\", \"" label_of[s] "\"}, "
  return "/* Generated from CITATION.cff and " source "; edit it there. */\n" \
    "#define VERSION \"" version "\"\n#define STATEMENTS " list "{\"\", \"\"}\n"
}

# An unchanged file keeps its time, so that make does not compile it again.
function update(path, content,    old, row) {
  print path
  while ((getline row <path) > 0) old = old row "\n"
  close(path)
  if (old == content) return
  printf "%s", content >path
  close(path)
}

END {
  gsub(/ /, "|", folders)
  for (n = 1; n <= chunks; n++) {
    name = name_of[n]
    if (users[name] != "" || n != first_of(parts[name])) continue
    if (name ~ "^(" folders ")/[A-Za-z0-9_-]+\\.[ch1]$" || name == "proofs/Statement.v")
      tangle(name)
    else report_error(first_line[n], "unused chunk <<" name ">>" \
      (name ~ /\.[ch1]$/ ? ": a file's folder is one of " folders : ""))
  }
  for (n = 1; n <= chunks && !failed; n++)
    if (!(name_of[n] in reached))
      report_error(first_line[n], "unused chunk <<" name_of[n] ">>: no file leads to it")
  if (failed) exit 1

  plain_file["version.h"] = lined_file["version.h"] = version_header()
  for (file in plain_file) update(plain "/" file, plain_file[file])
  for (file in lined_file) update(lined "/" file, lined_file[file])
}
