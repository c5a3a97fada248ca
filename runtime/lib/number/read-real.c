/* Reading reals, rounded correctly however many digits they have. */
#include <float.h>
#include "number.h"
#include "reader.h"

/* So many decimal digits fit in 64 bits. */
#define LEADING_DIGITS 19
/* 10^22 is the largest power of ten that a double holds exactly. */
#define EXACT_TENS 22
/* Decimal numbers whose point is further out than these surely overflow or vanish. */
#define HIGHEST_POINT 310
#define LOWEST_POINT (-330)
/* Exponents stop growing here, far past any that matters. */
#define HUGE_EXPONENT 100000000
/* A number is scaled to this many bits, or one more, before it is rounded. */
#define WORKING_BITS 57

static double out_of_range(bool *is_out_of_range, double result) {
  *is_out_of_range = true;
  return result;
}

double __round_binary(uint64_t bits, int exponent, Precision precision, bool *is_out_of_range) {
  bool is_single = precision == SINGLE_PRECISION;
  int digits = is_single ? FLT_MANT_DIG : DBL_MANT_DIG;
  int least_exponent = (is_single ? FLT_MIN_EXP : DBL_MIN_EXP) - digits;
  int shift = __builtin_clzll(bits);
  bits <<= shift;
  exponent -= shift;
  if (exponent + 64 > DBL_MAX_EXP) return out_of_range(is_out_of_range, __builtin_inf());

  int dropped = MAXIMUM(64 - digits, least_exponent - exponent);
  if (dropped > 64) return out_of_range(is_out_of_range, 0);
  uint64_t kept = bits >> (dropped - 1) >> 1, rest = bits << (64 - dropped), half = 1UL << 63;
  if (rest > half || (rest == half && (kept & 1))) kept++;

  /* In two steps, since the whole power of two may not be a normal double. */
  int twos = exponent + dropped;
  double result = (double)kept * power_of_two(twos / 2) * power_of_two(twos - twos / 2);
  if (result > (is_single ? FLT_MAX : DBL_MAX)) return out_of_range(is_out_of_range, __builtin_inf());
  /* A number is tiny if it would be under the least normal one even when rounded to all its digits. */
  bool would_carry = ~bits >> (63 - digits) == 0, is_tiny = dropped - would_carry > 64 - digits;
  return is_tiny && rest != 0 ? out_of_range(is_out_of_range, result) : result;
}

/* Negative, zero or positive. Neither number is zero. */
static int compare_decimals(const Decimal *left, const Decimal *right) {
  if (left->point != right->point) return left->point - right->point;
  for (int index = 0; index < left->count && index < right->count; index++) {
    if (left->digits[index] != right->digits[index]) return left->digits[index] - right->digits[index];
  }
  return left->count - right->count;
}

/*
 * decimal * 2^twos rounded to odd, for a decimal strictly between `leading` and `leading + 1` times 10^tens.
 * Those are less than one apart once scaled, so the other digits matter only if an even number lies between them.
 */
static uint64_t scale_long_decimal(const Decimal *decimal, uint64_t leading, int twos, int tens) {
  uint64_t even = (__scale_to_odd(leading, twos, tens) | 1) + 1;
  if (__scale_to_odd(leading + 1, twos, tens) <= even) return even - 1;
  Decimal boundary;
  __expand(&boundary, even, -twos);
  int order = compare_decimals(decimal, &boundary);
  return even + (order > 0) - (order < 0);
}

static double convert(Field *field, const Decimal *decimal, Precision precision) {
  if (decimal->count == 0) return 0;
  if (decimal->point > HIGHEST_POINT) return out_of_range(&field->is_out_of_range, __builtin_inf());
  if (decimal->point < LOWEST_POINT) return out_of_range(&field->is_out_of_range, 0);

  int used = MINIMUM(decimal->count, LEADING_DIGITS), tens = decimal->point - used;
  uint64_t leading = 0;
  for (int index = 0; index < used; index++) leading = leading * 10 + (decimal->digits[index] - '0');

  /* When both operands are exact, one operation of the machine rounds correctly. */
  int distance = tens < 0 ? -tens : tens;
  if (precision == DOUBLE_PRECISION && leading <= 2 * IMPLICIT_BIT && distance <= EXACT_TENS) {
    double power = (int64_t)__powers_of_five[distance] * power_of_two(distance);
    return tens < 0 ? (int64_t)leading / power : (int64_t)leading * power;
  }

  int twos = WORKING_BITS - bit_length(leading) - log2_of_ten_to(tens);
  bool is_long = used < decimal->count;
  uint64_t bits = is_long ? scale_long_decimal(decimal, leading, twos, tens) : __scale_to_odd(leading, twos, tens);
  return __round_binary(bits, -twos, precision, &field->is_out_of_range);
}

