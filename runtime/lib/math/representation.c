/* The functions that look at how a number is stored: its class, its exponent and its neighbours. */
#include <float.h>
#include "kernels.h"

inline int isnan(double x) { return x != x; }
inline int isinf(double x) { return (x == HUGE_VAL) - (x == -HUGE_VAL); }
inline int isfinite(double x) { return is_finite(x); }
inline int isnormal(double x) { return is_finite(x) && fabs(x) >= DBL_MIN; }
inline int signbit(double x) { return has_sign(x); }

int fpclassify(double x) {
  if (!is_finite(x)) return x != x ? FP_NAN : FP_INFINITE;
  if (x == 0) return FP_ZERO;
  return isnormal(x) ? FP_NORMAL : FP_SUBNORMAL;
}

inline int isgreater(double x, double y) { return x > y; }
inline int isgreaterequal(double x, double y) { return x >= y; }
inline int isless(double x, double y) { return x < y; }
inline int islessequal(double x, double y) { return x <= y; }
inline int islessgreater(double x, double y) { return x < y || x > y; }
inline int isunordered(double x, double y) { return x != x || y != y; }

double nan(const char *tag) {
  REQUIRE(tag);
  return NAN;
}

int ilogb(double x) {
  if (x == 0 || !is_finite(x)) {
    __set_error(EDOM);
    return isinf(x) ? INT32_MAX : FP_ILOGB0;
  }
  Binary binary = binary_of(x);
  return binary.exponent + bit_length(binary.mantissa) - 1;
}

double logb(double x) {
  if (x == 0) return -HUGE_VAL;
  return is_finite(x) ? ilogb(x) : fabs(x);
}

/* Numbers of one sign are in the order of their bits, so the neighbour's bits are this much more. */
static int step_towards(double x, double goal) {
  return (goal > x) == has_sign(x) ? -1 : 1;
}

static double check_neighbour(double neighbour, double least_normal) {
  if (!is_finite(neighbour) || fabs(neighbour) < least_normal) __set_error(ERANGE);
  return neighbour;
}

double nextafter(double x, double goal) {
  if (!islessgreater(x, goal)) return x != x ? x : goal;
  if (x == 0) return copysign(DBL_TRUE_MIN, goal);
  return check_neighbour(__builtin_bits_double(__builtin_double_bits(x) + step_towards(x, goal)), DBL_MIN);
}

float nexttowardf(float x, long double goal) {
  if (!islessgreater(x, goal)) return x != x ? x : goal;
  if (x == 0) return copysign(FLT_TRUE_MIN, goal);
  return check_neighbour(__builtin_bits_float(__builtin_float_bits(x) + step_towards(x, goal)), FLT_MIN);
}

float nextafterf(float x, float goal) { return nexttowardf(x, goal); }
double nexttoward(double x, long double goal) { return nextafter(x, goal); }
long double nextafterl(long double x, long double goal) { return nextafter(x, goal); }
long double nexttowardl(long double x, long double goal) { return nextafter(x, goal); }
