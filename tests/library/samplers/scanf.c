#include "sample.h"

int main(void) {
  static const char *const conversions[] = {
      "%d", "%2d", "%i", "%u", "%lx", "%hho", "%hd", "%f", "%lf", "%3lg",
      "%5s", "%c", "%*d %c", "%7[0-5]", " %c", "%4[^,.]", ",%d", "%*s%n",
  };
  for (int round = 0; round < 8000; round++) {
    char text[32], format[32];
    unsigned long first = 0, second = 0, third = 0;
    any_string(text, 12, "01234789  .,-a");
    strcpy(format, PICK(conversions));
    strcat(format, PICK(conversions));
    int count = sscanf(text, strcat(format, "%n"), &first, &second, &third);
    printf("[%s] [%s] %d %lx %lx %lx\n", text, format, count, first, second, third);
  }
  return 0;
}
