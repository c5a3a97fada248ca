/* Decimal digits by plain arithmetic: of integers, and of binary numbers of any size. */
#include "number.h"

#define LIMB_DIGITS 9
#define LIMB_BASE 1000000000
/* The largest powers of two and of five that fit in 32 bits. */
#define TWOS_AT_ONCE 31
#define FIVES_AT_ONCE 13

/* A natural number in base 10^9, least significant limb first. */
typedef struct {
  int count;
  uint32_t limbs[DECIMAL_CAPACITY / LIMB_DIGITS];
} Natural;

static char *write_limb(char *end, uint32_t limb) {
  for (int count = 0; count < LIMB_DIGITS; count++) {
    *--end = '0' + limb % 10;
    limb /= 10;
  }
  return end;
}

char *__write_decimal(char *end, uint64_t value) {
  while (value > UINT32_MAX) {
    uint64_t upper = value / LIMB_BASE;
    end = write_limb(end, value - upper * LIMB_BASE);
    value = upper;
  }
  uint32_t rest = value;
  do {
    *--end = '0' + rest % 10;
    rest /= 10;
  } while (rest);
  return end;
}

void __trim_decimal(Decimal *decimal) {
  int count = decimal->count;
  while (count > 0 && decimal->digits[count - 1] == '0') count--;
  decimal->count = count;
}

static void append_limbs(Natural *number, uint64_t value) {
  for (; value; value /= LIMB_BASE) number->limbs[number->count++] = value % LIMB_BASE;
}

static void multiply(Natural *number, uint64_t factor) {
  uint64_t carry = 0;
  for (int index = 0; index < number->count; index++) {
    uint64_t product = number->limbs[index] * factor + carry;
    carry = product / LIMB_BASE;
    number->limbs[index] = product - carry * LIMB_BASE;
  }
  append_limbs(number, carry);
}

/* Dividing by 2^n is multiplying by 5^n and moving the point, so only multiplication is needed. */
void __expand(Decimal *decimal, uint64_t mantissa, int exponent) {
  int zeros = __builtin_ctzll(mantissa);
  exponent += zeros;
  Natural number;
  number.count = 0;
  append_limbs(&number, mantissa >> zeros);
  for (int left = exponent; left > 0; left -= TWOS_AT_ONCE) multiply(&number, 1UL << MINIMUM(left, TWOS_AT_ONCE));
  for (int left = -exponent; left > 0; left -= FIVES_AT_ONCE) {
    multiply(&number, __powers_of_five[MINIMUM(left, FIVES_AT_ONCE)]);
  }

  char *end = decimal->storage + DECIMAL_CAPACITY, *start = end;
  for (int index = 0; index < number.count; index++) start = write_limb(start, number.limbs[index]);
  while (*start == '0') start++;
  decimal->digits = start;
  decimal->count = end - start;
  decimal->point = decimal->count + MINIMUM(exponent, 0);
  __trim_decimal(decimal);
}
