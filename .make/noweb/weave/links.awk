# Finds the chunk that a name refers to, and makes links to chunks. These are functions for the
# weaver, and use the reader's tables. While volume 1 is being written, reference(12) gives
#
#   \here{12}{12}                    if chunk 12 is in that volume,
#   \there{12}{\othervolume~12}      and otherwise a link that also works on paper.

function volume_of(n) { return volume_at[first_line[n]] }

function link(n, tex) { return (volume_of(n) == volume ? "\\here{" : "\\there{") n "}{" tex "}" }

function reference(n) { return link(n, (volume_of(n) == volume ? "" : "\\othervolume~") n) }

# The tangled file that a chunk goes into. Of several, it is the first.
function file_of(n,    name, depth) {
  if (n in file_cache) return file_cache[n]
  for (name = name_of[n]; users[name] != "" && depth < chunks; depth++)
    name = name_of[first_of(users[name])]
  file_cache[n] = name
  return name
}

function folder_of(file) { return substr(file, 1, index(file, "/")) }

# A word such as row or n is far more often a local variable than a name with file scope.
function is_plain(identifier) { return identifier ~ /^([a-z]+|[A-Z])$/ }

# How well the definition in chunk n suits a use in the given file or section; 0 if not at all.
function nearness(identifier, n, file, section,    own_file) {
  own_file = file_of(n)
  if (own_file == file) return 4
  if (file == "" && section_at[first_line[n]] == section) return 4
  if (own_file ~ /\.h$/ || is_external[identifier, n])
    return folder_of(own_file) == folder_of(file) ? 3 : 2
  return file == "" && !is_plain(identifier) # prose may speak of a name private to a file
}

# The chunk whose definition is meant, or 0. For a use in prose, the file is "".
function definition_of(identifier, file, section,    n, count, i, best, best_nearness, near) {
  if (!(identifier in definitions)) return 0
  count = split(definitions[identifier], n, " ")
  for (i = 1; i <= count; i++) {
    near = nearness(identifier, n[i], file, section)
    if (near <= best_nearness) continue
    best = n[i]
    best_nearness = near
  }
  return best + 0
}
