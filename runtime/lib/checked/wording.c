#include "wording.h"
#include <stdarg.h>
#include "../stdio/descriptor.h"

#define CAPACITY 4096
/* Where runtime/faults.wat prints the place of the user's call. */
#define PLACE_HOLE "\xf7"

void __fault_text(const char *text);

static char report[CAPACITY];
static size_t length;

static void add_byte(char byte) {
  if (length < CAPACITY - 1) report[length++] = byte;
}

static void add_digits(uint64_t value) {
  if (value >= 10) add_digits(value / 10);
  add_byte('0' + value % 10);
}

void __report_add(const char *format, ...) {
  va_list list;
  va_start(list, format);
  for (; *format; format++) {
    if (*format != '%') {
      add_byte(*format);
    } else if (*++format == 's') {
      for (const char *text = va_arg(list, const char *); *text; text++) add_byte(*text);
    } else {
      int64_t value = va_arg(list, int64_t);
      if (value < 0) add_byte('-');
      add_digits(value < 0 ? -(uint64_t)value : value);
    }
  }
}

const char *__report_next_text(const char *text) {
  while (*text) text++;
  return text + 1;
}

void __report_begin(void) {
  __report_overflows();
  __report_add(PLACE_HOLE ": runtime error: ");
}

void __report_fail(void) {
  report[length] = '\0';
  length = 0;
  __fault_text(report);
  __builtin_unreachable();
}

void __report_print(void) {
  __output_flush();
  for (size_t done = 0, written; done < length; done += written) {
    int error = __fd_write(STANDARD_ERROR, &(Vector){report + done, length - done}, 1, &written);
    if (error == WASI_TRY_AGAIN || error == WASI_INTERRUPTED) written = 0;
    else if (error) break;
  }
  length = 0;
}
