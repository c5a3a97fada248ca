/* Writing to standard output. */
#include "output.h"
#include <stdio.h>
#include <string.h>

static Drain *diversion;

void __divert_output(Drain *drain) {
  diversion = drain;
}

bool __write_output(const char *bytes, size_t size) {
  if (diversion) return diversion(bytes, size);
  __output_bytes(bytes, size);
  return true;
}

int putchar(int character) {
  static char single;
  if (diversion) {
    single = character;
    return diversion(&single, 1) ? (Byte)character : EOF;
  }
  __output_byte(character & 0xff);
  return (Byte)character;
}

int puts(const char *line) {
  REQUIRE(line);
  size_t size = strlen(line);
  return __write_output(line, size) && putchar('\n') != EOF ? (int)size + 1 : EOF;
}
