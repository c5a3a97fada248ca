/* Numbers from strings. */
#include <inttypes.h>
#include <stdlib.h>
#include "../number/reader.h"

/* Any number of so many decimal digits fits in a `long`. */
#define DIGITS_THAT_FIT 18

/* A field over the string, after its white space. The terminator stops it, being part of no number. */
static inline Field start_reading(Reader *reader, const char *string) {
  if (!string) {
    __builtin_fail("NULL_POINTER", "the string to convert to a number is a null pointer",
                   "a string a converter em número é um ponteiro nulo");
  }
  *reader = (Reader){(const Byte *)string, NULL, NULL};
  __skip_spaces(reader);
  return field_of(reader, SIZE_MAX);
}

static inline void finish_reading(const Field *field, const char *string, char **end) {
  if (field->is_out_of_range) __set_error(ERANGE);
  if (end) *end = (char *)(field->valid ? (const char *)field->reader->cursor - field->taken + field->valid : string);
}

static uint64_t to_integer(const char *string, char **end, int base, bool is_signed) {
  Reader reader;
  Field field = start_reading(&reader, string);
  uint64_t value = 0;
  if (base < 0 || base == 1 || base > LARGEST_BASE) __set_error(EINVAL);
  else value = __read_integer(&field, base, is_signed);
  finish_reading(&field, string, end);
  return value;
}

static double to_real(const char *string, char **end, Precision precision) {
  Reader reader;
  Field field = start_reading(&reader, string);
  double value = __read_real(&field, precision);
  finish_reading(&field, string, end);
  return value;
}

long strtol(const char *string, char **end, int base) { return to_integer(string, end, base, true); }
long long strtoll(const char *string, char **end, int base) { return to_integer(string, end, base, true); }
intmax_t strtoimax(const char *string, char **end, int base) { return to_integer(string, end, base, true); }
unsigned long strtoul(const char *string, char **end, int base) { return to_integer(string, end, base, false); }
unsigned long long strtoull(const char *string, char **end, int base) { return to_integer(string, end, base, false); }
uintmax_t strtoumax(const char *string, char **end, int base) { return to_integer(string, end, base, false); }

/* Nearly always the string starts with a few digits, which need none of the general reader. */
static long to_decimal(const char *string) {
  if (!string || !is_digit(*string)) return to_integer(string, NULL, 10, true);
  long value = 0;
  const char *cursor = string;
  for (; is_digit(*cursor); cursor++) value = value * 10 + (*cursor - '0');
  return cursor - string <= DIGITS_THAT_FIT ? value : (long)to_integer(string, NULL, 10, true);
}

int atoi(const char *string) { return to_decimal(string); }
long atol(const char *string) { return to_decimal(string); }
long long atoll(const char *string) { return to_decimal(string); }

double strtod(const char *string, char **end) { return to_real(string, end, DOUBLE_PRECISION); }
long double strtold(const char *string, char **end) { return to_real(string, end, DOUBLE_PRECISION); }
float strtof(const char *string, char **end) { return to_real(string, end, SINGLE_PRECISION); }
double atof(const char *string) { return to_real(string, NULL, DOUBLE_PRECISION); }
