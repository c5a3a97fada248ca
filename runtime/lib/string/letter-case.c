/* Strings without regard to case, under POSIX's names and Windows's. Only ASCII letters have a case. */
#include <ctype.h>
#include <string.h>
#include "../internal.h"

int strncasecmp(const char *left, const char *right, size_t limit) {
  REQUIRE(left && right);
  for (; limit > 0; limit--, left++, right++) {
    int order = tolower((Byte)*left) - tolower((Byte)*right);
    if (order != 0 || *left == '\0') return order;
  }
  return 0;
}

int strcasecmp(const char *left, const char *right) {
  REQUIRE(left && right);
  return strncasecmp(left, right, SIZE_MAX);
}

char *strupr(char *string) {
  REQUIRE(string);
  for (char *cursor = string; *cursor; cursor++) *cursor = toupper(*cursor);
  return string;
}

char *strlwr(char *string) {
  REQUIRE(string);
  for (char *cursor = string; *cursor; cursor++) *cursor = tolower(*cursor);
  return string;
}

int stricmp(const char *left, const char *right) { return strcasecmp(left, right); }
int _stricmp(const char *left, const char *right) { return strcasecmp(left, right); }
int strcmpi(const char *left, const char *right) { return strcasecmp(left, right); }
int _strcmpi(const char *left, const char *right) { return strcasecmp(left, right); }
int strnicmp(const char *left, const char *right, size_t limit) { return strncasecmp(left, right, limit); }
int _strnicmp(const char *left, const char *right, size_t limit) { return strncasecmp(left, right, limit); }
char *_strupr(char *string) { return strupr(string); }
char *_strlwr(char *string) { return strlwr(string); }
