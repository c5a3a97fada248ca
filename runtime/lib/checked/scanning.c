/* When `scanf` stops short, the variables that it left unset remember why. */
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include "../format/format.h"
#include "checked.h"

void __shadow_replace_unset(const void *address, size_t size, int shadow);

static size_t size_stored(int letter, int modifier) {
  if (strchr("cs[", letter)) return 1;
  if (strchr("aAeEfFgG", letter)) return modifier ? sizeof(double) : sizeof(float);
  return __integer_size(modifier);
}

/* Gives what follows the set of a `%[`. */
static const char *after_set(const char *format) {
  format += *format == '^';
  format += *format == ']';
  while (*format && *format != ']') format++;
  return format;
}

static int after_scanning(int assigned, const char *format, va_list list) {
  for (int passed = 0; *format;) {
    if (*format++ != '%') continue;
    bool is_discarded = *format == '*';
    format += is_discarded;
    __parse_count(&format);
    int modifier = __parse_modifier(&format), letter = *format;
    if (!letter) break;
    format = letter == '[' ? after_set(format + 1) : format + 1;
    if (is_discarded || letter == '%') continue;
    void *target = va_arg(list, void *);
    if (letter == 'n' || passed++ < assigned || !__tag_of(target)) continue;
    __shadow_replace_unset(target, MINIMUM(size_stored(letter, modifier), room_after(target, true)), UNSET_BY_SCAN);
  }
  return assigned;
}

int __checked_vscanf(const char *format, va_list list) {
  return after_scanning(vscanf(format, list), format, list);
}

int __checked_vfscanf(FILE *file, const char *format, va_list list) {
  return after_scanning(vfscanf(file, format, list), format, list);
}

int __checked_vsscanf(const char *string, const char *format, va_list list) {
  return after_scanning(vsscanf(string, format, list), format, list);
}
