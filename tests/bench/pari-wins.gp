\\ `litt wins N` by a product tree of the 4x4 matrices of the recurrence for g_n,
\\ one subtree to a thread. N comes from the environment.

\\ The matrix that takes [g_a, ..., g_{a-3}]~ to b!/a! [g_b, ..., g_{b-3}]~.
tree(a, b) =
{
  if (b == a, return(matid(4)));
  if (b == a + 1,
    return([2*b-1, 1-b, 4*b-6, 8-4*b; b, 0, 0, 0; 0, b, 0, 0; 0, 0, b, 0]));
  my(m = (a + b) \ 2);
  tree(m, b) * tree(a, m);
}
export(tree);

\\ The same matrix applied to v, which spares the largest matrix products.
advance(v, a, b) =
{
  my(k = 4 * default(nbthreads), cut = vector(k + 1, i, a + (b - a) * (i - 1) \ k));
  my(blocks = parvector(k, i, tree(cut[i], cut[i+1])));
  for (i = 1, k, v = blocks[i] * v \ factorback([cut[i]+1 .. cut[i+1]]));
  v;
}

\\ count / 2^n to ten places, half to even.
probability(count, n) =
{
  my([q, r] = divrem(count * 10^10, 1<<n));
  if (2*r + q%2 > 1<<n, q++);
  strprintf("%d.%010d", q \ 10^10, q % 10^10);
}

wins(n) =
{
  my(g = advance([1, 0, 0, 0]~, 0, n), total = 1<<n);
  my(alice = (total - g[1] - g[2]) / 2, bob = (total - g[2] - 1) / 2);
  my(ties = total - alice - bob);
  print("n,alice,bob,ties,total,excess,p_alice,p_bob,p_tie");
  printsep(",", n, alice, bob, ties, total, bob - alice,
    probability(alice, n), probability(bob, n), probability(ties, n));
}

wins(eval(getenv("N")));
quit
