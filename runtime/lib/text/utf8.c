/* Texts to and from UTF-8, and so to standard output. */
#include "text.h"

#define LONGEST_SEQUENCE 4

/* How many of the first bytes are ASCII, which is the same in UTF-8 and in a narrow text. */
static size_t ascii_prefix(const Byte *bytes, size_t size) {
  size_t position = 0;
  while (size - position >= WORD_SIZE && !(load_word(bytes + position) & HIGH_BITS)) position += WORD_SIZE;
  while (position < size && bytes[position] < 0x80) position++;
  return position;
}

static size_t encoded_size(uint32_t code) {
  return 1 + (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
}

Byte *__text_encode(Byte *target, uint32_t code) {
  size_t size = encoded_size(code);
  for (size_t position = size - 1; position > 0; position--) {
    target[position] = 0x80 | (code & 0x3f);
    code >>= 6;
  }
  /* The first byte of a sequence starts with as many ones as the sequence has bytes. */
  target[0] = size == 1 ? code : 0xff00 >> size | code;
  return target + size;
}

uint32_t __text_decode(const Byte **cursor, const Byte *end) {
  uint32_t lead = *(*cursor)++;
  if (lead < 0x80) return lead;
  if (lead < 0xc2 || lead > 0xf4) return REPLACEMENT_CHARACTER;
  int following = 1 + (lead >= 0xe0) + (lead >= 0xf0);
  /* The range of the second byte rules out overlong forms, surrogates, and code points past U+10FFFF. */
  Byte lowest = lead == 0xe0 ? 0xa0 : lead == 0xf0 ? 0x90 : 0x80;
  Byte highest = lead == 0xed ? 0x9f : lead == 0xf4 ? 0x8f : 0xbf;
  uint32_t code = lead & (0x3f >> following);
  for (; following > 0; following--) {
    if (*cursor == end || **cursor < lowest || **cursor > highest) return REPLACEMENT_CHARACTER;
    code = code << 6 | (*(*cursor)++ & 0x3f);
    lowest = 0x80;
    highest = 0xbf;
  }
  return code;
}

Text *__text_from_utf8(const Byte *bytes, size_t size) {
  if (ascii_prefix(bytes, size) == size) return __text_from_bytes(bytes, size);
  const Byte *end = bytes + size;
  size_t length = 0;
  int shift = 0;
  for (const Byte *cursor = bytes; cursor != end; length++) shift |= shift_for(__text_decode(&cursor, end));
  Text *text = __text_allocate(length, shift);
  for (size_t position = 0; position < length; position++) set_code(text, position, __text_decode(&bytes, end));
  return text;
}

size_t __text_utf8_size(const Text *text) {
  size_t size = 0;
  for (size_t position = 0; position < text->length; position++) size += encoded_size(code_at(text, position));
  return size;
}

Byte *__text_to_utf8(const Text *text) {
  Byte *bytes = __text_allocate_bytes(__text_utf8_size(text)), *cursor = bytes;
  for (size_t position = 0; position < text->length; position++) {
    cursor = __text_encode(cursor, code_at(text, position));
  }
  return bytes;
}

void __text_write_character(uint32_t code) {
  static Byte sequence[LONGEST_SEQUENCE];
  if (code < 0x80) __output_byte(code);
  else __output_bytes(sequence, __text_encode(sequence, code) - sequence);
}

void __text_write(const Text *text) {
  for (size_t position = 0; position < text->length; position++) {
    if (!shift_of(text)) {
      size_t plain = ascii_prefix(text->characters + position, text->length - position);
      __output_bytes(text->characters + position, plain);
      position += plain;
      if (position == text->length) return;
    }
    __text_write_character(code_at(text, position));
  }
}
