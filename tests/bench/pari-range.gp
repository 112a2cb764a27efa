\\ `litt wins 0..N --columns n,alice` by the recurrence for g_n, step by step.
\\ N comes from the environment.

wins(last) =
{
  my(g0 = 1, g1 = 0, g2 = 0, g3 = 0, g);
  print("n,alice\n0,0");
  for (n = 1, last,
    g = ((2*n-1)*g0 - (n-1)*g1 + (4*n-6)*g2 - (4*n-8)*g3) \ n;
    g3 = g2; g2 = g1; g1 = g0; g0 = g;
    print(n, ",", (1<<n - g0 - g1) >> 1));
}

wins(eval(getenv("N")));
quit
