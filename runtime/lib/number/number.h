/* Exact conversion between binary and decimal numbers. */
#pragma once
#include "../internal.h"

#define FRACTION_BITS 52
#define EXPONENT_BIAS 1023
#define IMPLICIT_BIT (1UL << FRACTION_BITS)
/* The least double is 2 to this power. */
#define LEAST_EXPONENT (-1074)

/* Room for the digits of any 64-bit integer, even in octal. */
#define INTEGER_DIGITS 24

/* More than the digits of any double, or of any point halfway between two. */
#define DECIMAL_CAPACITY 864

/* The number 0.DIGITS * 10^point. The first and last digits are not '0'; zero has none. */
typedef struct {
  char *digits;
  int count;
  int point;
  char storage[DECIMAL_CAPACITY];
} Decimal;

/* The number mantissa * 2^exponent. */
typedef struct {
  uint64_t mantissa;
  int exponent;
} Binary;

/* The magnitude of a finite double. */
static inline Binary binary_of(double value) {
  uint64_t bits = __builtin_double_bits(value);
  int biased = bits >> FRACTION_BITS & 0x7ff;
  uint64_t fraction = bits & (IMPLICIT_BIT - 1);
  if (biased == 0) return (Binary){fraction, LEAST_EXPONENT};
  return (Binary){fraction | IMPLICIT_BIT, biased - 1 + LEAST_EXPONENT};
}

static inline bool has_sign(double value) {
  return (int64_t)__builtin_double_bits(value) < 0;
}

static inline bool is_finite(double value) {
  return __builtin_fabs(value) < __builtin_inf();
}

/* For exponents from -1022 to 1023. */
static inline double power_of_two(int exponent) {
  return __builtin_bits_double((uint64_t)(exponent + EXPONENT_BIAS) << FRACTION_BITS);
}

static inline int bit_length(uint64_t value) {
  return 64 - __builtin_clzll(value);
}

static inline uint64_t magnitude_of(int64_t value) {
  return value < 0 ? -(uint64_t)value : (uint64_t)value;
}

/* The upper half of a 128-bit product. */
static inline uint64_t multiply_high(uint64_t left, uint64_t right) {
  uint64_t left_low = (uint32_t)left, left_high = left >> 32;
  uint64_t right_low = (uint32_t)right, right_high = right >> 32;
  uint64_t middle = left_high * right_low + (left_low * right_low >> 32);
  uint64_t other_middle = left_low * right_high + (uint32_t)middle;
  return left_high * right_high + (middle >> 32) + (other_middle >> 32);
}

/* floor(log2(10^power)), for powers up to 1000 in size. */
static inline int log2_of_ten_to(int power) {
  return power * 1741647 >> 19;
}

/* floor(log10(2^power)). */
static inline int log10_of_two_to(int power) {
  return power * 315653 >> 20;
}

/* 5^0 to 5^27. */
extern const uint64_t __powers_of_five[];

/* Writes the digits of `value` so that they stop at `end`, and gives their start. */
char *__write_decimal(char *end, uint64_t value);

/* Drops the zeros at the end of the digits. */
void __trim_decimal(Decimal *decimal);

/* Every digit of mantissa * 2^exponent. Slow. */
void __expand(Decimal *decimal, uint64_t mantissa, int exponent);

/*
 * mantissa * 2^twos * 10^tens, which must be above 0 and below 2^62, rounded to odd: its integer part, with the lowest
 * bit set if there is also a fraction. With two bits to spare, that decides any later rounding exactly.
 */
uint64_t __scale_to_odd(uint64_t mantissa, int twos, int tens);

/* The magnitude of a finite value: rounded, ties to even, to so many digits after the point, or in all. */
void __round_to_places(Decimal *decimal, double value, int places);
void __round_to_digits(Decimal *decimal, double value, int digits);

/* The magnitude of a finite value, in the fewest digits that read back as it. */
void __shortest_digits(Decimal *decimal, double value);

typedef enum { SINGLE_PRECISION, DOUBLE_PRECISION } Precision;

/*
 * The nearest number of that precision to bits * 2^exponent. `bits` is not zero, and was rounded to odd if it is
 * inexact. It sets `*is_out_of_range` if the number overflows or underflows.
 */
double __round_binary(uint64_t bits, int exponent, Precision precision, bool *is_out_of_range);
