/* Making texts, and taking them apart. */
#include "text.h"

/* Where plain bytes start in their object, after its header. */
#define BYTES_OFFSET 8

/* The texts of one narrow character, ready made, each in a cell of this size. */
#define SINGLE_SIZE 24
extern Byte __text_singles[];

inline void *__text_allocate_object(const void *layout, uint64_t size) {
  check_object_size(size);
  return __heap_allocate(layout, size);
}

/* One byte more than was asked for keeps even an empty range inside its object. */
Byte *__text_allocate_bytes(size_t size) {
  return (Byte *)__text_allocate_object(__text_bytes_layout, (uint64_t)size + BYTES_OFFSET + 1) + BYTES_OFFSET;
}

inline Text *__text_allocate(size_t length, int shift) {
  Text *text = __text_allocate_object(__text_layout, sizeof(Text) + ((uint64_t)length << shift));
  text->length = length;
  text->characters = text->own_characters;
  text->traits = shift;
  return text;
}

Text *__text_from_bytes(const void *characters, size_t length) {
  if (length == 0) return &__text_empty;
  Text *text = __text_allocate(length, 0);
  __copy_bytes(text->own_characters, characters, length);
  return text;
}

void __text_copy(Byte *target, int shift, const Text *source) {
  if (shift == shift_of(source)) {
    __copy_bytes(target, source->characters, size_of(source));
    return;
  }
  uint32_t *codes = (uint32_t *)target;
  for (size_t position = 0; position < source->length; position++) codes[position] = source->characters[position];
}

static Text *from_wide_character(uint32_t code) {
  Text *text = __text_allocate(1, WIDE);
  set_code(text, 0, code);
  return text;
}

inline Text *__text_from_character(uint32_t code) {
  return code < NARROW_CHARACTERS ? (Text *)(__text_singles + code * SINGLE_SIZE) : from_wide_character(code);
}

Text *__text_slice(Text *text, size_t start, size_t end) {
  size_t length = end - start;
  if (length == 0) return &__text_empty;
  if (length == text->length) return text;
  int shift = shift_of(text);
  Byte *characters = text->characters + (start << shift);
  if (length << shift > SHORT_SIZE) return new_view(text->owner ? text->owner : text, characters, length, shift);
  if (!shift && length <= WORD_SIZE) return from_word(load_word(characters), length);
  if (!shift && length <= 2 * WORD_SIZE) return from_two_words(characters, length);
  Text *slice = __text_allocate(length, shift);
  __copy_bytes(slice->own_characters, characters, length << shift);
  return slice;
}

/* The letter that stands for a character after a backslash, or 0 if it needs no escape. */
static uint32_t escape_letter(uint32_t code, uint32_t mark) {
  switch (code) {
    case '\n': return 'n';
    case '\t': return 't';
    case '\r': return 'r';
    default: return code == '\\' || code == mark ? code : 0;
  }
}

Text *__text_quote(const Text *text, uint32_t mark) {
  size_t length = text->length + 2;
  for (size_t position = 0; position < text->length; position++) {
    if (escape_letter(code_at(text, position), mark)) length++;
  }
  Text *quoted = __text_allocate(length, shift_of(text));
  size_t filled = 0;
  set_code(quoted, filled++, mark);
  for (size_t position = 0; position < text->length; position++) {
    uint32_t code = code_at(text, position), letter = escape_letter(code, mark);
    if (letter) set_code(quoted, filled++, '\\');
    set_code(quoted, filled++, letter ? letter : code);
  }
  set_code(quoted, filled, mark);
  return quoted;
}
