/* The loops over bytes that strings, texts and files share. */
#include "../words.h"

/* The engine's copy leaves WebAssembly for native code, which pays only from about this size on. */
#define LONG_COPY 96

void __copy_bytes(void *target, const void *source, size_t size) {
  Byte *to = target;
  const Byte *from = source;
  if (size > LONG_COPY) {
    __builtin_copy(to, from, size);
  } else if (size >= WORD_SIZE) {
    size_t last = size - WORD_SIZE;
    Word tail = load_word(from + last);
    for (size_t done = 0; done < last; done += WORD_SIZE) *(Word *)(to + done) = load_word(from + done);
    *(Word *)(to + last) = tail;
  } else if (size >= 4) {
    uint32_t tail = *(const uint32_t *)(from + size - 4);
    *(uint32_t *)to = *(const uint32_t *)from;
    *(uint32_t *)(to + size - 4) = tail;
  } else if (size > 0) {
    Byte middle = from[size / 2], tail = from[size - 1];
    to[0] = from[0];
    to[size / 2] = middle;
    to[size - 1] = tail;
  }
}

size_t __first_difference(const void *left, const void *right, size_t size) {
  const Byte *first = left, *second = right;
  size_t position = 0;
  for (; size - position >= WORD_SIZE; position += WORD_SIZE) {
    Word difference = load_word(first + position) ^ load_word(second + position);
    if (difference) return position + first_marked(difference);
  }
  while (position < size && first[position] == second[position]) position++;
  return position;
}

size_t __find_byte(const void *bytes, Byte wanted, size_t size) {
  const Byte *start = bytes;
  Word pattern = wanted * LOW_BITS;
  size_t position = 0;
  for (; size - position >= WORD_SIZE && is_readable_word(start + position); position += WORD_SIZE) {
    Word matches = zero_bytes(load_word(start + position) ^ pattern);
    if (matches) return position + first_marked(matches);
  }
  while (position < size && start[position] != wanted) position++;
  return position;
}
