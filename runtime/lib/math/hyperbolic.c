/* The inverse hyperbolic functions. Each is the logarithm of a pair, so that nothing is lost near 1. */
#include "kernels.h"

/* Under this, x^2 is lost beside 1; past its inverse, 1 is lost beside x^2. */
#define TINY_ARGUMENT 0x1p-32

/* ln(x + sqrt(x^2 + offset)), for an offset of 1 or -1. */
static double area(double x, double offset) {
  if (!is_finite(x)) return x;
  if (x > 1 / TINY_ARGUMENT) return rounded(add(__log_of_pair(pair_of(x)), LN_2));
  Pair root = square_root(add(exact_product(x, x), pair_of(offset)));
  return rounded(__log_of_pair(add(pair_of(x), root)));
}

double asinh(double x) {
  return fabs(x) < TINY_ARGUMENT ? x : copysign(area(fabs(x), 1), x);
}

double acosh(double x) {
  return x < 1 ? domain_error() : area(x, -1);
}

double atanh(double x) {
  double size = fabs(x);
  if (!(size >= TINY_ARGUMENT)) return x;
  if (size > 1) return domain_error();
  if (size == 1) return check_range(x * HUGE_VAL);
  return copysign(rounded(__log_of_pair(divide(exact_sum(1, size), exact_sum(1, -size)))) / 2, x);
}
