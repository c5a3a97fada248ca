/* Printing to a descriptor. */
#include <stdarg.h>
#include "../stdio/file.h"

int vdprintf(int descriptor, const char *format, va_list list) {
  FILE file = {.descriptor = descriptor, .is_writable = true, .is_unbuffered = true};
  return vfprintf(&file, format, list);
}

int dprintf(int descriptor, const char *format, ...) {
  va_list list;
  va_start(list, format);
  return vdprintf(descriptor, format, list);
}
