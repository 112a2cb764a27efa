# shellcheck shell=bash
# Sets the scene for the tests of the build: enters a scratch copy of the project whose
# litt.nw is the tiny mock.nw, and defines their assertions. A whole test, in tests/, is
#
#   source "$(dirname "$0")/mock.sh"
#   edit 's/2 \* n/n + n/'
#   expect "the edited program builds" make -s
#   finish
set -u
export LC_ALL=C
unset MAKEFLAGS GNUMAKEFLAGS MFLAGS MAKELEVEL BUILD CFLAGS PREFIX DESTDIR
unset CDPATH
cd "$(dirname "$0")/.." || exit 2
scratch=$(mktemp -d) || exit 2
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/project" || exit 2
cp -R Makefile README.md LICENSE CITATION.cff .clang-format .clang-tidy .gitattributes \
  .gitignore .ci .make paper tests "$scratch/project" || exit 2
cd "$scratch/project" || exit 2
cp tests/mock.nw litt.nw || exit 2
rm -f tests/*/*.[ch] paper/*.pdf # they belong to the real program
passed=0 failed=0

# expect WHAT COMMAND... requires that the command succeeds.
expect() {
  if "${@:2}" >"$scratch/log" 2>&1; then
    passed=$((passed + 1))
  else
    failed=$((failed + 1))
    echo "FAIL $1"
    sed 's/^/  /' "$scratch/log"
  fi
}

# edit SCRIPT makes litt.nw from the mock, with sed.
edit() { sed "$1" tests/mock.nw >litt.nw; }

# compiles FILES [ARG...]: make compiles just these, given without .c and in order.
compiles() {
  make "${@:2}" >said || return
  diff <(sed -n 's|.* -c build/lined/\(.*\)\.c .*|\1|p' said | sort | xargs) - <<<"$1"
}

# finish prints the count, and fails if any test did.
finish() {
  echo "$passed passed, $failed failed"
  ((failed == 0))
}
