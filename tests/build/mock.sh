# shellcheck shell=bash
# Sets the scene for the tests of the build: enters a scratch copy of the project whose
# litt.nw is the tiny mock.nw. A whole test, in tests/build/, is
#
#   source "$(dirname "$0")/mock.sh"
#   edit 's/2 \* n/n + n/'
#   require "the edited program builds" make -s
#   finish
# shellcheck source=tests/assert.sh
source "$(dirname "$0")/../assert.sh"
unset CFLAGS PREFIX DESTDIR ONLY
mkdir "$WORK/project" && cd "$ROOT" || exit 2
cp -R Makefile README.md LICENSE CITATION.cff .clang-format .clang-tidy .gitattributes \
  .gitignore .ci .make paper tests "$WORK/project" || exit 2
cd "$WORK/project" || exit 2
cp tests/build/mock.nw litt.nw || exit 2
find tests paper \( -name '*.[ch]' -o -name '*.pdf' \) -exec rm {} + # they belong to the real program

# edit SCRIPT makes litt.nw from the mock, with sed.
edit() { sed "$1" tests/build/mock.nw >litt.nw; }

# compiles FILES [ARG...]: make compiles just these, given without .c and in order.
compiles() {
  make "${@:2}" >said || return
  diff <(sed -n 's|.* -c build/lined/\(.*\)\.c .*|\1|p' said | sort | xargs) - <<<"$1"
}
