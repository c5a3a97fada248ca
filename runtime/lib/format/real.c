/* The conversions of floating values. The digits come from ../number; this lays them out. */
#include "../number/number.h"
#include "format.h"

#define DEFAULT_PRECISION 6
#define HEXADECIMAL_PLACES (FRACTION_BITS / 4)
/* Room for a letter, a sign and four digits. */
#define EXPONENT_SIZE 6

/* Prints an infinity or a NaN, and gives false for any other value. */
static bool print_special(double value, int flags, int width) {
  if (is_finite(value)) return false;
  const char *words = flags & FLAG_UPPER ? "INFNAN" : "infnan";
  int padding = __print_field_start(sign_prefix(has_sign(value), flags), 3, flags & FLAG_LEFT, width);
  __print_bytes(value == value ? words : words + 3, 3);
  __print_repeated(' ', padding);
  return true;
}

/* Prints `size` digits from position `from`. Those before the first and after the last are zeros. */
static void print_digits(const Decimal *decimal, int from, int size) {
  int leading = MINIMUM(MAXIMUM(-from, 0), size);
  int present = MAXIMUM(MINIMUM(decimal->count - (from + leading), size - leading), 0);
  __print_repeated('0', leading);
  __print_bytes(decimal->digits + from + leading, present);
  __print_repeated('0', size - leading - present);
}

static bool shows_point(int places, int flags) {
  return places > 0 || (flags & FLAG_ALTERNATE);
}

static void lay_out_fixed(const Decimal *decimal, bool is_negative, int flags, int width, int places) {
  int whole = decimal->count > 0 ? MAXIMUM(decimal->point, 1) : 1;
  bool has_point = shows_point(places, flags);
  int padding = __print_field_start(sign_prefix(is_negative, flags), whole + has_point + places, flags, width);
  print_digits(decimal, decimal->point - whole, whole);
  if (has_point) __print_byte(__decimal_point());
  print_digits(decimal, decimal->point, places);
  __print_repeated(' ', padding);
}

/* Writes `e+05` or `p-3` so that it stops at `end`, and gives its start. */
static char *write_exponent(char *end, int letter, int exponent, int flags) {
  char *first = __write_decimal(end, magnitude_of(exponent));
  if (letter == 'e' && end - first < 2) *--first = '0';
  *--first = exponent < 0 ? '-' : '+';
  *--first = flags & FLAG_UPPER ? letter - 'a' + 'A' : letter;
  return first;
}

static void lay_out_scientific(const Decimal *decimal, bool is_negative, int flags, int width, int places) {
  char storage[EXPONENT_SIZE], *end = storage + EXPONENT_SIZE;
  char *exponent = write_exponent(end, 'e', decimal->point - 1, flags);
  bool has_point = shows_point(places, flags);
  int size = 1 + has_point + places + (end - exponent);
  int padding = __print_field_start(sign_prefix(is_negative, flags), size, flags, width);
  print_digits(decimal, 0, 1);
  if (has_point) __print_byte(__decimal_point());
  print_digits(decimal, 1, places);
  __print_bytes(exponent, end - exponent);
  __print_repeated(' ', padding);
}

void __print_fixed(double value, int flags, int width, int precision) {
  if (print_special(value, flags, width)) return;
  int places = precision < 0 ? DEFAULT_PRECISION : precision;
  Decimal decimal;
  __round_to_places(&decimal, value, places);
  lay_out_fixed(&decimal, has_sign(value), flags, width, places);
}

void __print_scientific(double value, int flags, int width, int precision) {
  if (print_special(value, flags, width)) return;
  int places = precision < 0 ? DEFAULT_PRECISION : precision;
  Decimal decimal;
  __round_to_digits(&decimal, value, MINIMUM(places, DECIMAL_CAPACITY) + 1);
  lay_out_scientific(&decimal, has_sign(value), flags, width, places);
}

void __print_general(double value, int flags, int width, int precision) {
  if (print_special(value, flags, width)) return;
  int significant = precision < 0 ? DEFAULT_PRECISION : MAXIMUM(precision, 1);
  Decimal decimal;
  __round_to_digits(&decimal, value, significant);
  int shown = flags & FLAG_ALTERNATE ? significant : MAXIMUM(decimal.count, 1);
  int exponent = decimal.point - 1;
  if (exponent < -4 || exponent >= significant) lay_out_scientific(&decimal, has_sign(value), flags, width, shown - 1);
  else lay_out_fixed(&decimal, has_sign(value), flags, width, MAXIMUM(shown - decimal.point, 0));
}

/* The mantissa with `places` hexadecimal digits after its first, ties to even. */
static uint64_t round_hexadecimal(uint64_t mantissa, int places) {
  int dropped = FRACTION_BITS - 4 * places;
  if (dropped == 0) return mantissa;
  uint64_t is_odd = mantissa >> dropped & 1;
  return (mantissa + (1UL << (dropped - 1)) - 1 + is_odd) >> dropped;
}

void __print_hexadecimal(double value, int flags, int width, int precision) {
  if (print_special(value, flags, width)) return;
  Binary binary = binary_of(value);
  int needed = HEXADECIMAL_PLACES - __builtin_ctzll(binary.mantissa | IMPLICIT_BIT) / 4;
  int places = precision < 0 ? needed : precision, exact_places = MINIMUM(places, HEXADECIMAL_PLACES);
  uint64_t mantissa = round_hexadecimal(binary.mantissa, exact_places);

  char storage[EXPONENT_SIZE], *end = storage + EXPONENT_SIZE;
  char *exponent = write_exponent(end, 'p', value == 0 ? 0 : binary.exponent + FRACTION_BITS, flags);
  char sign = *sign_prefix(has_sign(value), flags);
  char prefix[] = {sign, '0', flags & FLAG_UPPER ? 'X' : 'x', '\0'};
  bool has_point = shows_point(places, flags);
  int size = 1 + has_point + places + (end - exponent);
  int padding = __print_field_start(sign ? prefix : prefix + 1, size, flags, width);
  __print_byte('0' + (mantissa >> 4 * exact_places));
  if (has_point) __print_byte(__decimal_point());
  uint64_t fraction = mantissa & ((1UL << 4 * exact_places) - 1);
  __print_unsigned(fraction, sizeof fraction, 16, flags & FLAG_UPPER, 0, exact_places);
  __print_repeated('0', places - exact_places);
  __print_bytes(exponent, end - exponent);
  __print_repeated(' ', padding);
}

void __print_real(double value, const Conversion *conversion) {
  int flags = conversion->flags, width = conversion->width, precision = conversion->precision;
  switch (lower_case(conversion->letter)) {
    case 'f': __print_fixed(value, flags, width, precision); break;
    case 'e': __print_scientific(value, flags, width, precision); break;
    case 'g': __print_general(value, flags, width, precision); break;
    default: __print_hexadecimal(value, flags, width, precision); break;
  }
}
