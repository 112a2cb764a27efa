#!/bin/bash
# Pastes the output of `litt formula` into PARI/GP and SymPy, and compares the terms that they
# find from it with those of the OEIS in tests/published. Then it runs the lines of
# the manual that read CSV and JSON in other programs, and the recipe for a long table in LaTeX.
#
#   bash tests/paste/run.sh build/litt
# shellcheck source=tests/assert.sh
source "$(dirname "$0")/../assert.sh"
litt=$1
here=$(dirname "$0")
python=${PYTHON:-/usr/bin/python3}
terms=26

# entry ROW COLUMN GAME... prints one entry of the CSV.
entry() { "$litt" formula "${@:3}" --columns "name,$2" --format csv | sed -n "s/^$1,//p" | tr -d '"'; }

# Each of these takes a row and a game, and prints the first terms, one on a line.
gp_series() {
  gp -q -f <<END
default(seriesprecision, $terms + 20);
f = $(entry "$1" generating_function "${@:2}") + O(z^$terms);
for (n = 0, $terms - 1, print(polcoef(f, n, z)))
END
}
gp_recurrence() {
  local recurrence
  recurrence=$(entry "$1" recurrence "${@:2}")
  gp -q -f <<END
v = [$(entry "$1" initial "${@:2}")];
a(k) = if (k < #v, v[k + 1], 1);
for (n = #v, $terms - 1, v = concat(v, (${recurrence#*=}) / (${recurrence%=*})));
for (n = 0, $terms - 1, print(a(n)))
END
}
sympy_series() { "$python" "$here/terms.py" series "$terms" "$(entry "$1" generating_function "${@:2}")"; }
sympy_recurrence() {
  "$python" "$here/terms.py" recurrence "$terms" "$(entry "$1" recurrence "${@:2}")" "$(entry "$1" initial "${@:2}")"
}

# Each of these prints the value of a row's expansion at n = 10^9, times 10^25 and rounded.
gp_expansion() { gp -q -f <<<"n = 10^9; print(round(10^25 * ($(entry "$1" asymptotic "${@:2}"))))"; }
sympy_expansion() { "$python" "$here/terms.py" expansion "$(entry "$1" asymptotic "${@:2}")"; }

# The expected text must not be empty, for then a program that printed nothing would pass.
judge() { same "$2" "${3:-(an expected value)}" "$1"; } # LABEL GOT WANTED

while read -r name column question; do
  read -ra words <<<"$question"
  wanted=$(awk -v terms="$terms" '!/^#/ && $1 < terms { print $2 }' "$here/../published/$name.txt")
  for route in gp_series gp_recurrence sympy_series sympy_recurrence; do
    judge "$name by $route" "$("$route" "${words[@]}")" "$wanted"
  done
  wanted=$("$litt" wins 1e9 "${words[@]:1}" --columns "$column" --digits 25 --format csv | sed '1d; s/^0\.0*//')
  for route in gp_expansion sympy_expansion; do
    judge "$name by $route" "$("$route" "${words[@]}")" "$wanted"
  done
done <<'END'
A371358 p_alice alice
A371564 p_bob bob
A163493 p_tie ties
A371662 p_alice alice --alice HHH --bob HHT
A371668 p_alice alice --circular
A371570 p_bob bob --circular
END

# The row of the scores, by the manual's recipe, against the distributions that dist counts.
recipe=$("$litt" help all | sed -n 's/^ *\(z = x; F = \.\.\.;.*\)/\1/p')
for game in '' '--alice HH,TT --bob HT --circular'; do
  read -ra words <<<"$game"
  counted=$("$litt" dist 0..5 "${words[@]}" --columns n,score,count --format csv |
    awk -F, 'NR > 1 { printf " + %s*y^(%s)*t^%s", $3, $2, $1 }')
  series=$(entry scores generating_function "${words[@]}")
  judge "the scores $game" "$(gp -q -f <<<"expand() = ${recipe/.../$series};"$'\n'\
"print(expand() == Vecrev(subst(0$counted, t, x)))")" 1
done

# A recurrence by telescoping, and the series of one score.
for route in gp_recurrence sympy_recurrence; do
  judge "two words by $route" "$("$route" bob --alice HH,TT --bob HT --rows bob)" \
    "$("$litt" "0..$((terms - 1))" --alice HH,TT --bob HT --columns bob --format csv | sed 1d)"
done
for route in gp_series sympy_series; do
  judge "one score by $route" "$("$route" score --alice HTH --bob none --score 1)" \
    "$("$litt" dist "0..$((terms - 1))" --alice HTH --bob none --score 1 --columns count --format csv | sed 1d)"
done

# A table that is taller than a page keeps its last row, by the recipe in its warning.
recipe=$("$litt" list 6 --format latex 2>&1 >"$WORK/table.tex")
{
  printf '%s\n' '\documentclass{article}\usepackage{booktabs}'
  grep -o '.usepackage{[a-z]*}' <<<"$recipe"
  printf '%s\n' '\begin{document}'
  sh -c "${recipe#*pipe it through }" <"$WORK/table.tex"
  printf '%s\n' '\end{document}'
} >"$WORK/long.tex"
(cd "$WORK" && pdflatex -interaction=batchmode long.tex >/dev/null)
judge 'rows of a long table' "$(pdftotext -layout "$WORK/long.pdf" - | grep -c '[HT]\{6\}')" 64

# The count has over 4,300 digits, and over 131,072, which are limits of Python's.
for format in csv json; do "$litt" 500000 --format "$format" >"$WORK/w.$format" || exit 1; done
bob=$(sed 1d "$WORK/w.csv" | cut -d , -f 3 | cksum)
"$litt" help all >"$WORK/help"
lines_for() { sed -n "s/^    $1: //p" help; }
cd "$WORK" || exit 2
judge 'JSON in Python' "$("$python" -c "$(lines_for Python | sed 2q)"$'\nprint(bob)' | cksum)" "$bob"
judge 'CSV in Python' "$("$python" -c "$(lines_for Python | sed 2d)"$'\nprint(bob)' | cksum)" "$bob"
judge 'CSV in pandas' "$("$python" -c "import pandas; $(lines_for pandas); print(bob)" | cksum)" "$bob"
judge 'CSV in R' "$(Rscript -e "$(lines_for R); writeLines(bob)" | cksum)" "$bob"
judge 'CSV in PARI/GP' "$(gp -q -f -D debugmem=0 <<<"$(lines_for GP)"$'\nprint(bob)' | cksum)" "$bob"
finish
