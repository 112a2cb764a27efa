# Prints an editor's tags, in the format of ctags, for the identifiers and chunks of a source.
#
#   awk -f .make/tags.awk litt.nw DECLARED
#
# DECLARED is the markup, after paper/declarations.awk. The tag of `max` is its name, litt.nw and
# /^static inline long max(...$/, with tabs between. A search still works after the lines have
# moved, so we give a line's number only if its text occurs twice.

function tag(name,    place) {
  place = source[line]
  gsub(/[\\\/]/, "\\\\&", place)
  print name "\t" ARGV[1] "\t" (copies[source[line]] == 1 ? "/^" place "$/" : line)
}

FILENAME == ARGV[1] {
  source[FNR] = $0
  copies[$0]++
  line = 1
  next
}
$1 == "@declares" { tag($2) }
$1 == "@defn" { tag(substr($0, length("@defn ") + 1)) }
$1 == "@nl" || $0 == "@index nl" { line++ }
