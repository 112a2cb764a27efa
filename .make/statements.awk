# Lists the paper's numbered statements with their labels, as an initializer for C.
#
#   awk -f .make/statements.awk litt.nw
#
# prints {"Lemma 1", "lem:increment"}, {"Lemma 2", "lem:close"}, and so on.

/^\\begin[{]lettered[}]/ { letter = "a" }
/^\\end[{]lettered[}]/ { letter = "" }

match($0, /^\\begin[{](theorem|lemma|proposition|corollary|remark|algorithm)[}]/) {
  kind = substr($0, 8, RLENGTH - 8)
  if (!letter) count[kind]++
  name = toupper(substr(kind, 1, 1)) substr(kind, 2) " " count[kind] letter
  if (match($0, /\\label[{][^}]*[}]/))
    printf "{\"%s\", \"%s\"}, ", name, substr($0, RSTART + 7, RLENGTH - 8)
}

END { print "{\"\", \"\"}" }
