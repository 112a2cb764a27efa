"""Reads a formula of litt with SymPy, and prints what follows from it; run.sh calls this."""

import sys

from sympy import Function, Symbol, pi, series, solve, sympify

a, n, z = Function("a"), Symbol("n"), Symbol("z")


def read(text):
    return sympify(text, locals={"Pi": pi})


def from_series(count, formula):
    expanded = series(read(formula), z, 0, int(count)).removeO().expand()
    return [expanded.coeff(z, k) for k in range(int(count))]


def from_recurrence(count, formula, initial):
    left, right = map(read, formula.split("="))
    terms = {a(k): term for k, term in enumerate(read(initial))}
    for k in range(len(terms), int(count)):
        (terms[a(k)],) = solve((left - right).subs(n, k).subs(terms), a(k))
    return terms.values()


def from_expansion(formula):
    return [(10**25 * read(formula).subs(n, 10**9)).evalf(40).round()]


ROUTES = {"series": from_series, "recurrence": from_recurrence, "expansion": from_expansion}
print(*ROUTES[sys.argv[1]](*sys.argv[2:]), sep="\n")
