# Completes the man page. Where the frame's comment says so, the whole help goes in as roff.
#
#   litt help all | awk -v version=1.0.0 -v seconds=86400 -f manual.awk - litt.1
#
# also puts that version and the date 1970-01-02 into the title. In the help, a heading such as
# "Options:" becomes a section, and the indented lines below it become its text.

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
  in_list = title ~ /^(Commands|Options)$/
  if (in_table) add(".nf")
  last_title = title
}

# A command or an option has its summary from the 24th character on.
function item(text,    name) {
  name = substr(text, 3, 21)
  sub(/ +$/, "", name)
  add(".TP\n\\fB" roff(name) "\\fR\n" roff(substr(text, 24)))
}

# The date of a time in seconds since 1970. mandoc objects to one in the future, so a clock that
# is behind gives today's; srand() returns the seed before, which was the time.
function date_of(time,    days, year, month, in_month) {
  srand()
  days = srand()
  days = int((time + 0 < days ? time : days) / 86400)
  for (year = 1970; ; year++)
    for (month = 1; month <= 12; month++) {
      in_month = month == 2 ? 28 + (year % 4 == 0) : 30 + (month + (month > 7)) % 2
      if (days < in_month) return sprintf("%d-%02d-%02d", year, month, days + 1)
      days -= in_month
    }
}

NR == FNR {
  if (sub(/^Usage: /, "")) add(".SH SYNOPSIS\n" roff($0) "\n.SH DESCRIPTION")
  else if ($0 == "") end_table()
  else if (/^[A-Z].*:$/) heading($0)
  else if (in_list) item($0)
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
  sub(/DATE/, date_of(seconds))
  sub(/VERSION/, version)
}
{ print }
END { exit !placed }
