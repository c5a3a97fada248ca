/* e^x, and the functions made from it. */
#include "kernels.h"

/* x is split into steps of ln 2 / 64, and a rest. The step's head is short enough for any multiple to be exact. */
#define STEP_BITS 6
#define STEP_HEAD 0x1.62e42fefap-7
#define STEP_TAIL 0x1.cf79abc9e3b3ap-46
#define STEPS_PER_UNIT 0x1.71547652b82fep+6

/* Within this, e^x is a normal double. Past the next, it is surely out of range. */
#define SAFE_ARGUMENT 708
#define HOPELESS_ARGUMENT 750
/* Past this, e^-x is lost beside e^x, and beside 1. */
#define ONE_SIDED_ARGUMENT 40
/* Under this, the table is not exact enough for e^x - 1. */
#define SMALL_ARGUMENT 0.25
/* Under this, x^2 is lost beside 1. */
#define TINY_ARGUMENT 0x1p-28

/* 2^(n / 64). */
extern const Pair __exponential_table[];

/* e^(x + tail) is the result times 2^*twos. */
static inline Pair reduced_exp(double x, double tail, int *twos) {
  double steps = __builtin_nearest(x * STEPS_PER_UNIT);
  double r = (x - steps * STEP_HEAD) + (tail - steps * STEP_TAIL), r2 = r * r;
  double series = r + r2 * ((1.0 / 2 + r * (1.0 / 6)) + r2 * (1.0 / 24 + r * (1.0 / 120) + r2 * (1.0 / 720)));
  int count = steps;
  const Pair *power = &__exponential_table[count & ((1 << STEP_BITS) - 1)];
  *twos = count >> STEP_BITS;
  return (Pair){power->high, power->low + power->high * series};
}

/* e^(x + tail) * 2^extra_twos, for any x. */
static double extreme_exp(double x, double tail, int extra_twos) {
  if (x != x) return x;
  if (fabs(x) > HOPELESS_ARGUMENT) return check_range(x > 0 ? HUGE_VAL : 0);
  int twos;
  double fraction = rounded(reduced_exp(x, tail, &twos));
  return check_range(__scale_by_two(fraction, twos + extra_twos));
}

double __exp_of_pair(double high, double low) {
  if (!(fabs(high) < SAFE_ARGUMENT)) return extreme_exp(high, low, 0);
  int twos;
  double fraction = rounded(reduced_exp(high, low, &twos));
  return fraction * power_of_two(twos);
}

double exp(double x) {
  return isinf(x) ? fmax(x, 0) : __exp_of_pair(x, 0);
}

static inline double scaled_exp(double x, Pair factor) {
  if (isinf(x)) return fmax(x, 0);
  Pair exponent = multiply(pair_of(x), factor);
  return __exp_of_pair(exponent.high, exponent.low);
}

double exp2(double x) {
  return scaled_exp(x, LN_2);
}

double exp10(double x) {
  return scaled_exp(x, (Pair){0x1.26bb1bbb55516p+1, -0x1.f48ad494ea3e9p-53});
}

static Pair small_exp_minus_one(double x) {
  double x2 = x * x, x4 = x2 * x2;
  double first_terms = (1.0 / 6 + x * (1.0 / 24)) + x2 * (1.0 / 120 + x * (1.0 / 720));
  double middle_terms = (1.0 / 5040 + x * (1.0 / 40320)) + x2 * (1.0 / 362880 + x * (1.0 / 3628800));
  double last_terms = 1.0 / 39916800 + x * (1.0 / 479001600) + x2 * (1.0 / 6227020800);
  double series = first_terms + x4 * (middle_terms + x4 * last_terms);
  Pair half_square = exact_product(x, x / 2);
  return add(ordered_sum(x, half_square.high), pair_of(half_square.low + x * x2 * series));
}

/* For x within SAFE_ARGUMENT. */
static Pair exp_minus_one(double x) {
  if (fabs(x) < SMALL_ARGUMENT) return small_exp_minus_one(x);
  int twos;
  Pair fraction = reduced_exp(x, 0, &twos);
  double scale = power_of_two(twos);
  return add(ordered_sum(fraction.high * scale, fraction.low * scale), pair_of(-1));
}

double expm1(double x) {
  if (x == 0) return x;
  return fabs(x) < SAFE_ARGUMENT ? rounded(exp_minus_one(x)) : x < 0 ? -1 : exp(x);
}

static double half_exp(double x) {
  return isinf(x) ? x : extreme_exp(x, 0, -1);
}

/* With g = e^x - 1, it is (g + g / (g + 1)) / 2, in which nothing cancels. */
double sinh(double x) {
  double size = fabs(x);
  if (size < TINY_ARGUMENT) return x;
  if (!(size < ONE_SIDED_ARGUMENT)) return copysign(half_exp(size), x);
  Pair growth = exp_minus_one(size);
  return copysign(rounded(add(growth, divide(growth, add(growth, pair_of(1))))) / 2, x);
}

double cosh(double x) {
  double size = fabs(x);
  if (!(size < ONE_SIDED_ARGUMENT)) return half_exp(size);
  Pair power = add(exp_minus_one(size), pair_of(1));
  return rounded(add(power, divide(pair_of(1), power))) / 2;
}

double tanh(double x) {
  double size = fabs(x);
  if (!(size >= TINY_ARGUMENT)) return x;
  if (size > ONE_SIDED_ARGUMENT) return copysign(1, x);
  Pair growth = exp_minus_one(2 * size);
  return copysign(rounded(divide(growth, add(growth, pair_of(2)))), x);
}
