/* Sine, cosine and tangent. An angle is split into steps of pi / 32 and a rest r, and sin(a + r) is expanded. */
#include "kernels.h"

#define STEPS_PER_TURN 64
#define QUARTER_TURN (STEPS_PER_TURN / 4)
#define STEP_BITS 6
#define STEPS_PER_RADIAN 0x1.45f306dc9c883p+3

/* The step in three parts. Under MODERATE_ANGLE, multiples of the first two are exact. */
#define STEP_FIRST 0x1.921fb54p-4
#define STEP_SECOND 0x1.10b4611p-34
#define STEP_THIRD 0x1.4c4c6628b80dcp-63
#define MODERATE_ANGLE 0x1p20
/* A rest smaller than this share of the angle has lost too many bits to those three parts. */
#define LEAST_SHARE 0x1p-44

/* Under this, x^2 is lost beside 1. */
#define TINY_ANGLE 0x1p-28

/* sin(n pi / 32), each as a head of 26 bits and the remainder. */
extern const Pair __sine_table[];

/* 1 / (2 pi) in binary, from the most significant bit, after two words of zeros that stand before the point. */
extern const uint64_t __turns_per_radian[];
#define BITS_BEFORE_POINT 128

typedef struct {
  int steps;
  Pair rest;
} Angle;

/* The 64 bits of 1 / (2 pi) that follow the first `position` after the point. */
static uint64_t bits_after(int position) {
  unsigned start = position + BITS_BEFORE_POINT, shift = start % 64;
  const uint64_t *words = __turns_per_radian + start / 64;
  return words[0] << shift | words[1] >> 1 >> (63 - shift);
}

/* The signed fraction 0.UPPER LOWER. It is summed in pieces that convert exactly. */
static Pair fraction_of(uint64_t upper, uint64_t lower) {
  Pair first = exact_sum((int32_t)(upper >> 32) * 0x1p-32, (uint32_t)upper * 0x1p-64);
  Pair second = exact_sum((uint32_t)(lower >> 32) * 0x1p-96, (uint32_t)lower * 0x1p-128);
  return add(first, second);
}

/*
 * Payne and Hanek's reduction, exact for any size. With x = m 2^e, the first e bits of 1 / (2 pi) only add whole turns,
 * so m times the next 192 gives the fraction of a turn.
 */
static Angle reduce_exactly(double x) {
  Binary binary = binary_of(x);
  uint64_t m = binary.mantissa;
  uint64_t first = bits_after(binary.exponent), second = bits_after(binary.exponent + 64);
  uint64_t third = bits_after(binary.exponent + 128);
  uint64_t low = m * third, carried = multiply_high(m, third), middle = m * second + carried;
  uint64_t high = m * first + multiply_high(m, second) + (middle < carried);

  int steps = ((high >> (63 - STEP_BITS)) + 1) >> 1;
  uint64_t upper = high << STEP_BITS | middle >> (64 - STEP_BITS);
  uint64_t lower = middle << STEP_BITS | low >> (64 - STEP_BITS);
  Pair rest = multiply(fraction_of(upper, lower), (Pair){0x1.921fb54442d18p-4, 0x1.1a62633145c07p-58});
  return x < 0 ? (Angle){-steps, negated(rest)} : (Angle){steps, rest};
}

/* For a finite angle that is not tiny. */
static inline Angle reduce(double x) {
  double steps = __builtin_nearest(x * STEPS_PER_RADIAN);
  Pair rest = exact_sum(x - steps * STEP_FIRST, -steps * STEP_SECOND);
  if (fabs(x) >= MODERATE_ANGLE || fabs(rest.high) < fabs(x) * LEAST_SHARE) return reduce_exactly(x);
  return (Angle){steps, {rest.high, rest.low - steps * STEP_THIRD}};
}

/* sin(a + r) = sin a + r cos a + (cos r - 1) sin a + (sin r - r) cos a, where a is so many steps. */
static inline Pair sine_of(int steps, Pair rest) {
  const Pair *sine = &__sine_table[steps & (STEPS_PER_TURN - 1)];
  const Pair *cosine = &__sine_table[(steps + QUARTER_TURN) & (STEPS_PER_TURN - 1)];
  double r = rounded(rest), r2 = r * r, r4 = r2 * r2;
  double r_head = head_of(rest.high), r_tail = (rest.high - r_head) + rest.low;
  double cosine_terms = r2 * ((r2 * (1.0 / 24) - 1.0 / 2) + r4 * (r2 * (1.0 / 40320) - 1.0 / 720));
  double sine_terms = r * r2 * ((r2 * (1.0 / 120) - 1.0 / 6) + r4 * (r2 * (1.0 / 362880) - 1.0 / 5040));
  Pair leading = ordered_sum(sine->high, cosine->high * r_head);
  double tails = (sine->low + leading.low) + (cosine->high * r_tail + cosine->low * r);
  return (Pair){leading.high, tails + (rounded(*sine) * cosine_terms + rounded(*cosine) * sine_terms)};
}

Pair __sine_of_half_turns(double x) {
  double steps = __builtin_nearest(x * (STEPS_PER_TURN / 2));
  Pair sine = sine_of(steps, multiply(pair_of(x - steps / (STEPS_PER_TURN / 2)), HALF_TURN));
  return ordered_sum(sine.high, sine.low);
}

static double of_non_finite(double x) {
  return x != x ? x : domain_error();
}

double sin(double x) {
  if (fabs(x) < TINY_ANGLE) return x;
  if (!is_finite(x)) return of_non_finite(x);
  Angle angle = reduce(x);
  return rounded(sine_of(angle.steps, angle.rest));
}

double cos(double x) {
  if (fabs(x) < TINY_ANGLE) return 1;
  if (!is_finite(x)) return of_non_finite(x);
  Angle angle = reduce(x);
  return rounded(sine_of(angle.steps + QUARTER_TURN, angle.rest));
}

void sincos(double x, double *sine, double *cosine) {
  REQUIRE(sine && cosine);
  *sine = sin(x);
  *cosine = cos(x);
}

double tan(double x) {
  if (fabs(x) < TINY_ANGLE) return x;
  if (!is_finite(x)) return of_non_finite(x);
  Angle angle = reduce(x);
  Pair sine = sine_of(angle.steps, angle.rest), cosine = sine_of(angle.steps + QUARTER_TURN, angle.rest);
  return rounded(divide(ordered_sum(sine.high, sine.low), ordered_sum(cosine.high, cosine.low)));
}
