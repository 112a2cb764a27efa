# Expands each root that chunks.awk has read, writes it to both trees, and prints the paths.
# A root is a chunk that no other uses, and its name is that of its file. tangle.sh shows how to
# run this, and sets source, plain, lined, version and folders. From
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

function report_error(at, message) {
  print source ":" at ": " message | "cat >&2"
  failed = 1
}

# Adds the line in `pending`, which comes from the source's line `origin`, to both texts.
# Without a directive, the compiler would take it for line `compiler_line`.
function end_line() {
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

# Expands a chunk from its piece i on. Its last line stays pending, for its user to end.
function expand(name, i,    indent, p) {
  indent = pending
  gsub(/./, " ", indent)
  reached[name] = 1
  active[name] = 1
  for (; i <= pieces[name]; i++) {
    p = piece[name, i]
    visited[section_of[p]] = 1
    if (kind[p] == "text") {
      if (pending !~ /[^ ]/) origin = line_of[p]
      pending = pending value[p]
    } else if (kind[p] == "use") {
      if (active[value[p]]) report_error(line_of[p], "chunk <<" value[p] ">> uses itself")
      else expand(value[p], 1)
    } else if (i < pieces[name]) {
      end_line()
      pending = indent
    }
  }
  active[name] = 0
}

# The index of the piece that begins a chunk's second line.
function second_line(name,    i) {
  i = 1
  while (kind[piece[name, i]] != "nl") i++
  return i + 1
}

# Fills plain_file[root] and lined_file[root]. A header may leave its purpose to its .c file.
function tangle(root,    is_c, is_header, about, first, module, head) {
  is_c = root ~ /\.[ch]$/
  about = is_c ? purpose(root) : ""
  first = 1
  module = root
  is_header = sub(/\.h$/, ".c", module)
  if (about != "") first = second_line(root) # the opening comment replaces the first
  else if (is_header && module in defined) about = purpose(module)
  else if (is_c)
    report_error(defined[root] + 1, "<<" root ">> must begin with a line /* What it is for. */")

  plain_text = lined_text = ""
  compiler_line = continued = 0
  split("", visited)
  expand(root, first)
  if (first <= pieces[root]) end_line()
  if (is_c) head = opening(about, visited) (is_header ? "#pragma once\n" : "")
  else head = ".\\\" " generated() ".\n"
  plain_file[root] = head plain_text
  if (is_c) lined_file[root] = head lined_text
}

# An unchanged file keeps its time, so that make does not compile it again.
function update(path, text,    old, row) {
  print path
  while ((getline row <path) > 0) old = old row "\n"
  close(path)
  if (old == text) return
  printf "%s", text >path
  close(path)
}

END {
  for (p = 1; p <= all_pieces; p++) {
    if (kind[p] != "use") continue
    used[value[p]] = 1
    if (!(value[p] in defined)) report_error(line_of[p], "undefined chunk <<" value[p] ">>")
  }
  gsub(/ /, "|", folders)
  for (c = 1; c <= chunks; c++) {
    if (chunk[c] in used) continue
    if (chunk[c] ~ "^(" folders ")/[A-Za-z0-9_-]+\\.[ch1]$") tangle(chunk[c])
    else report_error(defined[chunk[c]], "unused chunk <<" chunk[c] ">>" \
      (chunk[c] ~ /\.[ch1]$/ ? ": a file's folder is one of " folders : ""))
  }
  for (c = 1; c <= chunks && !failed; c++)
    if (!(chunk[c] in reached))
      report_error(defined[chunk[c]], "unused chunk <<" chunk[c] ">>: no file leads to it")
  if (failed) exit 1

  plain_file["version.h"] = lined_file["version.h"] = \
    "/* Generated from CITATION.cff and " source "; edit it there. */\n" \
    "#define VERSION \"" version "\"\n#define STATEMENTS " statements "\n"
  for (file in plain_file) update(plain "/" file, plain_file[file])
  for (file in lined_file) update(lined "/" file, lined_file[file])
}
