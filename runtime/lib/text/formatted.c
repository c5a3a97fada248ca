/* One printf conversion at a time, giving a text. */
#include "../format/format.h"
#include "text.h"

/* Longer than any conversion that makes sense. What follows is ignored. */
#define LONGEST_CONVERSION 40
/* More than any number needs apart from its width and precision. */
#define LONGEST_NUMBER 320
#define SCRATCH_SIZE 512

/* Parses the conversion whose `%` is at `start`, and gives the position after it. */
static size_t parse(const Text *format, size_t start, Conversion *conversion) {
  char characters[LONGEST_CONVERSION + 1];
  size_t length = MINIMUM(format->length - start, LONGEST_CONVERSION);
  for (size_t position = 0; position < length; position++) {
    uint32_t code = code_at(format, start + position);
    /* There is no argument for a `*` to take, so it is an unknown letter like any other. */
    characters[position] = code == '*' || code >= 0x80 ? '?' : code;
  }
  characters[length] = '\0';
  return start + (__parse_conversion(characters + 1, conversion) - characters);
}

size_t __text_conversion_end(const Text *format, size_t start) {
  Conversion conversion;
  size_t end = parse(format, start, &conversion);
  return conversion.letter ? end : 0;
}

/* Directs printing to memory with room for the conversion of any number, and gives its address. */
static char *start_printing(const Conversion *conversion) {
  static char scratch[SCRATCH_SIZE];
  size_t capacity = (size_t)MAXIMUM(conversion->width, conversion->precision) + LONGEST_NUMBER;
  char *memory = capacity <= SCRATCH_SIZE ? scratch : (char *)__text_allocate_bytes(capacity);
  __print_to_memory(memory, capacity);
  return memory;
}

Text *__text_format_integer(const Text *format, int64_t value) {
  Conversion conversion;
  parse(format, 0, &conversion);
  char *memory = start_printing(&conversion);
  __print_signed(value, sizeof value, conversion.flags, conversion.width, conversion.precision);
  return __text_from_bytes(memory, __print_finish());
}

Text *__text_format_float(const Text *format, double value) {
  Conversion conversion;
  parse(format, 0, &conversion);
  char *memory = start_printing(&conversion);
  /* The sign of a NaN depends on the machine, and these languages never show it. */
  __print_real(value == value ? value : __builtin_fabs(value), &conversion);
  return __text_from_bytes(memory, __print_finish());
}

Text *__text_format_text(const Text *format, Text *text) {
  Conversion conversion;
  parse(format, 0, &conversion);
  if ((size_t)conversion.precision < text->length) text = __text_slice(text, 0, conversion.precision);
  size_t width = conversion.width;
  if (width <= text->length) return text;

  int shift = shift_of(text);
  Text *padded = __text_allocate(width, shift);
  for (size_t position = 0; position < width; position++) set_code(padded, position, ' ');
  size_t start = conversion.flags & FLAG_LEFT ? 0 : width - text->length;
  __text_copy(padded->characters + (start << shift), shift, text);
  return padded;
}
