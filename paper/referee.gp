\\ The computer's whole part in the proofs, done again from the paper's statements alone, in
\\ exact arithmetic (PARI/GP 2.15): Propositions 12 and 16, and the tables in Sections 19 and
\\ 29.  Theorem 17 leaves nothing to a computer, but its last short words are here too.
\\ Run:  gp -q -f referee.gp </dev/null        It takes under a minute.
\\ The exit status is 0 if every true claim holds and every false one is rejected;
\\ otherwise, and on any error, it is 1.  Below, "P >= 0" means no negative coefficient.
default(recover, 0);  \\ Every error is fatal.

\\ Whether P >= 0; |P| of Section 30; and the half P_i, where P = P_0(z^2) + z P_1(z^2).
nonnegative(P) = P == 0 || vecmin(Vec(P)) >= 0;
absolute(P) = Pol(abs(Vec(P)), z);
half(P, i) = Polrev([polcoef(P, 2*j + i, z) | j <- [0..poldegree(P) \ 2]], z);

\\ The hypotheses of Lemma 8, with the t and r that follow it.  x[n+1] is x_n.
lemma8(P, Q) = {
  my(q = poldegree(Q), Q1 = polcoef(Q, 1), x);
  my(t = max(poldegree(P) + 1, q) + q + 1, r = max(1, floor(-Q1/2)));
  if(-Q1 - sum(j = 2, q, abs(polcoef(Q, j)) * r^(1 - j)) < r, return(0));
  x = Vecrev(truncate((P + O(z^t)) / Q), t);
  for(n = t - q + 1, t - 1, if(x[n+1] < r * x[n], return(0)));
  vecmin(x) >= 0;
}
\\ Section 20: whether P/Q has a certificate with at most h Graeffe steps.
certificate(P, Q, h) = {
  if(type(P) != "t_POL" || type(Q) != "t_POL" || polcoef(Q, 0) != 1, error("bad P/Q"));
  if(P == 0 || Q == 1, return(nonnegative(P)));
  if(lemma8(P, Q), return(1));
  if(h == 0, return(0));
  my(Qminus = subst(Q, z, -z), P2 = P * Qminus, Q2 = half(Q * Qminus, 0));
  certificate(half(P2, 0), Q2, h - 1) && certificate(half(P2, 1), Q2, h - 1);
}

\\ A word is a number with l digits in base W.  K_XY of Section 12, as the vector of the
\\ coefficients of z, ..., z^(l-1): do the last l - j letters of X begin Y?
K(W, l, X, Y) = vector(l - 1, j, X % W^(l - j) == Y \ W^j);
\\ Section 20: the classes [K_AA, K_BB, K_AB, K_BA], with the last two sorted.  The least
\\ period of just one word is Alice's if K_AA is lexicographically the greater.  Since
\\ letters can be renamed, A may begin with the digit 0.
classes(W, l) = {
  my(periods = vector(W^l, i, K(W, l, i - 1, i - 1)), found = Map(), cross);
  for(A = 0, W^(l - 1) - 1, for(B = 0, W^l - 1,
    if(lex(periods[A+1], periods[B+1]) > 0,
      cross = vecsort([K(W, l, A, B), K(W, l, B, A)]);
      mapput(found, [periods[A+1], periods[B+1], cross[1], cross[2]], 1))));
  Vec(found);
}
\\ Set the polynomials of the class c, for the tests below.
game(W, l, c) = {
  [KAA, KBB, KAB, KBA] = [z * Polrev(k, z) | k <- c];
  w = z^l;
  L = 1 - W*z;                                         \\ (12.1)
  d = KAA*KBB - KAB*KBA;
  eA = KAA + d;
  Psi = 1 + KAA + KBB - KAB - KBA;                     \\ (18.1)
  Lambda = L*(1 + KAA + KBB + d) + w*(1 + Psi);
  Phi = (KAA - KBB) / z^valuation(KAA - KBB, z);       \\ before (18.2)
  beta = L*eA + w*Psi;                                 \\ after (27.2)
  alphabar = L*(1 + KAA + KBB) + 2*w;                  \\ (27.2)
  Xi = 1 - KAA + KBB;
  Rbar = L*Xi^2 + 4*beta;
  LambdaB = L*(1 + KBB) + w;                           \\ before Lemma 20
}

