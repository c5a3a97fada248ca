/* The error function: its Taylor series near zero, and a continued fraction for the tail. */
#include "kernels.h"

#define INVERSE_ROOT_PI ((Pair){0x1.20dd750429b6dp-1, 0x1.1ae3a914fed8p-57})

#define TAIL_START 2.5
/* Past this, the tail is under the least double. */
#define TAIL_END 28
/* Under this, a product of pairs would lose bits to underflow. */
#define TINY_ARGUMENT 0x1p-900
/* The series needs its pairs until its terms are under the first share of x, and ends at the second. */
#define ROUGH_SHARE 0x1p-20
#define LAST_SHARE 0x1p-72
/* How many of the continued fraction's outer levels need pairs. */
#define PRECISE_LEVELS 3

/* erf x = 2 / sqrt(pi) (x - x^3 / (1! 3) + x^5 / (2! 5) - ...). */
static Pair by_series(double x) {
  Pair ratio = exact_product(x, -x), power = pair_of(x), sum = power;
  double n = 1, rest = 0;
  for (; fabs(power.high) > fabs(x) * ROUGH_SHARE; n++) {
    power = divide(multiply(power, ratio), pair_of(n));
    sum = add(sum, divide(power, pair_of(2 * n + 1)));
  }
  for (double rough = power.high; fabs(rough) > fabs(x) * LAST_SHARE; n++) {
    rough *= ratio.high / n;
    rest += rough / (2 * n + 1);
  }
  return multiply(add(sum, pair_of(rest)), multiply(INVERSE_ROOT_PI, pair_of(2)));
}

/* erfc x = e^(-x^2) / sqrt(pi) / (x + (1/2) / (x + (2/2) / (x + (3/2) / ...))), which ends sooner the larger x is. */
static double tail(double x) {
  int level = 12 + 300 / (x * x);
  double inner = x;
  for (; level > PRECISE_LEVELS; level--) inner = x + 0.5 * level / inner;
  Pair outer = pair_of(inner);
  for (; level > 0; level--) outer = add(pair_of(x), divide(pair_of(0.5 * level), outer));
  Pair exponent = add(exact_product(x, -x), __log_of_pair(divide(INVERSE_ROOT_PI, outer)));
  return __exp_of_pair(exponent.high, exponent.low);
}

/* erfc |x|, for a tail that is taken from 1 or 2: it may vanish with no error. */
static double tail_beside_one(double x) {
  return fabs(x) < TAIL_END / 2 ? tail(fabs(x)) : 0;
}

double erf(double x) {
  if (!(fabs(x) >= TINY_ARGUMENT)) return x * (2 * INVERSE_ROOT_PI.high);
  return fabs(x) < TAIL_START ? rounded(by_series(x)) : copysign(1 - tail_beside_one(x), x);
}

double erfc(double x) {
  if (!(fabs(x) >= TAIL_START)) return rounded(add(pair_of(1), negated(by_series(x))));
  if (x < 0) return 2 - tail_beside_one(x);
  if (x < TAIL_END) return tail(x);
  return is_finite(x) ? check_range(0) : 0;
}
