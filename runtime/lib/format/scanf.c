/* The scanf family. */
#include <stdarg.h>
#include "../stdio/file.h"
#include "../string/byte-set.h"
#include "../words.h"
#include "format.h"

/* `sscanf` looks for its string's end so many bytes at a time, so its cost does not depend on what it leaves unread. */
#define STRING_CHUNK 64

typedef struct {
  Reader *reader;
  /* The rest of the format, and of the arguments. */
  const char *format;
  va_list list;
  size_t consumed;
  int assigned;
} Scan;

typedef enum { MATCHED, MISMATCHED, INPUT_ENDED } Outcome;

/* Reads the set that follows `%[`. Gives false if it is never closed. */
static bool parse_set(Scan *scan, ByteSet *set) {
  const Byte *cursor = (const Byte *)scan->format;
  bool is_negated = *cursor == '^';
  cursor += is_negated;
  clear_set(set);
  for (const Byte *first = cursor; *cursor != ']' || cursor == first; cursor++) {
    if (*cursor == '\0') return false;
    bool is_range = *cursor == '-' && cursor != first && cursor[1] != ']' && cursor[-1] <= cursor[1];
    if (!is_range) add_to_set(set, *cursor);
    for (int byte = cursor[-1]; is_range && byte <= cursor[1]; byte++) add_to_set(set, byte);
  }
  if (is_negated) invert_set(set);
  scan->format = (const char *)cursor + 1;
  return true;
}

/* `%c`, `%s` and `%[`. A null target discards the bytes. */
static bool scan_bytes(Scan *scan, Field *field, int letter, char *target) {
  ByteSet set;
  if (letter == '[' && !parse_set(scan, &set)) return false;
  for (int byte; (byte = peek(field)) != NO_BYTE; take(field)) {
    if (letter == 's' ? is_space(byte) : letter == '[' && !is_in_set(&set, byte)) break;
    if (target) target[field->taken] = byte;
  }
  if (field->taken == 0) return false;
  if (target && letter != 'c') target[field->taken] = '\0';
  return true;
}

static bool scan_integer(Field *field, unsigned base, bool is_signed, int modifier, void *target) {
  uint64_t value = __read_integer(field, base, is_signed);
  if (field->valid && target) __store_integer(target, modifier, value);
  return field->valid;
}

static bool scan_real(Field *field, int modifier, void *target) {
  double value = __read_real(field, modifier ? DOUBLE_PRECISION : SINGLE_PRECISION);
  if (!field->valid || !target) return field->valid;
  if (modifier) *(double *)target = value;
  else *(float *)target = value;
  return true;
}

static bool scan_item(Scan *scan, Field *field, int letter, int modifier, void *target) {
  switch (letter) {
    case 'c':
    case 's':
    case '[': return scan_bytes(scan, field, letter, target);
    case 'd': return scan_integer(field, 10, true, modifier, target);
    case 'i': return scan_integer(field, 0, true, modifier, target);
    case 'u': return scan_integer(field, 10, false, modifier, target);
    case 'o': return scan_integer(field, 8, false, modifier, target);
    case 'p':
    case 'x':
    case 'X': return scan_integer(field, 16, false, modifier, target);
    case 'a':
    case 'A':
    case 'e':
    case 'E':
    case 'f':
    case 'F':
    case 'g':
    case 'G': return scan_real(field, modifier, target);
    default: return false;
  }
}

/* What follows a `%`. */
static Outcome scan_conversion(Scan *scan) {
  bool is_discarded = *scan->format == '*';
  scan->format += is_discarded;
  size_t width = __parse_count(&scan->format);
  int modifier = __parse_modifier(&scan->format), letter = *scan->format++;
  if (letter == '\0') return MISMATCHED;
  void *target = is_discarded ? NULL : require_target(va_arg(scan->list, void *));
  if (letter == 'n') {
    if (target) __store_integer(target, modifier, scan->consumed);
    return MATCHED;
  }

  if (letter != 'c' && letter != '[') scan->consumed += __skip_spaces(scan->reader);
  if (peek_byte(scan->reader) == NO_BYTE) return INPUT_ENDED;
  if (width == 0) width = letter == 'c' ? 1 : SIZE_MAX;
  Field field = field_of(scan->reader, width);
  if (!scan_item(scan, &field, letter, modifier, target)) return MISMATCHED;
  if (field.is_out_of_range) __set_error(ERANGE);
  scan->consumed += field.taken;
  scan->assigned += !is_discarded;
  return MATCHED;
}

static Outcome scan_directive(Scan *scan) {
  int wanted = (Byte)*scan->format++;
  if (wanted == '%') {
    if (*scan->format != '%') return scan_conversion(scan);
    scan->format++;
  }
  if (wanted == '%' || is_space(wanted)) scan->consumed += __skip_spaces(scan->reader);
  if (is_space(wanted)) return MATCHED;
  int found = peek_byte(scan->reader);
  if (found != wanted) return found == NO_BYTE ? INPUT_ENDED : MISMATCHED;
  scan->reader->cursor++;
  scan->consumed++;
  return MATCHED;
}

static int scan_format(Reader *reader, const char *format, va_list list) {
  require_format(format);
  Scan scan = {reader, format, list, 0, 0};
  Outcome outcome = MATCHED;
  while (outcome == MATCHED && *scan.format) outcome = scan_directive(&scan);
  return outcome == INPUT_ENDED && scan.assigned == 0 ? EOF : scan.assigned;
}

static bool refill_from_string(Reader *reader) {
  reader->limit += __find_byte(reader->limit, '\0', STRING_CHUNK);
  return reader->cursor != reader->limit;
}

int vscanf(const char *format, va_list list) {
  return scan_format(&stdin->reader, format, list);
}

int vfscanf(FILE *file, const char *format, va_list list) {
  REQUIRE_FILE(file);
  return scan_format(&file->reader, format, list);
}

int vsscanf(const char *string, const char *format, va_list list) {
  REQUIRE(string);
  Reader reader = {(const Byte *)string, (const Byte *)string, refill_from_string};
  return scan_format(&reader, format, list);
}

int scanf(const char *format, ...) {
  va_list list;
  va_start(list, format);
  return vscanf(format, list);
}

int fscanf(FILE *file, const char *format, ...) {
  REQUIRE_FILE(file);
  va_list list;
  va_start(list, format);
  return vfscanf(file, format, list);
}

int sscanf(const char *string, const char *format, ...) {
  REQUIRE(string);
  va_list list;
  va_start(list, format);
  return vsscanf(string, format, list);
}
