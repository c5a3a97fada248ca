/*
 * What the mathematical functions share. Each reduces its argument with a table (scripts/build/tables.ts derives them)
 * until a few terms of a Taylor series are enough.
 */
#pragma once
#include <math.h>
#include "pair.h"

#define HALF_TURN ((Pair){0x1.921fb54442d18p+1, 0x1.1a62633145c07p-53})
#define LN_2 ((Pair){0x1.62e42fefa39efp-1, 0x1.abc9e3b39803fp-56})

/* The result of an invalid operation has its sign set, as on x86. */
static inline double domain_error(void) {
  __set_error(EDOM);
  return -__builtin_nan();
}

/* Gives `result`, reporting an error if it has overflowed or vanished. */
static inline double check_range(double result) {
  if (result == 0 || !is_finite(result)) __set_error(ERANGE);
  return result;
}

/* A power of two that brings a positive value to where pairs can square it with no overflow or underflow. */
static inline double scale_to_moderate(double value) {
  if (value > 0x1p400) return 0x1p-700;
  return value < 0x1p-400 ? 0x1p700 : 1;
}

static inline bool is_odd_integer(double value) {
  return trunc(value) == value && trunc(value / 2) != value / 2;
}

/* value * 2^exponent, rounded once. */
double __scale_by_two(double value, int exponent);

/* e^(high + low), where `low` is tiny. */
double __exp_of_pair(double high, double low);

/* To some 66 bits, for a positive, finite value. */
Pair __log_of_pair(Pair value);

/* sin(pi x), for x from 0 to 1/2. */
Pair __sine_of_half_turns(double x);
