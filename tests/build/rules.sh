#!/bin/bash
# Tests the build's own rules: what is tangled, what is made again after a change, and which
# mistakes are rejected with their line of litt.nw.
#
#   bash tests/build/rules.sh
#
# It works on the tiny program of mock.nw, prints each failure, and ends with the counts.
# `make check-build` runs it.
# shellcheck source=tests/build/mock.sh
source "$(dirname "$0")/mock.sh"

# rejects GOAL TEXT MESSAGE: make fails, with MESSAGE at the line of litt.nw that holds TEXT.
rejects() {
  local line status
  line=$(grep -nF -- "$2" litt.nw | tail -n 1 | cut -d: -f1)
  make -s "$1" >said 2>&1
  status=$?
  cat said
  ((status != 0)) && grep -q "^litt\.nw:$line:.*$3" said
}

# prints TEXT: the calculator builds, and prints this.
prints() { make -s && diff <(build/litt) - <<<"$1"; }

# ---- What is tangled

require "three programs build" make -s all build/tables build/harness build/code
require "__LINE__ is litt.nw's, after a continued macro" \
  prints "6 litt.nw:$(grep -n __LINE__ litt.nw | cut -d: -f1)"
require "a header gets its comment and its guard" diff build/src/base/twice.h - <<'END'
/* Doubles a number.
   Generated from litt.nw; edit it there, under "Doubling n with twice, in a title
   so long that it takes two lines". */
#pragma once
long twice(long n);
END
require "the comment names each section" grep -F 'under "The command", "Printing".' \
  build/src/cli/main.c
require "the code is what notangle makes" \
  diff <(notangle -Rcli/main.c litt.nw | sed 1d) <(sed 1,2d build/src/cli/main.c)
require "the man page gets only a comment" diff build/src/cli/litt.1 \
  <(printf '%s\n' '.\" Generated from litt.nw; edit it there.' && notangle -Rcli/litt.1 litt.nw)
edit 's/^<<paper\/main.c>>=/<<write\/say.c>>=\nint more;\n&/' && make -s build/code >/dev/null
require "a blank line parts a chunk from its continuation" \
  diff <(tail -n 3 build/src/write/say.c) <(printf '}\n\nint more;\n')
edit '' && make -s all build/code >/dev/null
require "every tangled file says that it is generated" \
  test -z "$(find build/src build/lined -name '*.[ch1]' -exec grep -L 'Generated from' {} +)"
require "clangd's flags find the headers" \
  env -C build cc @compile_flags.txt -fsyntax-only src/cli/main.c
require "the mock passes the linters" make -s lint SCRIPTS=.ci/run

# ---- What is made again

require "nothing is left to do" make -q all build/code
cp -R build/src plain
edit $'s/$/\r/'
require "CRLF compiles nothing" compiles ""
require "CRLF tangles alike" diff -r plain build/src
edit 's/2 \* n/n + n/'
require "a changed file is compiled alone" compiles base/twice
make -s build/code >/dev/null && touch before
edit $'s/2 \\* n/n + n/; 1s/^/More prose.\\\n/'
require "more prose tangles" make -s build/code
require "prose leaves build/code alone" test ! build/code -nt before
require "prose compiles nothing" compiles ""
require "but a debugger can have exact lines" \
  compiles "base/twice cli/main paper/main write/say" EXACT_LINES=1
require "which are litt.nw's" prints "6 litt.nw:$(grep -n __LINE__ litt.nw | cut -d: -f1)"
edit '' && make -s all build/code >/dev/null
require "code touches build/code" test build/code -nt before
edit 's/twice(long n);/twice(long m);/'
require "a changed header compiles its users" compiles "base/twice cli/main"
edit 's/^<<write\/say.h/<<write\/tell.h/; s/^void say(.*;/\/* Tells. *\//'
require "a header whose root is gone" make -s build/code
require "is gone too" test ! -e build/src/write/say.h -a ! -e build/lined/write/say.h
edit ''
require "clean goes first" make -s -j2 clean all
require "and the build follows" test -x build/litt

# An edit to a tangled file stops the build, and is not lost.
# keeps_edit FILE
keeps_edit() {
  echo '/* mine */' >>"$1"
  ! make -s 2>said && grep "$1 is generated" said && grep mine "$1" && rm "$1" && make -s
}
require "an edit to a tangled file" keeps_edit build/src/base/twice.c
require "or to a lined one" keeps_edit build/lined/base/twice.h
require "a deleted one comes back" test -s build/src/base/twice.c -a -s build/lined/base/twice.h

# jobs_for GOAL... prints the -j that the recipes of these goals get.
jobs_for() {
  # shellcheck disable=SC2016 # for make
  printf '%s\n' 'all clean: show' 'show: ; @echo $(filter -j%,$(MAKEFLAGS))' >show.mk
  make -s -f Makefile -f show.mk "$@" | sed 1q
}
cores=$(getconf _NPROCESSORS_ONLN)
require "the usual goals take every core" test "$(jobs_for all)" = "-j$cores"
require "unless the user chooses" test "$(jobs_for -j7 all)" = -j7
require "a late clean waits its turn" test -z "$(jobs_for all clean)"

