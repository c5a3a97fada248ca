/* Seeded samples that come out the same under any compiler. No expression draws twice, so order cannot matter. */
#define _GNU_SOURCE
#include <errno.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define PICK(array) (array)[below(COUNT(array))]

static uint64_t draw(void) {
  static uint64_t state = 0x2545f4914f6cdd1d;
  state ^= state << 13;
  state ^= state >> 7;
  return state ^= state << 17;
}

static int below(int limit) {
  return (draw() >> 11) % limit;
}

static uint64_t bits_of(double value) {
  uint64_t bits;
  memcpy(&bits, &value, sizeof bits);
  return bits;
}

static double any_double(void) {
  static const double special[] = {0,  0.5,  1,     2,     3,     10,     1000,     1e22,     M_PI,     M_PI_2,
                                   27, 1024, 709.7, 710.4, 745.1, 5e-324, 1.79e308, 0x1p-1022, HUGE_VAL, NAN};
  uint64_t bits = draw();
  double fraction = (bits >> 11) * 0x1p-53, sign = bits & 1 ? -1 : 1, value;
  memcpy(&value, &bits, sizeof value);
  switch (below(8)) {
    case 0: return value == value ? value : 0;
    case 1: return sign * fraction;
    case 2: return sign * fraction * 10;
    case 3: return sign * fraction * 760;
    case 4: return 1 + sign * ldexp(fraction, -below(50));
    case 5: return sign * ldexp(fraction, below(100) - 60);
    case 6: return sign * below(100000) / 1000;
    default: return copysign(PICK(special), sign);
  }
}

/* Up to `longest` characters of the alphabet. */
static char *any_string(char *target, int longest, const char *alphabet) {
  int length = below(longest + 1);
  for (int position = 0; position < length; position++) target[position] = alphabet[below(strlen(alphabet))];
  target[length] = '\0';
  return target;
}