/* The exponent that follows a number, or 0. */
static int read_exponent(Field *field, int letter) {
  if (!__accept_letter(field, letter)) return 0;
  bool is_negative = __accept_sign(field);
  int exponent = 0;
  for (int digit; is_digit(digit = peek(field));) {
    if (exponent < HUGE_EXPONENT) exponent = exponent * 10 + digit - '0';
    take(field);
    field->valid = field->taken;
  }
  return is_negative ? -exponent : exponent;
}

/* Adds a run of digits to the decimal, and gives its length. Of digits past the capacity, only a trace is kept. */
static int read_digits(Field *field, Decimal *decimal) {
  int length = 0, count = decimal->count;
  for (int digit; is_digit(digit = peek(field)); take(field)) {
    length++;
    if (count == 0 && digit == '0') decimal->point--;
    else if (count < DECIMAL_CAPACITY) decimal->storage[count++] = digit;
    else if (digit != '0') decimal->storage[count - 1] = '1';
  }
  decimal->count = count;
  return length;
}

double __read_decimal(Field *field, Precision precision) {
  Decimal decimal;
  decimal.digits = decimal.storage;
  decimal.count = decimal.point = 0;
  int length = read_digits(field, &decimal);
  decimal.point += length;
  if (__accept(field, __decimal_point())) length += read_digits(field, &decimal);
  /* A first zero may have been taken already, while looking for `0x`. */
  if (length == 0 && field->valid == 0) return 0;
  field->valid = field->taken;
  decimal.point += read_exponent(field, 'e');
  __trim_decimal(&decimal);
  return convert(field, &decimal, precision);
}

/* Adds a run of hexadecimal digits to the number, rounding it to odd, and gives the run's length. */
static int read_hexadecimal_digits(Field *field, Binary *number) {
  int length = 0;
  for (unsigned digit; (digit = digit_value(peek(field))) < 16; take(field)) {
    length++;
    if (number->mantissa >> 60 == 0) {
      number->mantissa = number->mantissa << 4 | digit;
    } else {
      number->mantissa |= digit != 0;
      number->exponent += 4;
    }
  }
  return length;
}

/* What follows `0x`. */
static double read_hexadecimal(Field *field, Precision precision) {
  Binary number = {0, 0};
  int whole_length = read_hexadecimal_digits(field, &number);
  int fraction_length = __accept(field, __decimal_point()) ? read_hexadecimal_digits(field, &number) : 0;
  if (whole_length + fraction_length == 0) return 0;
  field->valid = field->taken;
  int exponent = number.exponent - 4 * fraction_length + read_exponent(field, 'p');
  return number.mantissa ? __round_binary(number.mantissa, exponent, precision, &field->is_out_of_range) : 0;
}

/* Takes as much of the word as comes, in either case. The field is valid up to its end if all of it does. */
static bool accept_word(Field *field, const char *word) {
  for (; *word; word++) {
    if (!__accept_letter(field, *word)) return false;
  }
  field->valid = field->taken;
  return true;
}

static double read_infinity(Field *field) {
  if (accept_word(field, "inf")) accept_word(field, "inity");
  return __builtin_inf();
}

static double read_not_a_number(Field *field) {
  if (accept_word(field, "nan") && __accept(field, '(')) {
    while (digit_value(peek(field)) < 36 || peek(field) == '_') take(field);
    if (__accept(field, ')')) field->valid = field->taken;
  }
  return __builtin_nan();
}

static double read_unsigned_real(Field *field, Precision precision) {
  int first = lower_case(peek(field));
  if (first == 'i') return read_infinity(field);
  if (first == 'n') return read_not_a_number(field);
  if (__accept(field, '0')) {
    field->valid = field->taken;
    if (__accept_letter(field, 'x')) return read_hexadecimal(field, precision);
  }
  return __read_decimal(field, precision);
}

double __read_real(Field *field, Precision precision) {
  bool is_negative = __accept_sign(field);
  double magnitude = read_unsigned_real(field, precision);
  return field->valid ? __builtin_copysign(magnitude, is_negative ? -1 : 1) : 0;
}
