# Makes the comment that opens a tangled C file: its purpose, and the sections to edit.
# These are functions for tangle.awk, and use the reader's tables.
# A file that begins with /* Prints six. */, in \section{The command} of litt.nw, opens with
#
#   /* Prints six.
#      Generated from litt.nw; edit it there, under "The command". */

function top_of(root) { return first_line[first_of(parts[root])] + 1 }

# The comment on a root's first line, without its marks; or "" if there is none.
function purpose(root,    comment) {
  comment = text[top_of(root)]
  if (!sub(/^\/\* +/, "", comment)) return ""
  if (!sub(/ +\*\/ *$/, "", comment)) return ""
  return comment
}

# A heading as plain text in quotes: {A \emph{long}~run}\label{x} gives "A long run".
function title(tex,    before) {
  tex = substr(tex, 1, group_length(tex))
  gsub("[" QUOTE END_QUOTE "]", "", tex)
  while (match(tex, /\\texorpdfstring/)) {
    before = substr(tex, 1, RSTART - 1)
    tex = substr(tex, RSTART + RLENGTH)
    tex = before substr(tex, group_length(tex) + 1)
  }
  gsub(/\\label\{[^}]*\}/, "", tex)
  gsub(/\\(eq)?ref\{[^}]*\}/, "...", tex)
  gsub(/\\[A-Za-z]+\{|\\[-'`"^]|[{}$]/, "", tex)
  gsub(/~|\\[ ,]/, " ", tex)
  gsub(/\\/, "", tex)
  return "\"" tex "\""
}

BEGIN { COMMENT_WIDTH = 84 }

# Fills a sentence into lines that stand under a comment's first word, and closes the comment.
function filled(sentence,    word, words, i, done, last) {
  words = split(sentence, word, " ")
  word[words] = word[words] " */"
  last = "  "
  for (i = 1; i <= words; i++) {
    if (length(last " " word[i]) > COMMENT_WIDTH) {
      done = done last "\n"
      last = "  "
    }
    last = last " " word[i]
  }
  return done last "\n"
}

function generated() { return "Generated from " source "; edit it there" }

# The whole comment, for a file whose chunks stand in the sections that index `visited`.
function opening(about, visited,    s, titles) {
  for (s = 1; s <= sections; s++)
    if (s in visited) titles = titles (titles ? ", " : "") title(heading[s])
  return "/* " about "\n" filled(generated() (titles ? ", under " titles : "") ".")
}
