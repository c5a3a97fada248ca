/* The decimal digits of a double: rounded as printf wants them, or as few as will read back. */
#include "number.h"

/* So many digits, and two more bits, fit the range of `__scale_to_odd`. */
#define FAST_DIGITS 17

/* floor(log10(3/4 * 2^power)). */
static inline int log10_of_three_quarters_of_two_to(int power) {
  return (power * 315653 - 131008) >> 20;
}

/* The number of digits before the point, or one fewer. */
static inline int estimate_point(Binary binary) {
  return log10_of_two_to(bit_length(binary.mantissa) - 1 + binary.exponent) + 1;
}

/* Sets the decimal to whole * 10^tens. */
static void set_decimal(Decimal *decimal, uint64_t whole, int tens) {
  char *end = decimal->storage + INTEGER_DIGITS;
  decimal->digits = __write_decimal(end, whole);
  decimal->count = end - decimal->digits;
  decimal->point = decimal->count + tens;
  __trim_decimal(decimal);
}

/* The nearest integer, ties to even, to a number of quarters that was rounded to odd. */
static inline uint64_t round_quarters(uint64_t quarters) {
  return (quarters + 1 + (quarters >> 2 & 1)) >> 2;
}

/* Keeps the first `kept` digits, at least one, ties to even. */
static void round_decimal(Decimal *decimal, int kept) {
  if (kept >= decimal->count) return;
  char *digits = decimal->digits;
  bool is_tie = digits[kept] == '5' && kept + 1 == decimal->count;
  bool goes_up = is_tie ? digits[kept - 1] & 1 : digits[kept] >= '5';
  if (goes_up) {
    while (kept > 0 && digits[kept - 1] == '9') kept--;
    if (kept == 0) {
      digits[kept++] = '0';
      decimal->point++;
    }
    digits[kept - 1]++;
  }
  decimal->count = kept;
  __trim_decimal(decimal);
}

void __round_to_places(Decimal *decimal, double value, int places) {
  Binary binary = binary_of(value);
  places = MINIMUM(places, -LEAST_EXPONENT);
  if (value == 0) {
    set_decimal(decimal, 0, 0);
  } else if (estimate_point(binary) + places <= FAST_DIGITS) {
    set_decimal(decimal, round_quarters(__scale_to_odd(binary.mantissa, binary.exponent + 2, places)), -places);
  } else {
    __expand(decimal, binary.mantissa, binary.exponent);
    round_decimal(decimal, decimal->point + places);
  }
}

void __round_to_digits(Decimal *decimal, double value, int digits) {
  Binary binary = binary_of(value);
  if (value == 0) {
    set_decimal(decimal, 0, 0);
  } else if (digits <= FAST_DIGITS) {
    int tens = digits - estimate_point(binary);
    uint64_t quarters = __scale_to_odd(binary.mantissa, binary.exponent + 2, tens);
    bool has_extra_digit = quarters >> 2 >= __powers_of_five[digits] << digits;
    if (has_extra_digit) quarters = quarters / 10 | (quarters % 10 != 0);
    set_decimal(decimal, round_quarters(quarters), has_extra_digit - tens);
  } else {
    __expand(decimal, binary.mantissa, binary.exponent);
    round_decimal(decimal, digits);
  }
}

/*
 * Raffaello Giulietti's method (Schubfach). The numbers that read back as `value` form an interval. Scaled to be
 * between 1 and 10 units wide, it holds at least one integer and at most one multiple of ten, which is then shorter.
 */
void __shortest_digits(Decimal *decimal, double value) {
  double magnitude = __builtin_fabs(value);
  if (magnitude < 0x1p53 && magnitude == __builtin_trunc(magnitude)) {
    set_decimal(decimal, (uint64_t)magnitude, 0);
    return;
  }
  Binary binary = binary_of(value);
  int twos = binary.exponent;
  bool is_lopsided = binary.mantissa == IMPLICIT_BIT && twos > LEAST_EXPONENT;
  int tens = is_lopsided ? log10_of_three_quarters_of_two_to(twos) : log10_of_two_to(twos);

  /* All in quarters of a unit. The ends of the interval belong to it only if the mantissa is even. */
  uint64_t center = 4 * binary.mantissa, is_open = binary.mantissa & 1;
  uint64_t lowest = __scale_to_odd(center - 2 + is_lopsided, twos, -tens) + is_open;
  uint64_t highest = __scale_to_odd(center + 2, twos, -tens) - is_open;

  uint64_t shorter = highest / 40;
  if (40 * shorter >= lowest) {
    set_decimal(decimal, shorter, tens + 1);
    return;
  }
  uint64_t nearest = round_quarters(__scale_to_odd(center, twos, -tens));
  set_decimal(decimal, 4 * nearest < lowest ? nearest + 1 : nearest, tens);
}