\\ The inequalities (18.2), with at most 3 Graeffe steps.
test18() = certificate((1 - z)*Phi, Lambda, 3) && certificate((1 - z)*Psi, Lambda, 3);
\\ The exception in the proof of Proposition 12: (1 - z)/Lambda is a product.
exception() = {
  my(Q = 1 - z - z^3);
  Lambda == Q^2 && nonnegative(Phi) && nonnegative(Psi)
    && certificate(z^0, Q, 3) && certificate(1 - z, Q, 3);
}
\\ Lemma 19a, the norm test, at the five points of Proposition 16.
weighted(P, x) = subst(absolute(P), z, x);
lemma19a(W) = {
  foreach([106, 110, 114, 120, 126] / (100*W), x,
    my(own = weighted(KAA, x) + weighted(KBB, x));
    my(Q = 1 - max(weighted(Xi^2 - 1, x), weighted(Xi^2 + 4*eA - 1, x)));
    if(own < 1, Q = max(Q, (1 - own)^2 - 4*weighted(KAB*KBA, x)));
    if(4*weighted(w*Psi, x) <= Q*(W*x - 1), return(1)));
  0;
}
\\ Lemma 20, the first test, with at most 5 Graeffe steps.  theta is z d/dz.
lemma20() = {
  certificate(-z * deriv(Rbar*LambdaB), Rbar*LambdaB, 5)
    && certificate((1 - z)*(Xi - 2*absolute(eA)), Lambda, 5);
}
\\ Lemma 21, the second test: (27.5), then Theta^I = PI/Q and Theta^II = PII/Q.
lemma21() = {
  my(Q = beta*alphabar / z^2, PI = eA*alphabar / z^2, PII = Xi*w*Psi / z^2);
  certificate(L*KAB + w, alphabar, 5) && certificate(L*KBA + w, alphabar, 5)
    && certificate(PII, Q, 5) && certificate((1 - z)*(PI + PII), Q, 5);
}
\\ A coin with l = 3, in the proof of Proposition 16: (27.4) reduces to (27.7).
small() = eA/beta == 1/(1 - z) && Xi*w*Psi/beta == z*(1 + z);

\\ Proposition 12 for the class c: 1 for two certificates, 2 for the exception, else 0.
prop12(l, c) = game(2, l, c); if(test18(), 1, exception(), 2, 0);
\\ Proposition 16 for the class c: 1 for Lemma 19a, 2 for Lemma 20, 3 for Lemma 21, 4 for
\\ (27.7), else 0.  A word that is not unary alternates if it has the period 2.
prop16(W, l, c) = {
  game(W, l, c);
  if(W == 2 && l == 3, 4*small(), lemma19a(W), 1,
    W == 2 && polcoef(KAA, 2), 3*lemma21(), 2*lemma20());
}

\\ Print a true claim, or a false one, and count a failure if it was misjudged.
failures = 0;
confirm(claim, holds) = print(if(holds, "Confirmed: ", "FAILED: "), claim); failures += !holds;
reject(claim, accepted) = {
  print(if(accepted, "ACCEPTED: ", "Rejected: "), claim);
  failures += accepted;
}
\\ The first series is negative at z^18, the second at z^19, and neither sooner.
reject("1000/(1-2z) - 1/(1-3z) >= 0", certificate(999 - 2998*z, 1 - 5*z + 6*z^2, 5));
reject("1000/(1-2z) + 1/(1+3z) >= 0", certificate(1001 + 2998*z, 1 + z - 6*z^2, 5));
reject("(18.2) for HTT against HHH (exchanged)", prop12(3, [[0,0], [1,1], [0,0], [0,1]]));
game(2, 3, [[0,1], [0,0], [0,0], [0,1]]);
reject("the inequalities of Lemma 20 for HTH against HTT", lemma20());

