# Makes a linter's messages point into litt.nw. It rewrites a message that begins FILE:LINE:
# to name the place that FILE's #line directives give to that line. Other lines pass unchanged.
#
#   echo 'a.c:3: too long' | awk -f .make/origin.awk
#
# prints "litt.nw:41: too long" if the first line of a.c is #line 40 "litt.nw".

# "SOURCE:LINE" for a line of a tangled file, by the last directive above it.
function origin(file, line,    place, n, text, word, words) {
  place = file ":" line
  for (n = 1; n < line + 0; n++) {
    if ((getline text <file) <= 0) break
    words = split(text, word, /[ "]+/)
    if (words >= 3 && word[1] == "#line") place = word[3] ":" (word[2] + line - n - 1)
  }
  close(file)
  return place
}

match($0, /^[^:]+\.[ch]:[0-9]+:/) {
  message = substr($0, RLENGTH + 1)
  split($0, field, ":")
  $0 = origin(field[1], field[2]) ":" message
}
{ print }
