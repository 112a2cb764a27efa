/* `litt wins N` by Arb's binary splitting, g_n and g_{n-1} on a thread each:
     g_n = 4F3(1/2, -n/3, (1-n)/3, (2-n)/3; 1, -n/2, (1-n)/2; -27),
     Alice = (2^n - g_n - g_{n-1})/2,  Bob = (2^n - g_{n-1} - 1)/2. */
#include <pthread.h>
#include <gmp.h> /* first, so that FLINT declares its conversions */
#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpz.h>
#if __FLINT_VERSION >= 3 /* which has absorbed Arb */
#include <flint/arb.h>
#include <flint/arb_hypgeom.h>
#else
#include <arb_hypgeom.h>
#endif
#include <flint/fmpq_vec.h>
#include "tosses.h"
#include "wins-csv.h"

struct term {
  slong n;
  mpz_t g;
};

/* Initialise term->g to g_n. The summands are positive and g_n <= 2^n, so a few
   more than n bits pin the integer down. */
static void *sum_series(void *argument) {
  struct term *term = argument;
  slong n = term->n;
  fmpq *a = _fmpq_vec_init(4), *b = _fmpq_vec_init(4);
  fmpq_set_si(a + 3, 1, 2);
  for (slong i = 0; i < 3; i++) fmpq_set_si(a + i, i - n, 3);
  for (slong i = 0; i < 2; i++) fmpq_set_si(b + i, i - n, 2);
  fmpq_one(b + 2);
  fmpq_one(b + 3); /* Arb leaves the k! to its caller. */

  arb_t z, sum;
  fmpz_t g;
  arb_init(z);
  arb_init(sum);
  fmpz_init(g);
  arb_set_si(z, -27);
  arb_hypgeom_sum_fmpq_arb_bs(sum, a, 4, b, 4, z, 0, n / 3 + 1, n + 64);
  if (!arb_get_unique_fmpz(g, sum)) {
    fputs("arb-wins: the enclosure holds no unique integer\n", stderr);
    exit(1);
  }
  mpz_init(term->g);
  fmpz_get_mpz(term->g, g);

  fmpz_clear(g);
  arb_clear(sum);
  arb_clear(z);
  _fmpq_vec_clear(b, 4);
  _fmpq_vec_clear(a, 4);
  flint_cleanup();
  return NULL;
}

int main(int argc, char **argv) {
  ulong n = read_tosses(argc, argv);
  struct term last = {.n = (slong)n}, previous = {.n = (slong)n - 1};
  pthread_t thread;
  if (pthread_create(&thread, NULL, sum_series, &previous) != 0) {
    fputs("arb-wins: cannot start a thread\n", stderr);
    return 1;
  }
  sum_series(&last);
  pthread_join(thread, NULL);

  mpz_t alice, bob;
  mpz_inits(alice, bob, NULL);
  mpz_setbit(bob, n);
  mpz_sub(bob, bob, previous.g);
  mpz_sub(alice, bob, last.g);
  mpz_sub_ui(bob, bob, 1);
  mpz_divexact_ui(alice, alice, 2);
  mpz_divexact_ui(bob, bob, 2);
  print_wins(n, alice, bob);
  mpz_clears(alice, bob, last.g, previous.g, NULL);
  return 0;
}
