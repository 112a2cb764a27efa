/* What `litt wins N --format csv` prints for a fair coin. */
#ifndef WINS_CSV_H
#define WINS_CSV_H

#include <stdio.h>
#include <gmp.h>

/* Print a comma and count / 2^n to ten places, half to even; n >= 1. */
static inline void print_probability(const mpz_t count, unsigned long n) {
  const unsigned long scale = 10000000000;
  mpz_t p;
  mpz_init(p);
  mpz_mul_ui(p, count, scale);
  int up = mpz_tstbit(p, n - 1) && (mpz_scan1(p, 0) < n - 1 || mpz_tstbit(p, n));
  mpz_fdiv_q_2exp(p, p, n);
  unsigned long rounded = mpz_get_ui(p) + (up ? 1 : 0);
  printf(",%lu.%010lu", rounded / scale, rounded % scale);
  mpz_clear(p);
}

/* Print the header and the row for n >= 1 tosses. */
static inline void print_wins(unsigned long n, const mpz_t alice, const mpz_t bob) {
  mpz_t ties, total, excess;
  mpz_inits(ties, total, excess, NULL);
  mpz_setbit(total, n);
  mpz_sub(ties, total, alice);
  mpz_sub(ties, ties, bob);
  mpz_sub(excess, bob, alice);
  puts("n,alice,bob,ties,total,excess,p_alice,p_bob,p_tie");
  gmp_printf("%lu,%Zd,%Zd,%Zd,%Zd,%Zd", n, alice, bob, ties, total, excess);
  print_probability(alice, n);
  print_probability(bob, n);
  print_probability(ties, n);
  putchar('\n');
  mpz_clears(ties, total, excess, NULL);
}

#endif
