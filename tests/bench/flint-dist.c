/* `litt dist N --columns score,heady` by FLINT's polynomial arithmetic.

   With t marking the score, the transfer matrix has the characteristic equation
   z^2 = (1+t) z + (1-t^2)/t. Modulo that, z^k = (a z + b) / t^floor(k/2) for
   polynomials a and b in t, and a lists the heady counts of k tosses. */
#include <stdlib.h>
#include <unistd.h>
#include <gmp.h> /* first, so that FLINT declares its conversions */
#include <flint/fmpz.h>
#include <flint/fmpz_poly.h>
#include <flint/ulong_extras.h>
#include "tosses.h"

/* Add c t^e p to sum. */
static void add_shifted(fmpz_poly_t sum, slong c, slong e, const fmpz_poly_t p) {
  fmpz_poly_t shifted;
  fmpz_poly_init(shifted);
  fmpz_poly_shift_left(shifted, p, e);
  fmpz_poly_scalar_addmul_si(sum, shifted, c);
  fmpz_poly_clear(shifted);
}

/* Go from z^k to z^2k. The final step needs no b, which saves two squarings. */
static void square(fmpz_poly_t a, fmpz_poly_t b, ulong k, int final) {
  slong odd = (slong)(k % 2);
  fmpz_poly_t u;
  fmpz_poly_init(u);
  fmpz_poly_add(u, b, b);
  fmpz_poly_add(u, u, a);
  add_shifted(u, 1, 1, a);
  fmpz_poly_mul(u, u, a);
  if (!final) {
    fmpz_poly_sqr(a, a);
    fmpz_poly_sqr(b, b);
    fmpz_poly_shift_left(b, b, 1);
    fmpz_poly_add(b, b, a);
    add_shifted(b, -1, 2, a);
    fmpz_poly_shift_right(b, b, 1 - odd);
  }
  fmpz_poly_shift_left(a, u, odd);
  fmpz_poly_clear(u);
}

/* Go from z^k to z^(k+1), for even k. */
static void step(fmpz_poly_t a, fmpz_poly_t b) {
  fmpz_poly_add(b, b, a);
  add_shifted(b, 1, 1, a);
  fmpz_poly_swap(a, b);
  add_shifted(b, -1, 2, b);
  fmpz_poly_shift_right(b, b, 1);
}

int main(int argc, char **argv) {
  ulong n = read_tosses(argc, argv);
  if (!getenv("ONE_THREAD"))
    flint_set_num_threads((int)sysconf(_SC_NPROCESSORS_ONLN));
  fmpz_poly_t a, b;
  fmpz_poly_init(a);
  fmpz_poly_init(b);
  fmpz_poly_one(a);
  for (ulong bit = FLINT_BIT_COUNT(n) - 1; bit-- > 0;) {
    ulong k = n >> (bit + 1);
    square(a, b, k, 2 * k == n);
    if (n >> bit & 1) step(a, b);
  }

  puts("score,heady");
  for (slong i = 0; i < (slong)(n + n / 2); i++) {
    printf("%ld,", i - (slong)(n / 2));
    fmpz_print(a->coeffs + i);
    putchar('\n');
  }
  fmpz_poly_clear(a);
  fmpz_poly_clear(b);
  return 0;
}
