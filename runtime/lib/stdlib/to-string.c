/* Windows's conversions of integers to strings. A number has a sign only in base 10. */
#include <stdlib.h>
#include <string.h>
#include "../number/reader.h"

static char *write_integer(char *target, uint64_t bits, bool is_negative, int base) {
  if (!target) {
    __builtin_fail("NULL_POINTER", "the buffer to write the number into is a null pointer",
                   "o buffer em que se escreve o número é um ponteiro nulo");
  }
  char *cursor = target;
  if (base < 2 || base > LARGEST_BASE) {
    __set_error(EINVAL);
  } else {
    do *cursor++ = "0123456789abcdefghijklmnopqrstuvwxyz"[bits % base];
    while (bits /= base);
    if (is_negative) *cursor++ = '-';
  }
  *cursor = '\0';
  return strrev(target);
}

char *ultoa(unsigned long value, char *target, int base) {
  return write_integer(target, value, false, base);
}

char *ltoa(long value, char *target, int base) {
  return base == 10 && value < 0 ? write_integer(target, -value, true, base) : ultoa(value, target, base);
}

char *itoa(int value, char *target, int base) {
  return base == 10 ? ltoa(value, target, base) : ultoa((unsigned)value, target, base);
}

char *_ultoa(unsigned long value, char *target, int base) { return ultoa(value, target, base); }
char *_ltoa(long value, char *target, int base) { return ltoa(value, target, base); }
char *_itoa(int value, char *target, int base) { return itoa(value, target, base); }
