/* The printf family, for formats that are known only at run time. */
#include <stdarg.h>
#include "../stdio/file.h"
#include "format.h"

static int base_of(int letter) {
  if (letter == 'u') return 10;
  return letter == 'o' ? 8 : 16;
}

/* The "C" locale has only ASCII, so any other character is shown as `?`. */
static void print_wide_string(const wchar_t *string, int flags, int width, int precision) {
  if (!string) {
    __print_string(NULL, flags, width, precision);
    return;
  }
  int length = 0;
  while (length != precision && string[length]) length++;
  int padding = __print_field_start("", length, flags & ~FLAG_ZERO, width);
  for (int position = 0; position < length; position++) {
    __print_byte((unsigned)string[position] <= INT8_MAX ? string[position] : '?');
  }
  __print_repeated(' ', padding);
}

/* Prints one conversion, taking its arguments from `*list`. Gives false if there is no such conversion. */
static bool print_conversion(Conversion *conversion, va_list *list) {
  if (conversion->width == FROM_ARGUMENT) conversion->width = va_arg(*list, int);
  if (conversion->precision == FROM_ARGUMENT) conversion->precision = va_arg(*list, int);
  int flags = conversion->flags, width = conversion->width, precision = conversion->precision;
  int size = __integer_size(conversion->modifier);
  switch (conversion->letter) {
    case 'd':
    case 'i':
      __print_signed(va_arg(*list, int64_t), size, flags, width, precision);
      return true;
    case 'u':
    case 'o':
    case 'x':
    case 'X':
      /* Programs written for 64-bit systems pass an `unsigned long` to `%zu`, and a `size_t` fills its slot too. */
      if (conversion->modifier == 'z') size = sizeof(long);
      __print_unsigned(va_arg(*list, uint64_t), size, base_of(conversion->letter), flags, width, precision);
      return true;
    case 'f':
    case 'F':
    case 'e':
    case 'E':
    case 'g':
    case 'G':
    case 'a':
    case 'A':
      __print_real(va_arg(*list, double), conversion);
      return true;
    case 'c':
      __print_character(va_arg(*list, int), flags, width);
      return true;
    case 's':
      if (conversion->modifier == 'l') print_wide_string(va_arg(*list, const wchar_t *), flags, width, precision);
      else __print_string(va_arg(*list, const char *), flags, width, precision);
      return true;
    case 'p':
      __print_pointer(va_arg(*list, void *), flags, width);
      return true;
    case 'n':
      __store_integer(require_target(va_arg(*list, void *)), conversion->modifier, __print_count());
      return true;
    case '%':
      __print_byte('%');
      return true;
    default:
      return false;
  }
}

/* Prints to the destination already chosen, and finishes. */
static int print_format(const char *format, va_list list) {
  require_format(format);
  while (*format) {
    const char *piece = format;
    if (*format == '%') {
      Conversion conversion;
      format = __parse_conversion(format + 1, &conversion);
      if (conversion.letter == '\0' || print_conversion(&conversion, &list)) continue;
    } else {
      while (*format && *format != '%') format++;
    }
    __print_bytes(piece, format - piece);
  }
  return __print_finish();
}

int vprintf(const char *format, va_list list) {
  __print_to_output();
  return print_format(format, list);
}

int vfprintf(FILE *file, const char *format, va_list list) {
  __print_to_file(file);
  return print_format(format, list);
}

int vsprintf(char *memory, const char *format, va_list list) {
  __print_to_string(memory);
  return print_format(format, list);
}

int vsnprintf(char *memory, size_t capacity, const char *format, va_list list) {
  __print_to_memory(memory, capacity);
  return print_format(format, list);
}

int vasprintf(char **target, const char *format, va_list list) {
  __print_to_heap(target);
  return print_format(format, list);
}

int printf(const char *format, ...) {
  va_list list;
  va_start(list, format);
  return vprintf(format, list);
}

int fprintf(FILE *file, const char *format, ...) {
  va_list list;
  va_start(list, format);
  return vfprintf(file, format, list);
}

int sprintf(char *memory, const char *format, ...) {
  va_list list;
  va_start(list, format);
  return vsprintf(memory, format, list);
}

int snprintf(char *memory, size_t capacity, const char *format, ...) {
  va_list list;
  va_start(list, format);
  return vsnprintf(memory, capacity, format, list);
}

int asprintf(char **target, const char *format, ...) {
  va_list list;
  va_start(list, format);
  return vasprintf(target, format, list);
}
