# Checks that the program's folders form layers. It prints each include that points upward
# or sideways, and each that closes a circle of modules. A module is a .c file with its header.
#
#   awk -v rows='cli read,write base' -f .make/layers.awk src/*/*.[ch]
#
# The rows run from the top, and commas join the folders of one row. If the first line of
# src/base/a.c is #include "cli/b.h", it prints
#
#   src/base/a.c:1: include points upward, from base/ to cli/b.h

function report(place, message) { print place ": " message }

# A depth-first search. `path` leads to this module, and on_path[M] is where M stands in it.
function visit(module, path,    i, other) {
  seen[module] = 1
  on_path[module] = length(path) + 1
  path = path module " -> "
  for (i = 1; i <= includes[module]; i++) {
    other = included[module, i]
    if (on_path[other])
      report(place_of[module, i], "circle of includes: " substr(path, on_path[other]) other)
    else if (!(other in seen)) visit(other, path)
  }
  on_path[module] = 0
}

BEGIN {
  for (r = split(rows, row, " "); r > 0; r--) {
    folders = split(row[r], in_row, ",")
    for (f = 1; f <= folders; f++) depth[in_row[f]] = r
  }
}

FNR == 1 {
  parts = split(FILENAME, part, "/")
  folder = part[parts - 1]
  module = folder "/" part[parts]
  sub(/\.[ch]$/, "", module)
  modules[++files] = module
}

/^ *# *include *["<]/ {
  split($0, word, /["<>]/)
  header = word[2]
  other = header
  sub(/\.h$/, "", other)
  split(header, part, "/")
  place = FILENAME ":" FNR
  is_ours = (part[1] in depth) && header ~ /^[^\/]+\/[^\/]+\.h$/
  if (!is_ours) {
    if (/include *"/ && header != "version.h")
      report(place, "an include is written \"folder/name.h\", not \"" header "\"")
  } else if (depth[part[1]] < depth[folder])
    report(place, "include points upward, from " folder "/ to " header)
  else if (depth[part[1]] == depth[folder] && part[1] != folder)
    report(place, "include points sideways, from " folder "/ to " header)
  else if (other != module) {
    included[module, ++includes[module]] = other
    place_of[module, includes[module]] = place
  }
}

END {
  for (f = 1; f <= files; f++)
    if (!(modules[f] in seen)) visit(modules[f], "")
}
