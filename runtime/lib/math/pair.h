/*
 * Arithmetic in about twice the precision of a double. The functions keep their leading terms in pairs, so that the
 * only rounding that matters is the last one.
 */
#pragma once
#include "../number/number.h"

/* The number high + low, where `low` is much the smaller. */
typedef struct {
  double high, low;
} Pair;

static inline Pair pair_of(double value) {
  return (Pair){value, 0};
}

static inline double rounded(Pair pair) {
  return pair.high + pair.low;
}

static inline Pair negated(Pair pair) {
  return (Pair){-pair.high, -pair.low};
}

/* The first 26 bits of a value. Its product with another such head, or with what it leaves, is exact. */
static inline double head_of(double value) {
  return __builtin_bits_double(__builtin_double_bits(value) & (UINT64_MAX << 27));
}

/* Exact if the first operand is zero or the larger. */
static inline Pair ordered_sum(double larger, double smaller) {
  double sum = larger + smaller;
  return (Pair){sum, smaller - (sum - larger)};
}

static inline Pair exact_sum(double left, double right) {
  double sum = left + right, right_part = sum - left;
  return (Pair){sum, (left - (sum - right_part)) + (right - right_part)};
}

static inline Pair exact_product(double left, double right) {
  double product = left * right, left_head = head_of(left), right_head = head_of(right);
  double left_tail = left - left_head, right_tail = right - right_head;
  double error = (left_head * right_head - product) + left_head * right_tail + left_tail * right_head;
  return (Pair){product, error + left_tail * right_tail};
}

static inline Pair add(Pair left, Pair right) {
  Pair sum = exact_sum(left.high, right.high);
  return ordered_sum(sum.high, sum.low + (left.low + right.low));
}

static inline Pair multiply(Pair left, Pair right) {
  Pair product = exact_product(left.high, right.high);
  return (Pair){product.high, product.low + (left.high * right.low + left.low * right.high)};
}

static inline Pair divide(Pair dividend, Pair divisor) {
  double quotient = dividend.high / divisor.high;
  Pair taken = exact_product(quotient, divisor.high);
  double rest = (dividend.high - taken.high) - taken.low + (dividend.low - quotient * divisor.low);
  return (Pair){quotient, rest / divisor.high};
}

static inline Pair square_root(Pair square) {
  double root = __builtin_sqrt(square.high);
  if (root == 0) return pair_of(0);
  Pair taken = exact_product(root, root);
  return (Pair){root, ((square.high - taken.high) - taken.low + square.low) / (2 * root)};
}
