#!/bin/sh
# Finds the tools and libraries that a target lacks, and names or installs their packages.
#
# usage: deps.sh need GROUP       name what GROUP lacks, and fail if it lacks anything
#        deps.sh install GOAL...  install what is missing for the paper, the tests and
#                                 the GOALs; with no GOAL, for every target
#
# Run from the top of the project on a machine without noweb, `sh .make/deps.sh need tangle` says
#
#   noweave is missing: on Debian, install noweb or put 'deps' before the target
#     with Homebrew: brew install noweb
set -eu

# Each line: group, how to look, what to look for, Debian's package, Homebrew's if any.
needs='
tangle command noweave noweb noweb
compile compiler cc gcc
compile header stdio.h libc6-dev
compile header gmp.h libgmp-dev gmp pkgconf
check header cmocka.h libcmocka-dev cmocka pkgconf
pdf command pdflatex texlive-latex-base texlive
pdf command bibtex texlive-latex-base texlive
pdf tex hyperref.sty texlive-latex-base texlive
pdf tex booktabs.sty texlive-latex-recommended texlive
pdf tex pgfplots.sty texlive-pictures texlive
pdf tex lmodern.sty lmodern texlive
proofs command coqc coq coq
lint command clang clang llvm
lint command clang-format clang-format clang-format
lint command clang-tidy clang-tidy llvm
lint command shellcheck shellcheck shellcheck
lint command flake8 flake8 flake8
lint command mandoc mandoc mandoc
fuzz command clang clang llvm
fuzz runtime libclang_rt.fuzzer libclang-rt-dev llvm
dist command git git git
dist command pdftotext poppler-utils poppler
referee command gp pari-gp pari
paste command gp pari-gp pari
paste command pdflatex texlive-latex-base texlive
paste tex booktabs.sty texlive-latex-recommended texlive
paste command pdftotext poppler-utils poppler
paste python sympy python3-sympy
paste python pandas python3-pandas
paste command Rscript r-base-core r
bench flint arb_hypgeom.h libflint-arb-dev
bench command gp pari-gp
bench command /usr/bin/time time
'

# present HOW THING succeeds if the thing is installed.
# CC and CPPFLAGS are shell text, as they are in a recipe.
present() {
  case $1 in
  command) command -v "$2" ;;
  compiler) eval "${CC:-cc} --version" ;;
  header) printf '#include <%s>\n' "$2" | eval "${CC:-cc} ${CPPFLAGS:-} -E -" ;;
  tex) TEXINPUTS=$(sh paper/tools/texinputs.sh) kpsewhich "$2" ;;
  flint) present header "flint/$2" || present header "$2" ;;
  python) "${PYTHON:-/usr/bin/python3}" -c "import $2" ;;
  runtime) ls "$(clang -print-resource-dir)"/lib/*/"$2"* ;;
  esac </dev/null >/dev/null 2>&1
}

# Prints "thing packages" for each thing that the given groups lack.
missing() {
  echo "$needs" | while read -r group how thing packages; do
    case " $* " in
    *" $group "*) present "$how" "$thing" || echo "$thing $packages" ;;
    esac
  done
}

action=$1
shift
if [ "$action" = need ]; then
  lacking=$(missing "$1")
  [ -n "$lacking" ] || exit 0
  echo "$lacking" | while read -r thing debian homebrew; do
    echo "$thing is missing: on Debian, install $debian or put 'deps' before the target"
    [ -z "$homebrew" ] || echo "  with Homebrew: brew install $homebrew"
  done >&2
  exit 1
fi

# Alone, it also fetches the benchmark's libraries, since the linters read its peers.
[ $# -gt 0 ] || set -- proofs lint fuzz dist paste bench
lacking=$(missing tangle compile check pdf "$@")
# lacking_fields LIST prints these fields of what is lacking on one line, each word once.
lacking_fields() { echo "$lacking" | cut -d' ' -f"$1" | tr ' ' '\n' | sort -u | xargs; }
packages=$(lacking_fields 2)
[ -n "$packages" ] || exit 0
if ! command -v apt-get >/dev/null; then
  echo "make deps needs apt-get; install your system's equivalents of: $packages" >&2
  homebrew=$(lacking_fields 3-)
  [ -z "$homebrew" ] || echo "  with Homebrew: brew install $homebrew" >&2
  exit 1
fi
sudo=
[ "$(id -u)" -eq 0 ] || sudo=sudo
echo "Installing: $packages"
$sudo apt-get update -qq
# shellcheck disable=SC2086 # one word for each package
$sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $packages