reject("the norm test for HTH against HTT", lemma19a(2));

\\ The polynomials against direct counts, for up to N tosses.  The sequence X of n tosses is a
\\ number too; on the circle it is read round and round.
points(W, l, A, X, n, starts) = {
  sum(i = 0, starts - 1,
    A == sum(j = 0, l - 1, (X \ W^(n - 1 - (i + j) % n) % W) * W^(l - 1 - j)));
}
compare(W, l, A, B, N) = {
  my(D = O(z^(N + 1)), Theta = 1 + D, cyclic = D, G, kappa);
  for(n = 1, N, for(X = 0, W^n - 1,
    my(S = points(W, l, A, X, n, n - l + 1) - points(W, l, B, X, n, n - l + 1));
    D -= sign(S) * z^n;
    Theta += if(S < 0, -1, 1) * z^n;
    cyclic += (points(W, l, A, X, n, n) + points(W, l, B, X, n, n) == 0) * z^n));
  game(W, l, [K(W, l, A, A), K(W, l, B, B), K(W, l, A, B), K(W, l, B, A)]);
  G = 1 / sqrt(L*Rbar + O(z^(N + 1)));
  kappa = (L*Xi + 2*beta + 1/G) / 2;                   \\ Omega / Lambda^2 is G / kappa
  confirm(strprintf("Theorem 11, (27.4), (27.6) and Lemma 6 (i) for %d, %d in base %d", A, B, W),
    D == w * z^valuation(KAA - KBB, z) * Phi * Psi * G / kappa
      && beta*Theta == eA + Xi*w*Psi*G
      && L*Rbar == alphabar^2 - 4*(L*KAB + w)*(L*KBA + w)
      && cyclic == -z * deriv(Lambda) / Lambda);
}
compare(2, 2, 3, 2, 10); compare(2, 3, 5, 4, 10); compare(2, 5, 21, 27, 11); compare(3, 3, 10, 5, 7);

\\ The table of the three majorants in Section 19, and the numbers that the text takes from it.
\\ The terms from z^6 on add up to z^6 (6 - 5z) / (1 - z)^2.
sums(P, N) = Vec(-z * deriv(P) / P + 1 + O(z^(N + 1)), N + 1)[2..N + 1];
majorant(first, least) = {
  my(nu = z * Polrev(first, z) + z^6 * (6 - 5*z) / (1 - z)^2, pi = sums(1 - nu, 10));
  print("Majorant: ", first, " ", pi);
  confirm("its power sums are at most 1.9^n", vecmin([(19/10)^n - pi[n] | n <- [1..10]]) >= 0);
  confirm("it is below 0.86 at z = 1/1.9", subst(nu, z, 10/19) < 86/100);
  confirm(Str("it is admissible if o_1, ..., o_5 are at least ", least),
    vecmin(least - pi[1..5]) >= 2);
}
majorant([0, 0, 1, 2, 3], [2, 2, 5, 10, 22]);
majorant([0, 1, 1, 1, 1], [2, 4, 5, 12, 22]);
majorant([0, 0, 0, 0, 0], [2, 2, 2, 2, 22]);
confirm("11^2 < 0.11 * 1.9^11", 11^2 < 11/100 * (19/10)^11);
{
  confirm("on a die the first three power sums are at most 2.5^n",
    vecmin([5/2, 25/4, 125/8] - sums(1 - 2*z - z^2 + z^3, 3)) >= 0);
}

