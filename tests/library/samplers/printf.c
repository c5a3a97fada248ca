#include "sample.h"

/* Writes `%`, flags, a width and a precision, and gives their end. */
static char *any_start(char *format, int longest) {
  *format++ = '%';
  format += strlen(any_string(format, 2, "-+ #0"));
  if (below(2)) format += sprintf(format, "%d", 1 + below(30));
  if (below(3)) format += sprintf(format, ".%d", below(longest));
  return format;
}

static void print_real(void) {
  char format[32];
  char *end = any_start(format, below(30) ? 22 : 800);
  sprintf(end, "%c", "fegaFEGA"[below(8)]);
  printf("%s [", format);
  printf("] %d\n", printf(format, any_double()));
}

static void print_integer(void) {
  static const char *const modifiers[] = {"hh", "h", "", "l", "ll", "j"};
  char format[32], cut[12] = "";
  char *end = any_start(format, 24);
  int modifier = below(COUNT(modifiers));
  sprintf(end, "%s%c", modifiers[modifier], "diuoxX"[below(6)]);
  long value = draw();
  value >>= below(64);
  int capacity = below(sizeof cut);
  int size = modifier < 3 ? snprintf(cut, capacity, format, (int)value) : snprintf(cut, capacity, format, value);
  printf("%s %d [%s] [", format, size, cut);
  if (modifier < 3) printf(format, (int)value);
  else printf(format, value);
  puts("]");
}

int main(void) {
  for (int round = 0; round < 6000; round++) {
    print_real();
    print_integer();
  }
  return 0;
}
