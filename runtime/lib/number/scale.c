/*
 * Multiplication by a power of ten, on which both printing and reading of floats rest.
 * It works in 128 bits, and falls back on `__expand` when the result is too near an integer to be sure.
 */
#include "number.h"

/* A power of ten is split into a coarse one, a multiple of this step, and a fine one that is exact in 64 bits. */
#define COARSE_STEP 28
#define LEAST_COARSE (-13)
/* By how much the truncated product may fall short. */
#define TRUNCATION_ERROR 8

typedef struct {
  uint64_t high, low;
} Wide;

/* The first 128 bits of 10^(28 n), for n from -13 to 12. */
extern const Wide __coarse_powers_of_ten[];

static uint64_t scale_exactly(uint64_t mantissa, int twos, int tens) {
  Decimal decimal;
  __expand(&decimal, mantissa, twos);
  int whole_digits = decimal.point + tens;
  uint64_t whole = 0;
  for (int index = 0; index < whole_digits; index++) {
    whole = whole * 10 + (index < decimal.count ? decimal.digits[index] - '0' : 0);
  }
  return whole | (decimal.count > whole_digits);
}

uint64_t __scale_to_odd(uint64_t mantissa, int twos, int tens) {
  unsigned above_least = tens - LEAST_COARSE * COARSE_STEP;
  int fine = above_least % COARSE_STEP, coarse = tens - fine;
  uint64_t fives = __powers_of_five[fine];
  int mantissa_shift = __builtin_clzll(mantissa), fives_shift = __builtin_clzll(fives);
  uint64_t left = mantissa << mantissa_shift, right = fives << fives_shift;

  /* The result is high.low / 2^fraction_bits. */
  uint64_t high = multiply_high(left, right), low = left * right;
  int fraction_bits = mantissa_shift + fives_shift - twos - fine - 64;
  if (coarse != 0) {
    const Wide *power = &__coarse_powers_of_ten[above_least / COARSE_STEP];
    uint64_t first_cross = multiply_high(high, power->low), second_cross = multiply_high(low, power->high);
    uint64_t partial = high * power->high + first_cross;
    low = partial + second_cross;
    high = multiply_high(high, power->high) + (partial < first_cross) + (low < second_cross);
    fraction_bits -= log2_of_ten_to(coarse) + 1;
  }
  if (fraction_bits >= 64) return 1;

  uint64_t whole = high >> fraction_bits, mask = (1UL << fraction_bits) - 1;
  if (coarse == 0) return whole | ((high & mask) != 0 || low != 0);
  if ((high & mask) == mask && low > UINT64_MAX - TRUNCATION_ERROR) return scale_exactly(mantissa, twos, tens);
  return whole | 1;
}
