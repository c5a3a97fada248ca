/* The functions whose results are exact, and the roots. */
#include <float.h>
#include "kernels.h"

#define JUST_UNDER_HALF 0x1.fffffffffffffp-2

inline double fabs(double x) { return __builtin_fabs(x); }
inline double floor(double x) { return __builtin_floor(x); }
inline double ceil(double x) { return __builtin_ceil(x); }
inline double trunc(double x) { return __builtin_trunc(x); }
inline double rint(double x) { return __builtin_nearest(x); }
inline double nearbyint(double x) { return __builtin_nearest(x); }
inline double round(double x) { return __builtin_trunc(x + __builtin_copysign(JUST_UNDER_HALF, x)); }
inline long lrint(double x) { return rint(x); }
inline long long llrint(double x) { return rint(x); }
inline long lround(double x) { return round(x); }
inline long long llround(double x) { return round(x); }

inline double copysign(double x, double sign) { return __builtin_copysign(x, sign); }
inline double fmin(double x, double y) { return x < y || y != y ? x : y; }
inline double fmax(double x, double y) { return x > y || y != y ? x : y; }

double fdim(double x, double y) {
  if (x <= y) return 0;
  return is_finite(x) && is_finite(y) ? check_range(x - y) : x - y;
}

double modf(double x, double *whole) {
  REQUIRE(whole);
  *whole = trunc(x);
  return copysign(isinf(x) ? 0 : x - *whole, x);
}

/* Steps down stop short of the subnormal numbers, so that only the last multiplication rounds. */
double __scale_by_two(double value, int exponent) {
  const int step_up = DBL_MAX_EXP - 1, least = DBL_MIN_EXP - 1, step_down = least + DBL_MANT_DIG;
  for (int steps = 0; steps < 2 && exponent > step_up; steps++, exponent -= step_up) value *= power_of_two(step_up);
  for (int steps = 0; steps < 2 && exponent < least; steps++, exponent -= step_down) value *= power_of_two(step_down);
  return value * power_of_two(MAXIMUM(MINIMUM(exponent, step_up), least));
}

double ldexp(double x, int exponent) {
  return x == 0 || !is_finite(x) ? x : check_range(__scale_by_two(x, exponent));
}

double scalbn(double x, int exponent) {
  return ldexp(x, exponent);
}

double scalbln(double x, long exponent) {
  return ldexp(x, MAXIMUM(MINIMUM(exponent, INT32_MAX), INT32_MIN));
}

double frexp(double x, int *exponent) {
  REQUIRE(exponent);
  *exponent = 0;
  if (x == 0 || !is_finite(x)) return x;
  Binary binary = binary_of(x);
  int length = bit_length(binary.mantissa);
  *exponent = binary.exponent + length;
  return copysign((int64_t)binary.mantissa * power_of_two(-length), x);
}

/* Long division of the mantissas, bringing down as many bits at a time as the divisor leaves room for. */
double fmod(double x, double y) {
  if (x != x || y != y) return x + y;
  if (y == 0 || !is_finite(x)) return domain_error();
  if (fabs(x) < fabs(y)) return x;
  Binary dividend = binary_of(x), divisor = binary_of(y);
  int distance = dividend.exponent - divisor.exponent;
  int zeros = MINIMUM(__builtin_ctzll(divisor.mantissa), distance);
  uint64_t modulus = divisor.mantissa >> zeros, rest = dividend.mantissa % modulus;
  int room = __builtin_clzll(modulus);
  for (distance -= zeros; distance > 0; distance -= room) rest = (rest << MINIMUM(distance, room)) % modulus;
  return copysign(__scale_by_two((int64_t)rest, divisor.exponent + zeros), x);
}

/* The quotient's last three bits come from the last three steps of a long division, each of them exact. */
double remquo(double x, double y, int *quotient) {
  REQUIRE(quotient);
  double divisor = fabs(y), rest = fmod(fabs(x), 8 * divisor);
  int count = 0;
  for (int bit = 4; bit > 0; bit /= 2) {
    if (!(rest >= bit * divisor)) continue;
    rest -= bit * divisor;
    count += bit;
  }
  if (rest > divisor - rest || (rest == divisor - rest && count % 2 != 0)) {
    rest -= divisor;
    count++;
  }
  *quotient = has_sign(x) == has_sign(y) ? count : -count;
  return has_sign(x) ? -rest : rest;
}

double remainder(double x, double y) {
  int quotient;
  return remquo(x, y, &quotient);
}

inline double sqrt(double x) {
  if (x < 0) __set_error(EDOM);
  return __builtin_sqrt(x);
}

static inline double diagonal(double x, double y) {
  return rounded(square_root(add(exact_product(x, x), exact_product(y, y))));
}

double hypot(double x, double y) {
  double square = x * x + y * y;
  if (square > 0x1p-800 && square < 0x1p800) return diagonal(x, y);
  if (isinf(x) || isinf(y)) return HUGE_VAL;
  if (x != x || y != y) return x + y;
  double larger = fmax(fabs(x), fabs(y));
  if (larger == 0) return 0;
  double scale = scale_to_moderate(larger);
  return check_range(diagonal(x * scale, y * scale) / scale);
}

double cbrt(double x) {
  if (x == 0 || !is_finite(x)) return x;
  int exponent;
  double fraction = frexp(fabs(x), &exponent);
  double cube = fraction * power_of_two(exponent % 3);

  /* A third of a double's bits is about a third of its logarithm. Each of Halley's steps triples the good digits. */
  double root = __builtin_bits_double(__builtin_double_bits(cube) / 3 + __builtin_double_bits(1.0) / 3 * 2);
  for (int steps = 0; steps < 2; steps++) {
    double guess = root * root * root;
    root *= (guess + 2 * cube) / (2 * guess + cube);
  }
  Pair guess = multiply(exact_product(root, root), pair_of(root));
  root += ((cube - guess.high) - guess.low) / (3 * root * root);
  return copysign(root * power_of_two(exponent / 3), x);
}
