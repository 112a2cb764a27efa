#!/bin/sh
# Prints the facts of this build as TeX definitions, which the paper reads with \colophon.
#
# usage: colophon.sh VERSION COMMIT DAY [changed]
#
# DAY is the date of the commit. `sh paper/tools/colophon.sh 1.0 abc123 1970-01-02` begins
#
#   \defval{colophon-version}{1.0}
#   \defval{colophon-commit}{abc123}
#   \defval{colophon-date}{1970-01-02}
set -eu
export LC_ALL=C
version=$1 commit=$2 day=$3 changed=${4:-}

# define NAME TEXT. TeX's special characters are escaped, or dropped where that is awkward.
define() {
  text=$(printf '%s' "$2" | sed 's/[\\{}^]//g; s/[#$%&_]/\\&/g; s/~/\\textasciitilde{}/g')
  printf '\\defval{colophon-%s}{%s}\n' "$1" "$text"
}

[ "$commit" != unknown ] || day='unknown date'
define version "$version"
define commit "$(printf '%.12s' "$commit")"
define date "$day${changed:+, with uncommitted changes}"
define compiler "$(${CC:-cc} --version | sed 1q)"
# noweb cannot tell its own version, so ask the package manager.
# shellcheck disable=SC2016 # the braces are for dpkg-query
define noweb "$(dpkg-query -W -f '${Version}' noweb 2>/dev/null || echo '(version unknown)')"
define tex "$(pdflatex --version | sed 1q)"

# cited FIELD prints that field of CITATION.cff, without its quotation marks, if it is there.
cited() { sed -n "s/^$1: *//p" CITATION.cff | tr -d "\"'"; }
source=$(cited repository-code) doi=$(cited doi)
define address "${source:+ The source is at $source.}${doi:+ Its DOI is $doi.}"
