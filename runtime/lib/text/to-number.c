/* Numbers from texts and from standard input. */
#include "to-number.h"
#include "text.h"

static Status latest_status;

inline Status __text_status(void) {
  return latest_status;
}

inline void __text_set_status(Status status) {
  latest_status = status;
}

static Status status_of(const Field *field, bool is_whole) {
  Reader *reader = field->reader;
  if (is_whole) {
    __skip_spaces(reader);
    bool is_number = field->valid > 0 && field->valid == field->taken;
    return is_number && peek_byte(reader) == NO_BYTE ? STATUS_OK : STATUS_MALFORMED;
  }
  if (field->valid > 0) return STATUS_OK;
  return field->taken == 0 && peek_byte(reader) == NO_BYTE ? STATUS_END_OF_INPUT : STATUS_MALFORMED;
}

int64_t __text_scan_integer(Reader *reader, bool is_whole) {
  __skip_spaces(reader);
  Field field = field_of(reader, SIZE_MAX);
  int64_t value = __read_integer(&field, 10, true);
  latest_status = status_of(&field, is_whole);
  if (latest_status == STATUS_OK && field.is_out_of_range) latest_status = STATUS_OUT_OF_RANGE;
  return latest_status == STATUS_OK ? value : 0;
}

/* Gives `value`. The field is valid only if the whole word comes next. */
static double read_word(Field *field, const char *word, double value) {
  while (*word && __accept(field, *word)) word++;
  if (!*word) field->valid = field->taken;
  return value;
}

static double read_magnitude(Field *field) {
  switch (peek(field)) {
    case 'I': return read_word(field, "Infinity", __builtin_inf());
    case 'N': return read_word(field, "NaN", __builtin_nan());
    default: return __read_decimal(field, DOUBLE_PRECISION);
  }
}

double __text_scan_real(Reader *reader, bool is_whole) {
  __skip_spaces(reader);
  Field field = field_of(reader, SIZE_MAX);
  bool is_negative = __accept_sign(&field);
  double magnitude = read_magnitude(&field);
  latest_status = status_of(&field, is_whole);
  if (latest_status != STATUS_OK) return 0;
  return is_negative ? -magnitude : magnitude;
}

static bool has_no_more(Reader *reader) {
  return false;
}

static Reader reader_of(const Text *text) {
  if (!shift_of(text)) return (Reader){text->characters, text->characters + text->length, has_no_more};
  const Byte *bytes = __text_to_utf8(text);
  return (Reader){bytes, bytes + __text_utf8_size(text), has_no_more};
}

int64_t __text_parse_integer(const Text *text) {
  Reader reader = reader_of(text);
  return __text_scan_integer(&reader, true);
}

double __text_parse_real(const Text *text) {
  Reader reader = reader_of(text);
  return __text_scan_real(&reader, true);
}
