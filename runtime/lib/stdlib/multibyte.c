/* Multibyte characters. In every locale, each is one ASCII byte. */
#include <stdlib.h>
#include "../internal.h"

#define ASCII_LIMIT 0x80

static bool is_character(unsigned code) {
  if (code >= ASCII_LIMIT) __set_error(EILSEQ);
  return code < ASCII_LIMIT;
}

int mbtowc(wchar_t *target, const char *bytes, size_t size) {
  if (!bytes) return 0;
  if (size == 0 || !is_character(*bytes)) return -1;
  if (target) *target = *bytes;
  return *bytes != '\0';
}

int mblen(const char *bytes, size_t size) {
  return mbtowc(NULL, bytes, size);
}

int wctomb(char *target, wchar_t character) {
  if (!target) return 0;
  if (!is_character(character)) return -1;
  *target = character;
  return 1;
}

/* With no target, these two only count. */

size_t mbstowcs(wchar_t *target, const char *source, size_t capacity) {
  REQUIRE(source);
  size_t length = 0;
  for (; !target || length < capacity; length++) {
    if (mbtowc(target ? target + length : NULL, source + length, 1) < 0) return SIZE_MAX;
    if (source[length] == '\0') break;
  }
  return length;
}

size_t wcstombs(char *target, const wchar_t *source, size_t capacity) {
  REQUIRE(source);
  size_t length = 0;
  for (; !target || length < capacity; length++) {
    if (!is_character(source[length])) return SIZE_MAX;
    if (target) target[length] = source[length];
    if (source[length] == 0) break;
  }
  return length;
}
