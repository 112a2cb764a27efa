#!/bin/bash
# Tests the build as others fetch, configure and install it: from a clone or an archive, in
# another folder, on another system, with their own TeX files and their own name as author.
#
#   bash tests/build/anywhere.sh
#
# It works on the tiny program of mock.nw, prints each failure, and ends with the counts.
# `make check-build` runs it.
# shellcheck source=tests/build/mock.sh
source "$(dirname "$0")/mock.sh"

snapshot() { find . -type f -exec cksum {} + | sort && find . | sort; }
# harmless COMMAND...: the command succeeds, and changes no file.
harmless() {
  snapshot >"$WORK/before"
  "$@" || return
  snapshot | diff "$WORK/before" -
}
# fake_tool NAME SCRIPT makes a stand-in for a program.
fake_tool() { printf '#!/bin/sh\n%s\n' "$2" >"$WORK/$1" && chmod +x "$WORK/$1"; }

# ---- Clones and copies

export GIT_CONFIG_GLOBAL=/dev/null GIT_CONFIG_NOSYSTEM=1
echo "\$Format:%H %ct\$" >.make/commit # an archive has filled it in
git init -q . && git add . && GIT_COMMITTER_DATE='2001-02-03 12:00 +0000' \
  git -c user.name=mock -c user.email=mock commit -qm mock
git clone -q -c core.autocrlf=true . ../clone
require "a clone with autocrlf builds" make -s -C ../clone
mkdir ../copy && git archive HEAD | tar -xf - -C ../copy
colophon() {
  make -s -C "$1" -o need-pdf build/paper/colophon.tex || return
  cat "$1/build/paper/colophon.tex"
}
require "a copy knows its commit" says "$(git rev-parse --short=12 HEAD)" colophon ../copy
require "and its date" says 2001-02-03 colophon ../copy
echo 'doi: "10.0000/a_b"' >>../copy/CITATION.cff
require "and a DOI, once it has one" says 'DOI is 10.0000/a._b' colophon ../copy
git config log.showSignature true && git config format.pretty oneline && git config log.date relative
echo '# none' >.make/commit
require "the user's settings for git do not matter" says 2001-02-03 colophon .
echo "\$Format:%H %ct\$" >.make/commit
rm -rf .git
require "no script sees CDPATH" says '^unset$' env CDPATH="$WORK" \
  make -s -f Makefile -f - probe <<<$'probe:\n\t@echo $${CDPATH-unset}'

