\\ The recurrence of `litt formula --rows bob`, by the same method: residues modulo the
\\ denominator, and their first dependence. The series F of the scores comes from the environment,
\\ and must have simple poles. The variable y outranks z.

Theta(f) = z * deriv(f, z);

\\ The equation for Res F/(1 - y), as [c_0, ..., c_k, C].
equation(F) =
{
  my(V = denominator(F, y), f = F / (1 - y), r, rho, theta_y, rows = [;], g = [], h, m, right);
  V /= y^valuation(V, y);
  r = polcoef(f + O(y), -1, y);
  rho = Mod(numerator(f * V, y), V) / denominator(f * V, y) / deriv(V, y);
  theta_y = -Mod(Theta(V), V) / deriv(V, y);
  while (#g == 0,
    rows = concat(rows, Colrev(lift(rho), poldegree(V, y)));
    g = matker(rows[2..#rows~,]);
    rho = Theta(lift(rho)) + deriv(lift(rho), y) * theta_y);
  g = g[, 1];
  h = rows[1,] * g;
  m = poldegree(subst(V / content(V), z, 0), y);
  right = h * m;
  for (i = 1, #g, right += g[i] * r; r = Theta(r));
  g = simplify(concat(g~, right));
  g /= content(g);
  g / content(apply(content, g));
}

in_n(p) =
{
  my(text = strjoin(strsplit(Str(p), " ")));
  if (p == 1, "", #select(c -> c, Vec(p)) > 1, Str("(", text, ")*"), Str(text, "*"));
}

recurrence(c) =
{
  my(order = vecmax(apply(poldegree, c)), p, text, sides = 0);
  p = vector(order + 1, j, sum(i = 1, #c, polcoef(c[i], j - 1, z) * (n - j + 1)^(i - 1)));
  p /= content(p);
  p /= content(apply(content, p)) * sign(pollead(p[1]));
  text = Str(in_n(p[1]), "a(n) =");
  for (j = 1, order,
    if (p[j + 1] == 0, next);
    my(s = sign(pollead(p[j + 1])));
    text = Str(text, if (sides, if (s > 0, " - ", " + "), if (s > 0, " -", " ")),
      in_n(s * p[j + 1]), "a(n-", j, ")");
    sides++);
  text;
}

c = equation(eval(getenv("F")));
print("recurrence\n", recurrence(c[1..#c - 1]));
quit
