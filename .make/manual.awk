# Completes the man page, by putting the command's own help into the frame cli/litt.1.
#
#   build/litt help all |
#     awk -v version=1.0.0 -v day=1970-01-02 -f .make/manual.awk - build/src/cli/litt.1
#
# In the help, a heading becomes a section, and the indented lines below it become its text:
# "Options:" gives ".SH OPTIONS". The title gets that version and date. It
# fails unless the frame has the comment that marks the place for the help.

BEGIN { SUMMARY_COLUMN = 24 } # where the help begins to describe a command or an option

# Escapes what roff would take for a request, or print as a typographer's sign.
function roff(text) {
  gsub(/\\/, "\\e", text)
  gsub(/-/, "\\-", text)
  gsub(/'/, "\\(aq", text)
  gsub(/\^/, "\\(ha", text)
  gsub(/~/, "\\(ti", text)
  return "\\&" text
}

function add(line) { page = page line "\n" }

# The lines of a table are kept as they are, and all others are filled.
function end_table() {
  if (in_table) add(".fi")
  in_table = 0
}

# What follows a heading's first comma or "for" is a subtitle, so two may share a section.
function heading(text,    title) {
  end_table()
  title = text
  sub(/(,| for |:).*/, "", title)
  add(title != last_title ? ".SH " toupper(title) : ".PP")
  if (text != title ":") add(roff(text))
  in_table = title ~ /^(Methods|Examples|Columns)$/
  in_list = title ~ /^(Commands|Options|Terms)$/
  if (in_table) add(".nf")
  last_title = title
}

# A command, an option or a term, with its summary, which may go on in lines that have no name.
function item(text,    name) {
  name = substr(text, 3, SUMMARY_COLUMN - 3)
  sub(/ +$/, "", name)
  if (name != "") add(".TP\n\\fB" roff(name) "\\fR")
  add(roff(substr(text, SUMMARY_COLUMN)))
}

# The first file is the help, and the second the frame.
NR == FNR {
  if (sub(/^Usage: /, "")) add(".SH SYNOPSIS\n" roff($0) "\n.SH DESCRIPTION")
  else if ($0 == "") end_table()
  else if (/^[A-Z].*:$/) heading($0)
  else if (in_list) item($0)
  else if (!in_table && /^    /) add(".nf\n" roff(substr($0, 3)) "\n.fi") # a recipe, to be copied
  else {
    sub(in_table ? "^  " : "^ +", "")
    add(roff($0))
  }
  next
}

/^\.\\" The output of litt help all/ {
  printf "%s", page
  placed = page != ""
  next
}
/^\.TH/ {
  sub(/DATE/, day)
  sub(/VERSION/, version)
}
{ print }
END { exit !placed }