woven() { make -s build/paper/litt.tex build/paper/note.tex && cat build/paper/*.tex; }
# A sed script that puts \ifcode A \else B \fi, on five lines, in place of the prose.
branch=$'s/^Some prose.*/\\\\ifcode\\\nA\\\n\\\\else\\\nB\\\n\\\\fi/'
edit "$branch" && woven >../woven
edit "$branch" && awk '{ print $0 "\r" }' litt.nw >../crlf && cp ../crlf litt.nw
require "CRLF weaves alike" diff ../woven <(woven)
edit '' && rm -r build

# ---- The folder of the build

require "a dry run writes nothing" harmless make -n all install pdf
make -s
require "nor does one with new flags" harmless says ' -O0 ' make -n CFLAGS=-O0
edit 's/2 \* n/n + n/'
require "nor does one with a new source" harmless says tangle.sh make -n
require "make -q sees the new source" harmless not make -q
for folder in ./ tests paper/.. "$PWD" 'build tests' ''; do
  require "clean rejects BUILD=$folder" harmless not make clean BUILD="$folder"
done
require "the build does not adopt a folder" harmless not make BUILD=tests
require "it takes a new one" make -s BUILD=../new
require "and empties it" diff <(make -s clean BUILD=../new && ls ../new) /dev/null

# ---- Installing

edit ''
chosen=(CFLAGS="-O1 -DWORDS='a, b'" "LDFLAGS=-L'/\$\$none'")
make -s "${chosen[@]}"
require "install keeps the flags of the build" compiles "" install PREFIX="$WORK/a b"
require "but obeys its own" says ' -O0 ' make install CFLAGS=-O0 PREFIX="$WORK/a b"
require "prefix is PREFIX" make -s install DESTDIR="$WORK/root" prefix=/opt
require "and puts litt there" test -x "$WORK/root/opt/bin/litt"
mkdir -p "$WORK/private" && mkdir -m 700 "$WORK/private/bin"
make -s install PREFIX="$WORK/private"
require "install leaves the mode of a folder alone" says drwx------ ls -ld "$WORK/private/bin"
tilde='~'
require "PREFIX may begin with a tilde" env HOME="$WORK/home" make -s install PREFIX="$tilde/.local"
require "which means home" test -x "$WORK/home/.local/bin/litt"
require "another user's tilde is refused" harmless not make -s install PREFIX="${tilde}nobody-here"

# ---- Other systems

fake_tool pkg-config "echo -DASKED\${1#--}\$2"
for flag in cflagsgmp libsgmp cflagscmocka libscmocka; do
  require "pkg-config gives $flag" says "-DASKED$flag" make -n build/harness PKG_CONFIG=../pkg-config
done
fake_tool pkg-config "echo -I/elsewhere"
require "its headers are spared our warnings" says "-isystem /elsewhere" make -n PKG_CONFIG=../pkg-config
require "the build does without pkg-config" make -s all build/harness PKG_CONFIG=no-such-tool
fake_tool cc '! grep -q gmp.h'
require "Homebrew's package is named" says 'brew install gmp' make CC=../cc
require "no macro hides what the BSDs add" not says '_(POSIX_C|XOPEN)_SOURCE' make -nB

# What make, make pdf and make check run must also work on macOS. So, outside comments, it
# may use no syntax newer than bash 3.2 and make 3.81, and no tool or option that differs there.
new_syntax='mapfile|readarray|(declare|local) -[Agn]|\{[A-Za-z_]+\}[<>]&?[ -]|:-?[0-9]*:-[0-9]|,,\}|\^\^\}'
new_syntax+='|\|&|&>>|;;&|\[-1\]|\\[bwsd<>]"|\$\(file |\.ONESHELL|&:|::='
gnu_tools='realpath|readlink|timeout|nproc|seq|tac|stat|env -C|sed -[ir]|grep -[a-zA-Z]*[aAoP]|wc -l'
# portable_files prints the makefiles and scripts of those targets, wherever they are.
portable_files() {
  find Makefile .make paper tests/assert.sh tests/command -name Makefile -o -name '*.mk' -o -name '*.sh'
}
# keeps_to_posix fails on finding such a line, and also if a place is gone or has no such file.
keeps_to_posix() {
  portable_files >"$WORK/scanned" || return
  for place in .make/noweb paper/tools tests/command/cases; do
    grep -q "^$place/" "$WORK/scanned" || return
  done
  ! xargs grep -nE "$new_syntax|(^|[ (|])($gnu_tools)([ )]|$)" <"$WORK/scanned" |
    grep -vE '^[^:]*:[0-9]+: *#'
}
require "the scripts keep to make 3.81, bash 3.2 and POSIX" keeps_to_posix
echo 'seq 3' >paper/tools/new.sh
require "the scan finds a new script" not keeps_to_posix
rm paper/tools/new.sh && mv tests/command/cases tests/moved
require "and fails when its files have moved" not keeps_to_posix
mv tests/moved tests/command/cases

fake_tool uname 'echo Darwin'
rm tests/command/cases/* && echo 'pass; STDOUT=/dev/full fails write 3' >tests/command/cases/full.sh
require "a test that needs Linux is skipped elsewhere" says '^1 passed, 0 failed, 1 skipped$' \
  env PATH="$WORK:$PATH" bash tests/command/run.sh build/litt

# ---- The runner of the cases

run_cases() { ONLY=$1 bash tests/command/run.sh build/litt; }
echo 'pass; pass' >tests/command/cases/two.sh
echo 'pass; exit 0' >tests/command/cases/early.sh
echo 'pass; misspelt' >tests/command/cases/typo.sh
echo 'same 1 2' >tests/command/cases/wrong.sh
require "one file of cases runs alone" says '^2 passed, 0 failed, 0 skipped$' run_cases two.sh
require "make check passes ONLY on to it" says '^2 passed, 0 failed' \
  make -s -o build/terminal -o build/faulty check ONLY=two.sh
for name in early.sh typo.sh wrong.sh; do
  require "$name fails the run" not run_cases "two.sh,$name"
  require "and is named" says "^FAIL .*$name" run_cases "two.sh,$name"
done
require "an unknown file is rejected" says 'none of these.* two.sh' run_cases three.sh

# ---- Typesetting

# typeset PREAMBLE makes sheet/page.pdf, a title page in the style of the note.
typeset() {
  mkdir -p sheet/data && rm -f sheet/page.pdf
  cp paper/litt.sty sheet
  : >sheet/colophon.tex
  printf '%s\n' '\documentclass{article}\usepackage[note]{litt}\title{Title}' "$1" \
    '\begin{document}\maketitle\end{document}' >sheet/page.tex
  SOURCE_DATE_EPOCH=0 sh paper/tools/typeset.sh final sheet page
}

# Of the user's two files, the second must lose to ours of the same name.
mkdir -p 'my styles' sheet/data
printf '%s\n' '\author{Ann}' >'my styles/theirs.tex'
printf '%s\n' '\errmessage{not ours}' >'my styles/ours.tex'
: >sheet/data/ours.tex
for path in "$PWD/my styles" '/nowhere:my styles:'; do
  TEXINPUTS=$path require "TEXINPUTS=$path is searched, after our folders" \
    typeset '\input{theirs}\input{ours}'
done
require "TEXINPUTS hides no package of TeX's own" env TEXINPUTS=/nowhere sh .make/deps.sh need pdf

# A numbered equation with a tag of its own takes the anchor of the next.
require "a duplicate destination fails the build" says 'same identifier' not typeset \
  '\author{A}\AtEndDocument{\begin{equation}a\tag{*}\end{equation}\begin{equation}b\end{equation}}'
require "and leaves no PDF" test ! -e sheet/page.pdf

# credits AUTHOR TEXT: with \author{AUTHOR}, the PDF's metadata names TEXT. It is stored in
# UTF-16 with octal escapes, so that "A B" is \376\377\000A\000\040\000B.
credits() {
  typeset "\\author{$1}" || return
  tr -d '\000' <sheet/page.pdf | sed 's/\\376\\377//g; s/\\000//g; s/\\040/ /g' >sheet/plain
  says "/Author ?\\($2\\)" sed -n '/\/Author/p' sheet/plain
}
require "the PDF's author is the paper's" credits 'Ann Lee' 'Ann Lee'
require "even with a second author, an address and a footnote" \
  credits 'Ann Lee\thanks{Paid by \emph{us}.} \\[2pt] Leeds \and Bo Chan' 'Ann Lee, Leeds; Bo Chan'

# ---- Credit

for file in tests/published/A*.txt; do
  name=${file##*/}
  require "$name gives its address" grep -F "https://oeis.org/${name%.txt}" "$file"
  require "and its licence" grep -F 'CC BY-SA 4.0' "$file"
done

finish