# The harness and the \run commands wait for a change in the C or in the commands.
results() { make -s build/paper/checks.tsv build/paper/data/stamp; }
# remakes FILES: of those two results, make renews just these, given one a line.
remakes() {
  touch before && results || return
  diff <(find build/paper/checks.tsv build/paper/data/stamp -newer before) <(printf %s "$1")
}
run='s/^Some prose/\\run{six}{litt}/'
edit "$run" && results >/dev/null
edit "$run"$'; 1s/^/More prose.\\\n/'
require "prose runs nothing again" remakes ""
edit "${run/six/other}"
require "a new command makes the data again" remakes $'build/paper/data/stamp\n'
edit "${run/six/other}; s/2 \\* n/n + n/"
require "new code runs both again" remakes $'build/paper/checks.tsv\nbuild/paper/data/stamp\n'

# ---- Tags, and what is woven

edit ''
require "make tags" make -s tags
require "finds a function" grep -Fx $'twice\tlitt.nw\t/^long twice(long n) { return 2 * n; }$/' tags
require "a macro" grep -Fx $'LIMIT\tlitt.nw\t/^#define LIMIT 100$/' tags
require "and a chunk" grep -Fx $'print it\tlitt.nw\t/^<<print it>>=$/' tags

# woven_into VOLUME TEXT: that volume's LaTeX has the text.
woven_into() { make -s build/paper/woven && grep -F -- "$2" "build/paper/$1.tex"; }
check='s/^#define LIMIT.*/CHECK(evenness, "lem:even", "all") {}/'
edit "$check"
require "a statement names its code" woven_into litt 'Code: \here{2}{\code{twice}}~(\here{2}{2})'
require "and its check" woven_into litt 'Check: \here{3}{\code{evenness}}~(\here{3}{3})'
require "a check shows its statement" woven_into litt '"\tested{\autoref{lem:even}}"'
require "a name leads to the other volume" woven_into program '\there{2}{twice}'
require "whose index says so" woven_into program-identifiers '\there{2}{\othervolume~2}'
require "a running head has the file" woven_into program '\begin{chunk}{8}{cli/main.c}{print it}'
require "a chunk is printed once" test "$(cat build/paper/*.tex | grep -c 'begin{chunk}')" = \
  "$(grep -c '>>=$' litt.nw)"
edit 's/\[\[twice\]\]}$/[[say]]}/'
require "a statement's code is in its own volume" rejects build/paper/woven '\runby' 'defines say'
edit 's/^Some prose.*/\\run{six.tex}{tables six}/'
require "a table has its code" rejects build/paper/woven 'tables six' 'defines print_six'

# ledger_of REPORT makes the ledger from this line of the harness's report, with | for a tab.
ledger_of() {
  tr '|' '\t' <<<"$1" >report
  sh .make/noweb/read.sh litt.nw -v report=report -f .make/noweb/weave/ledger.awk
}
edit "$check"
require "the ledger has a row for a check" says 'evenness.*lem:even' ledger_of 'evenness|lem:even|sample|all'
require "it wants one for each statement" not ledger_of 'evenness||sample|all'
require "and a statement for each label" not ledger_of 'evenness|lem:even lem:odd|sample|all'

# ---- What is rejected

edit 's/^<<paper\/main.c>>=/<<papers\/main.c>>=/'
require "an unknown folder" rejects all '<<papers/' 'unused chunk <<papers/main.c>>'
edit '/^  <<print it>>$/d'
require "an unused chunk" rejects all '<<print it>>=' 'unused chunk <<print it>>'
edit 's/^  <<print it>>$/  <<print that>>/'
require "an undefined chunk" rejects all '<<print that>>' 'undefined chunk <<print that>>'
edit 's/^say(.*/<<print it>>/'
require "a chunk within itself" rejects all '<<print it>>' 'uses itself'
edit '/^  <<print it>>$/d; s/^say(.*/<<print it>>/'
require "a chunk that only itself uses" rejects all '<<print it>>=' 'unused chunk'
edit 's/^\/\* Doubles.*/int bare;/'
require "a file without its comment" rejects all 'int bare;' 'must begin with'
edit 's/^\/\* The greatest.*/int bare;/'
require "a lone header without its comment" rejects all 'int bare;' 'must begin with'
edit 's/^Some prose/Some <<prose/'
require "what noweb cannot parse" rejects all 'Some <<prose' 'unescaped'
edit 's/^say(/shout(/'
require "an undeclared function" rejects all 'shout(' 'error.*shout'
edit 's/return 2 \* n;/(void)n;/'
require "a missing return" rejects all '(void)n;' 'error.*return'
edit 's/^say(.*/int *wrong = \&six;/'
require "a pointer of the wrong type" rejects all 'wrong' 'error.*incompatible'
edit 's/^say(.*/struct { int a, b; } half = {1};/'
require "a missing field" rejects all 'half' 'error.*missing'
edit 's/^#include "base\/limit.h"/#include "write\/say.h" \/* up *\//'
require "an upward include" rejects lint '/* up */' upward
edit 's/^#include <stdio.h>$/#include "verify\/check.h"/'
require "a sideways include" rejects lint verify/check.h sideways
edit 's/^#define LIMIT.*/#include "base\/twice.h"/'
require "a circle" rejects lint '"base/limit.h"' 'base/limit -> base/twice -> base/limit'
edit 's/"base\/limit.h"/"limit.h"/'
require "an include without its folder" rejects lint '"limit.h"' 'folder/name.h'
edit 's/return 2 \* n;/return n - n;/'
require "a finding of clang-tidy" rejects lint 'n - n' redundant
edit 's/return 2 \* n;/return n++, n;/'
require "a comma operator" rejects lint 'n++, n' 'comma operator'

# ---- A source archive

edit '' && make -s >/dev/null && mv build/src src && rm -r build litt.nw
require "src/ builds without litt.nw" make -s all build/code layers

finish
