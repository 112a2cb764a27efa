/* `litt wins N --alice HHH --bob HTT` by FLINT's power of the transfer matrix.
   Each toss carries t^(1 + its score), which keeps the entries polynomial. */
#include <unistd.h>
#include <gmp.h> /* first, so that FLINT declares its conversions */
#include <flint/fmpz.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_mat.h>
#include "tosses.h"
#include "wins-csv.h"

/* A state is the longest proper prefix of either word that ends the sequence. */
enum state { EMPTY, H, HH, HT, STATES };

static const struct {
  enum state from, to;
  slong score;
} edges[] = {{EMPTY, H, 0}, {EMPTY, EMPTY, 0}, {H, HH, 0}, {H, HT, 0},
             {HH, HH, 1},   {HH, HT, 0},       {HT, H, 0}, {HT, EMPTY, -1}};

/* Set counts to the sum of row EMPTY of M^n. The last squaring, which is the
   dearest, shrinks to one row times one column. */
static void count_scores(fmpz_poly_t counts, ulong n) {
  fmpz_poly_mat_t m, half, row, column, product;
  fmpz_poly_mat_init(m, STATES, STATES);
  fmpz_poly_mat_init(half, STATES, STATES);
  fmpz_poly_mat_init(column, STATES, 1);
  fmpz_poly_mat_init(product, 1, 1);
  for (size_t i = 0; i < sizeof edges / sizeof *edges; i++)
    fmpz_poly_set_coeff_ui(fmpz_poly_mat_entry(m, edges[i].from, edges[i].to),
                           1 + edges[i].score, 1);
  for (slong i = 0; i < STATES; i++)
    fmpz_poly_one(fmpz_poly_mat_entry(column, i, 0));

  fmpz_poly_mat_pow(half, m, n / 2);
  if (n % 2) fmpz_poly_mat_mul(column, m, column);
  fmpz_poly_mat_mul(column, half, column);
  fmpz_poly_mat_window_init(row, half, EMPTY, 0, EMPTY + 1, STATES);
  fmpz_poly_mat_mul(product, row, column);
  fmpz_poly_swap(counts, fmpz_poly_mat_entry(product, 0, 0));

  fmpz_poly_mat_window_clear(row);
  fmpz_poly_mat_clear(product);
  fmpz_poly_mat_clear(column);
  fmpz_poly_mat_clear(half);
  fmpz_poly_mat_clear(m);
}

int main(int argc, char **argv) {
  ulong n = read_tosses(argc, argv);
  flint_set_num_threads((int)sysconf(_SC_NPROCESSORS_ONLN));
  fmpz_poly_t counts;
  fmpz_poly_init(counts);
  count_scores(counts, n);

  mpz_t alice, bob, count;
  mpz_inits(alice, bob, count, NULL);
  for (slong i = 0; i < fmpz_poly_length(counts); i++) {
    fmpz_get_mpz(count, counts->coeffs + i);
    if (i > (slong)n) mpz_add(alice, alice, count);
    if (i < (slong)n) mpz_add(bob, bob, count);
  }
  print_wins(n, alice, bob);
  mpz_clears(alice, bob, count, NULL);
  fmpz_poly_clear(counts);
  return 0;
}
