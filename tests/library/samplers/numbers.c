#include "sample.h"

static void read_real(const char *text) {
  char *end;
  errno = 0;
  double value = strtod(text, &end);
  int error = errno;
  printf("%.40s: %a %d %d %a\n", text, value, (int)(end - text), error, strtof(text, NULL));
}

static void read_integer(const char *text, int base) {
  char *end;
  errno = 0;
  long value = strtol(text, &end, base);
  printf("%s in %d: %ld %d %d", text, base, value, (int)(end - text), errno);
  errno = 0;
  unsigned long natural = strtoul(text, NULL, base);
  printf(" %lu %d\n", natural, errno);
}

/* The point halfway between two doubles is a tie, and a digit far after it breaks the tie. */
static void read_near_a_tie(void) {
  char text[1200];
  unsigned long odd = draw() >> 10 | 1UL << 53 | 1;
  sprintf(text, "%lu.", odd << below(11));
  read_real(text);
  sprintf(text + strlen(text), "%0*d", 1 + below(1000), 1);
  read_real(text);
}

int main(void) {
  static const char *const corners[] = {
      "0x", "0x.p1", "-.", "-0", "infinit", "INFINITY", "nan(", "1e-", "0e99999999999",
      "0x1p-1075", "0x1.000001p-1075", "2.4703282292062328e-324", "1.7976931348623159e308",
  };
  static const int bases[] = {0, 2, 8, 10, 16, 36};
  char text[1200];
  for (size_t index = 0; index < COUNT(corners); index++) read_real(corners[index]);
  for (int round = 0; round < 3000; round++) {
    int digits = below(10) ? below(20) : below(780);
    const char *format = below(8) ? "%.*e" : "%.*a";
    sprintf(text, format, digits, any_double());
    read_real(text);
    read_real(any_string(text, 8, "0012345..eE-+xp "));
    read_near_a_tie();
    any_string(text, 22, below(2) ? "0123456789" : "00011789afxX-+ ");
    read_integer(text, PICK(bases));
  }
  return 0;
}
