/* Numbers as texts. */
#include "../number/number.h"
#include "text.h"

/* As in JavaScript, a float is written without an exponent when its point is in this range. */
#define LOWEST_PLAIN_POINT (-5)
#define HIGHEST_PLAIN_POINT 21

static char written[32];
#define WRITTEN_END (written + sizeof written)

/* The number of bits gives the number of digits, or one more than it. */
static size_t digit_count(uint64_t value) {
  int tens = log10_of_two_to(bit_length(value | 1));
  return tens + ((value | 1) >= __powers_of_five[tens] << tens);
}

Text *__text_from_integer(int64_t value) {
  uint64_t magnitude = magnitude_of(value);
  size_t length = digit_count(magnitude) + (value < 0);
  Text *text = new_short_text(length, 0);
  if (value < 0) text->own_characters[0] = '-';
  __write_decimal((char *)text->own_characters + length, magnitude);
  return text;
}

/* The functions below write backwards: each puts something before `first`, and gives the new start. */

static char *prepend(char *first, const char *characters, size_t size) {
  __copy_bytes(first - size, characters, size);
  return first - size;
}

/* The digits in positions `from` to `to`, with zeros where the decimal has none. */
static char *prepend_digits(char *first, const Decimal *decimal, int from, int to) {
  const char *digits = decimal->digits;
  unsigned count = decimal->count;
  while (to-- > from) *--first = (unsigned)to < count ? digits[to] : '0';
  return first;
}

static char *prepend_plain(char *first, const Decimal *decimal) {
  int point = decimal->point;
  first = prepend_digits(first, decimal, point, MAXIMUM(decimal->count, point + 1));
  *--first = '.';
  return prepend_digits(first, decimal, MINIMUM(point - 1, 0), point);
}

static char *prepend_scientific(char *first, const Decimal *decimal) {
  int exponent = decimal->point - 1;
  first = __write_decimal(first, magnitude_of(exponent));
  first = prepend(first, exponent < 0 ? "e-" : "e+", 2);
  first = prepend_digits(first, decimal, 1, decimal->count);
  if (decimal->count > 1) *--first = '.';
  return prepend_digits(first, decimal, 0, 1);
}

static char *prepend_magnitude(char *first, double value) {
  if (!is_finite(value)) return prepend(first, "Infinity", 8);
  Decimal decimal;
  __shortest_digits(&decimal, value);
  bool is_plain = decimal.point >= LOWEST_PLAIN_POINT && decimal.point <= HIGHEST_PLAIN_POINT;
  return is_plain ? prepend_plain(first, &decimal) : prepend_scientific(first, &decimal);
}

static char *prepend_float(char *first, double value) {
  if (value != value) return prepend(first, "NaN", 3);
  first = prepend_magnitude(first, value);
  if (has_sign(value)) *--first = '-';
  return first;
}

Text *__text_from_float(double value) {
  char *first = prepend_float(WRITTEN_END, value);
  return __text_from_bytes(first, WRITTEN_END - first);
}

void __text_write_float(double value) {
  char *first = prepend_float(WRITTEN_END, value);
  __output_bytes(first, WRITTEN_END - first);
}
