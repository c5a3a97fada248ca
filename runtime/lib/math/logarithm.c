/* Logarithms and powers. */
#include <float.h>
#include "kernels.h"

/* ln 2. Its head, like those of the table, is a multiple of 2^-42, so sums of them are exact. */
#define LN2_HEAD 0x1.62e42fefa38p-1
#define LN2_TAIL 0x1.ef35793c7673p-45

/*
 * x is split into 2^k z, with z in an octave around 1 that starts at these bits. The octave is cut into 128 intervals,
 * by the next seven bits, and 1 is in the middle of one.
 */
#define OCTAVE_START 0x3fe6900000000000UL
#define INDEX_BITS 7

/* A short number near 1 / z, for which z * inverse - 1 is exactly a double under 2^-7; and -ln(inverse). */
typedef struct {
  double inverse, head, tail;
} Interval;

extern const Interval __logarithm_table[];

/* ln x = head + tail + ln(1 + r). */
typedef struct {
  double head, tail, r;
} Reduction;

/* For a positive, finite x. */
static inline Reduction reduce(double x) {
  int twos = 0;
  if (x < DBL_MIN) {
    x *= power_of_two(FRACTION_BITS);
    twos = -FRACTION_BITS;
  }
  uint64_t bits = __builtin_double_bits(x);
  int64_t offset = bits - OCTAVE_START, octave = offset >> FRACTION_BITS;
  const Interval *interval = &__logarithm_table[offset >> (FRACTION_BITS - INDEX_BITS) & ((1 << INDEX_BITS) - 1)];
  double z = __builtin_bits_double(bits - ((uint64_t)octave << FRACTION_BITS)), z_head = head_of(z);
  double k = twos + (int)octave;
  double r = (z_head * interval->inverse - 1) + (z - z_head) * interval->inverse;
  return (Reduction){k * LN2_HEAD + interval->head, k * LN2_TAIL + interval->tail, r};
}

/* ln(1 + r) - r + r^2 / 2. */
static inline double later_terms(double r) {
  double r2 = r * r;
  double first_terms = (1.0 / 3 - r * (1.0 / 4)) + r2 * (1.0 / 5 - r * (1.0 / 6));
  double last_terms = (1.0 / 7 - r * (1.0 / 8)) + r2 * (1.0 / 9 - r * (1.0 / 10));
  return r * r2 * (first_terms + r2 * r2 * last_terms);
}

/* ln x to some 66 bits, for a positive, finite x. */
static inline Pair precise_log(double x) {
  Reduction parts = reduce(x);
  Pair linear = exact_sum(parts.head, parts.r), quadratic = exact_product(parts.r, -0.5 * parts.r);
  Pair sum = ordered_sum(linear.high, quadratic.high);
  return ordered_sum(sum.high, (parts.tail + linear.low) + (quadratic.low + sum.low) + later_terms(parts.r));
}

static inline bool is_ordinary(double x) {
  return x > 0 && x < HUGE_VAL;
}

/* Any logarithm of a value that is not ordinary. */
static double special_log(double x) {
  if (x == 0) return check_range(-HUGE_VAL);
  return x < 0 ? domain_error() : x;
}

double log(double x) {
  if (!is_ordinary(x)) return special_log(x);
  Reduction parts = reduce(x);
  Pair linear = exact_sum(parts.head, parts.r);
  return linear.high + ((parts.tail + linear.low - 0.5 * parts.r * parts.r) + later_terms(parts.r));
}

static double scaled_log(double x, Pair factor) {
  return is_ordinary(x) ? rounded(multiply(precise_log(x), factor)) : special_log(x);
}

double log2(double x) {
  return scaled_log(x, (Pair){0x1.71547652b82fep+0, 0x1.777d0ffda0d24p-56});
}

double log10(double x) {
  return scaled_log(x, (Pair){0x1.bcb7b1526e50ep-2, 0x1.95355baaafad3p-57});
}

Pair __log_of_pair(Pair value) {
  return add(precise_log(value.high), pair_of(value.low / value.high));
}

double log1p(double x) {
  if (fabs(x) < 0x1p-20) return x == 0 ? x : x + x * x * (x * (1.0 / 3) - 0.5);
  Pair sum = exact_sum(1, x);
  if (!is_ordinary(sum.high)) return special_log(sum.high);
  return rounded(__log_of_pair(sum));
}

/* For a positive, finite x and a finite y. */
static double positive_power(double x, double y) {
  Pair exponent = multiply(precise_log(x), pair_of(y));
  return __exp_of_pair(exponent.high, exponent.low);
}

static double any_power(double x, double y) {
  if (is_ordinary(x) && is_finite(y)) return positive_power(x, y);
  if (y == 0 || x == 1) return 1;
  if (x != x || y != y) return x + y;
  double size = fabs(x), sign = is_odd_integer(y) ? x : 1;
  if (is_ordinary(size) && is_finite(y)) {
    return trunc(y) == y ? copysign(positive_power(size, y), sign) : domain_error();
  }

  /* What is left are the limits: x is zero or infinite, or y is infinite. */
  if (size == 1) return 1;
  if (size == 0 && y < 0 && is_finite(y)) __set_error(ERANGE);
  return copysign((size > 1) == (y > 0) ? HUGE_VAL : 0, sign);
}

/* The test costs nothing when the exponent is a literal, and squares are by far the commonest. */
inline double pow(double x, double y) {
  return y == 2 ? x * x : any_power(x, y);
}
