/* Equality, order and hashing. None depends on how wide a text is. */
#include "text.h"

/* The position of the first character at which two texts differ, or `length`. */
static size_t first_difference(const Text *left, const Text *right, size_t length) {
  int shift = shift_of(left);
  if (shift == shift_of(right)) {
    return __first_difference(left->characters, right->characters, length << shift) >> shift;
  }
  size_t position = 0;
  while (position < length && code_at(left, position) == code_at(right, position)) position++;
  return position;
}

/* Of two texts of one length. */
bool __text_have_same_characters(const Text *left, const Text *right) {
  if (left == right) return true;
  uint32_t left_hash = left->traits >> FLAG_BITS, right_hash = right->traits >> FLAG_BITS;
  if (left_hash != right_hash && left_hash != 0 && right_hash != 0) return false;
  return first_difference(left, right, left->length) == left->length;
}

inline bool __text_equal(const Text *left, const Text *right) {
  return left->length == right->length && !end_differently(left, right) && __text_have_same_characters(left, right);
}

inline bool __text_is_character(const Text *text, uint32_t code) {
  return text->length == 1 && code_at(text, 0) == code;
}

int __text_compare(const Text *left, const Text *right) {
  size_t shorter = MINIMUM(left->length, right->length);
  if (shorter > 0 && !(shift_of(left) | shift_of(right))) {
    size_t size = MINIMUM(shorter, WORD_SIZE);
    Word first = some_bytes(left->characters, size), second = some_bytes(right->characters, size);
    int place = __builtin_ctzll(first ^ second | 1ULL << 63) & -8;
    if (first != second) return (Byte)(first >> place) - (Byte)(second >> place);
    if (shorter == size) return left->length - right->length;
  }
  size_t position = first_difference(left, right, shorter);
  if (position < shorter) return code_at(left, position) - code_at(right, position);
  return left->length - right->length;
}

/* FNV-1a over the code points, folded to 30 bits. `hashOf` in text-layout.ts does the same for literals. */
static uint32_t compute_hash(Text *text) {
  uint32_t hash = 0x811c9dc5;
  for (size_t position = 0; position < text->length; position++) hash = (hash ^ code_at(text, position)) * 0x01000193;
  hash = (hash ^ hash >> 15) >> FLAG_BITS;
  if (hash == 0) hash = 1;
  text->traits |= hash << FLAG_BITS;
  return hash;
}

inline uint32_t __text_hash(Text *text) {
  uint32_t known = text->traits >> FLAG_BITS;
  return known ? known : compute_hash(text);
}
