# Makes the two indexes of a volume, as NAME-chunks.tex and NAME-identifiers.tex. These are
# functions for the weaver. An identifier that chunk 410 of the other volume defines, and that
# chunks 5, 6, 7 and 12 of this one use, gets the entry
#
#   max  5-7, 12, program.pdf 410
#
# with the definition underlined. A name that the volume neither defines nor uses has no entry.

function is_member(n, list) { return index(list " ", " " n " ") > 0 }

function has_own_member(list,    n, count, i) {
  count = split(list, n, " ")
  for (i = 1; i <= count; i++) if (volume_of(n[i]) == volume) return 1
  return 0
}

# Adds to tex the defining chunks of a list that are in this volume, or with own = 0 the others.
function with_definitions(tex, list, own,    n, count, i) {
  count = split(list, n, " ")
  for (i = 1; i <= count; i++)
    if ((volume_of(n[i]) == volume) == own) tex = with_item(tex, "\\defining{" reference(n[i]) "}")
  return tex
}

# Adds to tex the chunks of a list that are not among `defining`, with ranges for neighbours.
function with_uses(tex, list, defining,    all, n, total, count, i, first) {
  total = split(list, all, " ")
  for (i = 1; i <= total; i++) if (!is_member(all[i], defining)) n[++count] = all[i] + 0
  for (i = 1; i <= count; i++) {
    first = n[i]
    while (i < count && n[i + 1] == n[i] + 1) i++
    tex = with_item(tex, reference(first) (n[i] > first ? "--" link(n[i], n[i]) : ""))
  }
  return tex
}

# Each entry goes to `sort` behind its key, which has only small letters, digits and spaces.
function write_entry(sorter, name, tex, defining, using,    key, places) {
  if (!has_own_member(defining using)) return
  key = tolower(name)
  gsub(/[_\/.]/, " ", key)
  gsub(/[^a-z0-9 ]/, "", key)
  places = with_uses(with_definitions("", defining, 1), using, defining)
  print key "\t\\indexentry{" tex "}{" with_definitions(places, defining, 0) "}" | sorter
}

function sorter_for(kind) {
  return "sort | cut -f2 >'" directory "/" volume_name[volume] "-" kind ".tex'"
}

# The lists uses[] hold only this volume's chunks, since the weaver empties them for each.
function write_indexes(    sorter, name) {
  sorter = sorter_for("chunks")
  printf "" | sorter
  for (name in parts)
    write_entry(sorter, name, "\\indexedchunk{" typeset_name(name) "}", parts[name], users[name])
  close(sorter)

  sorter = sorter_for("identifiers")
  printf "" | sorter
  for (name in definitions)
    write_entry(sorter, name, "\\code{" escaped(name) "}", definitions[name], uses[name] "")
  close(sorter)
}
