/* Reading signs, white space and integers. */
#include "reader.h"

/* Below this, one more digit cannot overflow in any base. */
#define SURELY_FITS (1UL << 58)

size_t __skip_spaces(Reader *reader) {
  size_t count = 0;
  for (; is_space(peek_byte(reader)); reader->cursor++) count++;
  return count;
}

bool __accept(Field *field, int wanted) {
  if (peek(field) != wanted) return false;
  take(field);
  return true;
}

bool __accept_letter(Field *field, int letter) {
  if (lower_case(peek(field)) != letter) return false;
  take(field);
  return true;
}

bool __accept_sign(Field *field) {
  int sign = peek(field);
  if (sign == '-' || sign == '+') take(field);
  return sign == '-';
}

/* Takes any `0` or `0x` that the base allows, and gives the base to read in. */
static unsigned read_prefix(Field *field, unsigned base) {
  if (base != 0 && base != 16) return base;
  if (!__accept(field, '0')) return base ? base : 10;
  field->valid = field->taken;
  if (__accept_letter(field, 'x')) return 16;
  return base ? base : 8;
}

static uint64_t read_magnitude(Field *field, unsigned base) {
  uint64_t value = 0;
  for (unsigned digit; (digit = digit_value(peek(field))) < base;) {
    if (value >= SURELY_FITS && value > (UINT64_MAX - digit) / base) field->is_out_of_range = true;
    value = value * base + digit;
    take(field);
    field->valid = field->taken;
  }
  return value;
}

uint64_t __read_integer(Field *field, unsigned base, bool is_signed) {
  bool is_negative = __accept_sign(field);
  uint64_t magnitude = read_magnitude(field, read_prefix(field, base));
  uint64_t largest = is_signed ? (uint64_t)INT64_MAX + is_negative : UINT64_MAX;
  if (magnitude > largest) field->is_out_of_range = true;
  if (field->is_out_of_range) return largest;
  return is_negative ? -magnitude : magnitude;
}