\\ The table of norms in Section 29, rounded as its caption says, in units of 10^-5.
up(a) = ceil(10^5 * a) / 10^5;
down(a) = floor(10^5 * a) / 10^5;
norms(W, l, x, alternates) = {
  my(a = up(x^2 / (1 - x)), b = up(x^3 / (1 - x)), c = up(x^3 / (1 - x)^2), Q, left, right);
  if(W == 2,
    b = up(max(x^4 / (1 - x), x^3 / (1 - x^3) + x^(l - 1)));
    a = if(alternates, up(x^2 / (1 - x^2)), b);
    c = up((l - 1) * x^l / (1 - x)));
  Q = down(if(W == 2 && !alternates, 2 - (1 + a + b)^2, (1 - a - b)^2) - 4*c);
  [left, right] = [up(4 * x^l * (1 + x) / (1 - x)), down(Q * (W*x - 1))];
  print("Norms: ", [W, l, 100*x], " ", 10^5 * [a, b, c, Q, left, right]);
  confirm("(29.2) in that row", a + b < 1 && left <= right);
}
norms(5, 3, 3/10, 0); norms(4, 4, 3/10, 0); norms(3, 7, 35/100, 0);
norms(2, 12, 52/100, 1); norms(2, 12, 52/100, 0);

\\ The last short words of Section 36: (36.2) on a coin, for each A of up to 5 letters and each
\\ B, one letter longer, whose wait is shorter than that of A'.  Here a word is a vector, and
\\ overlap(X, Y) is K_XY at z = 1/2.
overlap(X, Y) = sum(k = 1, min(#X, #Y) - 1, (X[#X - k + 1..#X] == Y[1..k]) / 2^(#Y - k));
wait(X) = 2^#X * (1 + overlap(X, X));
word(l, i) = binary(2^l + i)[2..l + 1];
extension(A) = {
  my(q = 1);
  while(q < #A && A[1..#A - q] != A[q + 1..#A], q++);
  concat(A, 1 - A[#A + 1 - q]);
}
negative(A, B) = {
  my(a = overlap(A, A), AB = overlap(A, B), BA = overlap(B, A));
  a * (1 + a) / 2 + AB*BA + overlap(B, B) * (AB + BA/2);
}
{
  my(found = []);
  for(l = 2, 5, for(i = 0, 2^l - 1, for(j = 0, 2^(l + 1) - 1,
    my(A = word(l, i), B = word(l + 1, j));
    if(B[1..l] != A && B[2..l + 1] != A && wait(B) < wait(extension(A)),
      found = concat(found, negative(A, B))))));
  confirm(Str("(36.2) for ", #found, " pairs, with at most ", vecmax(found)), vecmax(found) < 1/2);
}

\\ Test the classes C and name any that fail.  Return #C and the counts of 1, 2, 3 and 4.
tally(W, l, C, test) = {
  my(n = [0, 0, 0, 0]);
  foreach(C, c,
    my(k = test(c));
    if(k, n[k]++, failures++; print("NOT CERTIFIED: W = ", W, ", l = ", l, ", ", c)));
  concat(#C, n);
}
\\ Every W and l of the two propositions.  A unary word is one with the period 1.
{
  my(total12 = vector(5), total16 = vector(5), C, m, n);
  print("        Proposition 12        Proposition 16");
  print(" W  l   classes  exception    classes  Lemma 19a  Lemma 20  Lemma 21  (27.7)");
  foreach([[2, 2, 11], [3, 3, 6], [4, 3, 3]], range,
    my([W, least, most] = range);
    for(l = least, most,
      C = classes(W, l);
      m = tally(W, l, if(W == 2 && l <= 10, C, []), c -> prop12(l, c));
      n = tally(W, l, [c | c <- C, !c[1][1] && !c[2][1]], c -> prop16(W, l, c));
      printf("%2d%3d%10d%11d%11d%11d%10d%10d%8d\n", W, l, m[1], m[3], n[1], n[2], n[3], n[4], n[5]);
      total12 += m;
      total16 += n));
  confirm("Proposition 12 has 4947 classes, with 1 exception", total12[1..3] == [4947, 4946, 1]);
  confirm("Proposition 16 has 9304 classes, 406 with certificates, and 2 more by (27.7)",
    [total16[1] - total16[5], total16[3] + total16[4], total16[5]] == [9304, 406, 2]);
  print("Failures: ", failures);
  quit(failures > 0);
}
