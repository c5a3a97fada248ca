/* x y + z with one rounding. WebAssembly has no such instruction, so the sum is made in integers of 128 bits. */
#include "kernels.h"

/* The number (high * 2^64 + low) * 2^exponent. */
typedef struct {
  uint64_t high, low;
  int exponent;
  bool is_negative;
} Wide;

/* The magnitude of a value that is not zero, with its first bit at place 62. */
static Binary normalised(double value) {
  Binary binary = binary_of(value);
  int shift = __builtin_clzll(binary.mantissa) - 1;
  return (Binary){binary.mantissa << shift, binary.exponent - shift};
}

/* Its first bit is at place 124 or 125, which leaves room for a carry, and its last twenty are zeros. */
static Wide product_of(double x, double y) {
  Binary left = normalised(x), right = normalised(y);
  return (Wide){multiply_high(left.mantissa, right.mantissa), left.mantissa * right.mantissa,
                left.exponent + right.exponent, has_sign(x) != has_sign(y)};
}

/* Shifts to the right until the exponent is at least that one, rounding to odd. */
static Wide aligned(Wide wide, int exponent) {
  for (int shift; (shift = MINIMUM(exponent - wide.exponent, 63)) > 0; wide.exponent += shift) {
    wide.low = wide.high << (64 - shift) | wide.low >> shift | (wide.low << (64 - shift) != 0);
    wide.high >>= shift;
  }
  return wide;
}

static Wide sum_of(Wide left, Wide right) {
  left = aligned(left, right.exponent);
  right = aligned(right, left.exponent);
  bool is_less = left.high != right.high ? left.high < right.high : left.low < right.low;
  Wide sum = is_less ? right : left, smaller = is_less ? left : right;
  if (left.is_negative == right.is_negative) {
    sum.low += smaller.low;
    sum.high += smaller.high + (sum.low < smaller.low);
  } else {
    sum.high -= smaller.high + (sum.low < smaller.low);
    sum.low -= smaller.low;
  }
  return sum;
}

static double fused(double x, double y, double z, Precision precision) {
  if (x == 0 || y == 0 || !is_finite(x) || !is_finite(y)) return x * y + z;
  if (!is_finite(z)) return z;
  Wide sum = z == 0 ? product_of(x, y) : sum_of(product_of(x, y), product_of(z, 1));
  sum = aligned(sum, sum.exponent + bit_length(sum.high));
  if (sum.low == 0) return 0;
  bool is_out_of_range;
  double magnitude = __round_binary(sum.low, sum.exponent, precision, &is_out_of_range);
  return sum.is_negative ? -magnitude : magnitude;
}

double fma(double x, double y, double z) { return fused(x, y, z, DOUBLE_PRECISION); }
float fmaf(float x, float y, float z) { return fused(x, y, z, SINGLE_PRECISION); }
long double fmal(long double x, long double y, long double z) { return fma(x, y, z); }
