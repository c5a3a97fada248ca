/* The conversions of integers, characters, strings and pointers. */
#include "../number/number.h"
#include "../words.h"
#include "format.h"

static char digits[INTEGER_DIGITS];
#define DIGITS_END (digits + INTEGER_DIGITS)

void __print_long(int64_t value) {
  char *first = __write_decimal(DIGITS_END, magnitude_of(value));
  if (value < 0) *--first = '-';
  __print_bytes(first, DIGITS_END - first);
}

void __print_int(int value) {
  __print_long(value);
}

/* Writes the digits so that they stop at DIGITS_END, and gives their start. Zero has none. */
static const char *write_digits(uint64_t value, int base, int flags) {
  if (value != 0 && base == 10) return __write_decimal(DIGITS_END, value);
  const char *alphabet = flags & FLAG_UPPER ? "0123456789ABCDEF" : "0123456789abcdef";
  char *first = DIGITS_END;
  for (; value; value >>= __builtin_ctz(base)) *--first = alphabet[value & (base - 1)];
  return first;
}

static void print_magnitude(const char *prefix, uint64_t value, int base, int flags, int width, int precision) {
  const char *first = write_digits(value, base, flags);
  int count = DIGITS_END - first, least = precision < 0 ? 1 : precision;
  int zeros = MAXIMUM(least - count, base == 8 && (flags & FLAG_ALTERNATE));
  int padding = __print_field_start(prefix, zeros + count, precision < 0 ? flags : flags & ~FLAG_ZERO, width);
  __print_repeated('0', zeros);
  __print_bytes(first, count);
  __print_repeated(' ', padding);
}

void __print_signed(int64_t value, int size, int flags, int width, int precision) {
  int unused_bits = 64 - 8 * size;
  value = (int64_t)((uint64_t)value << unused_bits) >> unused_bits;
  print_magnitude(sign_prefix(value < 0, flags), magnitude_of(value), 10, flags, width, precision);
}

void __print_unsigned(uint64_t value, int size, int base, int flags, int width, int precision) {
  value &= UINT64_MAX >> (64 - 8 * size);
  const char *prefix = "";
  if (base == 16 && (flags & FLAG_ALTERNATE) && value != 0) prefix = flags & FLAG_UPPER ? "0X" : "0x";
  print_magnitude(prefix, value, base, flags, width, precision);
}

void __print_character(int character, int flags, int width) {
  int padding = __print_field_start("", 1, flags & FLAG_LEFT, width);
  __print_byte(character);
  __print_repeated(' ', padding);
}

void __print_string(const char *string, int flags, int width, int precision) {
  if (!string) {
    __builtin_fail("NULL_POINTER", "the string to print with `%s` is a null pointer",
                   "a string a imprimir com `%s` é um ponteiro nulo");
  }
  size_t size = __find_byte(string, '\0', precision < 0 ? SIZE_MAX : (size_t)precision);
  int padding = width ? __print_field_start("", size, flags & FLAG_LEFT, width) : 0;
  __print_bytes(string, size);
  __print_repeated(' ', padding);
}

void __print_pointer(const void *pointer, int flags, int width) {
  if (pointer) print_magnitude("0x", (uintptr_t)pointer, 16, flags, width, NO_PRECISION);
  else __print_string("(nil)", flags, width, NO_PRECISION);
}
