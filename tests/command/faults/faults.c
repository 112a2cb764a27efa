/* The faults of build/faulty, a calculator that errs as the variable FAULT asks.
   faults.mk makes some of its files call these functions in place of the true ones.
 */
#include "games/automaton.h"
#include "games/form.h"
#include "litt/signature.h"
#include "methods/methods.h"
#include "write/clock.h"
#include "write/decimal.h"

/* Each must have the type of the function that it replaces. */
__typeof__(mpz_get_str) faulty_get_str;
__typeof__(mpz_add_ui) faulty_add_ui;
__typeof__(mpz_tdiv_q) faulty_tdiv_q;
__typeof__(mpz_add) faulty_add;
__typeof__(value_sub) faulty_value_sub;
__typeof__(method_run) faulty_method_run;
__typeof__(build_automaton) faulty_build_automaton;
__typeof__(closed_form) faulty_closed_form;
__typeof__(game_signature) faulty_game_signature;
__typeof__(gaps_of) faulty_gaps_of;
__typeof__(next_gaps) faulty_next_gaps;
__typeof__(partner_of) faulty_partner_of;
__typeof__(value_power) faulty_value_power;
__typeof__(format_significant) faulty_format_significant;
__typeof__(sleep_a_second) faulty_sleep_a_second;
__typeof__(seconds) faulty_seconds;

static bool planted(const char *name) {
  const char *fault = getenv("FAULT");
  return fault && strcmp(fault, name) == 0;
}

/* ---- Text */

char *faulty_get_str(char *room, int base, mpz_srcptr number) {
  char *text = mpz_get_str(room, base, number);
  if (planted("digit") && strlen(text) > 20) text[20] = text[20] == '0' ? '1' : '0';
  return text;
}

void faulty_add_ui(mpz_ptr sum, mpz_srcptr a, unsigned long b) {
  mpz_add_ui(sum, a, planted("rounding") ? 0 : b);
}

void faulty_tdiv_q(mpz_ptr quotient, mpz_srcptr a, mpz_srcptr b) {
  mpz_tdiv_q(quotient, a, b);
  if (planted("shortening")) mpz_mul_ui(quotient, quotient, 10);
}

char *faulty_format_significant(Fraction x, int128 tens, long digits) {
  return format_significant(x, planted("tens") ? tens + 1 : tens, digits);
}

/* ---- Tiny probabilities */

/* Both faults change the power r^-t of a tilt, which is the only negative one. */
Value faulty_value_power(Fraction x, int128 e, long bits) {
  const long billion = 1000000000;
  Value power = value_power(x, e, bits);
  if (e < 0 && planted("exponent")) return value_div(power, value_of_long(10));
  if (e < 0 && planted("last-digit"))
    return value_mul(power,
                     value_div(value_of_long(billion + 1), value_of_long(billion)));
  return power;
}

/* ---- Counts */

void faulty_add(mpz_ptr sum, mpz_srcptr a, mpz_srcptr b) {
  if (!planted("fold") || mpz_cmp_ui(b, 1) != 0) mpz_add(sum, a, b);
}

Value faulty_value_sub(Value a, Value b) {
  return planted("excess") ? value_sub(b, a) : value_sub(a, b);
}

static bool emit_unless_tied(void *context, const Result *result) {
  const Job *job = context;
  return result->s == 0 || job->callback(job->context, result);
}

bool faulty_method_run(const Method *method, const Job *job) {
  Job copy = *job, inner = *job;
  if (planted("length")) inner.to--;
  if (planted("row")) {
    inner.callback = emit_unless_tied;
    inner.context = &copy;
  }
  return method_run(method, &inner);
}

Automaton faulty_build_automaton(const Game *game) {
  Automaton automaton = build_automaton(game);
  if (planted("gain")) automaton.state[automaton.states - 1].gain = 0;
  return automaton;
}

Form faulty_closed_form(Arena *arena, const Game *game) {
  Form form = closed_form(arena, game);
  if (planted("form")) form.f_of[ALICE] = poly_scale(-1, form.f_of[ALICE]);
  return form;
}

/* ---- Sequences */

void faulty_game_signature(char *sigma, const Game *game, const char *x) {
  game_signature(sigma, game, x);
  if (planted("signature")) complement(sigma);
}

long faulty_gaps_of(long *m, const char *x) {
  long q = gaps_of(m, x);
  if (planted("gap")) m[q] = 0;
  return q;
}

bool faulty_next_gaps(long *m, long q) {
  static bool stalled;
  if (planted("repeat") && !stalled) return stalled = true;
  return !planted("list") && next_gaps(m, q);
}

bool faulty_partner_of(char *partner, const char *x) {
  bool found = partner_of(partner, x);
  if (found && planted("partner")) partner[0] = partner[0] == 'H' ? 'T' : 'H';
  return found;
}

/* ---- The clock */

/* On a racing clock, the first report comes after twenty seconds. */
double faulty_seconds(void) {
  return seconds() * (planted("racing-clock") ? 20 : 1);
}

/* With a stopped clock, no second ever passes, however slow the machine is. */
bool faulty_sleep_a_second(pthread_cond_t *alarm, pthread_mutex_t *lock) {
  if (!planted("stopped-clock")) return sleep_a_second(alarm, lock);
  pthread_cond_wait(alarm, lock);
  return false;
}
