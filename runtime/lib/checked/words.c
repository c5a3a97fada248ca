/* The library reads strings a word at a time, past their ends. These touch only the bytes that C says are read. */
#include <stdlib.h>
#include "checked.h"

size_t __checked_length_of(const char *string) {
  size_t length = 0;
  while (string[length]) length++;
  return length;
}

int __checked_compare_strings(const Byte *left, const Byte *right, size_t limit) {
  for (size_t position = 0; position < limit; position++) {
    if (left[position] != right[position] || !left[position]) return left[position] - right[position];
  }
  return 0;
}

const char *__checked_find_or_end(const char *cursor, char wanted) {
  while (*cursor != wanted && *cursor) cursor++;
  return cursor;
}

size_t __checked_find_byte(const Byte *bytes, Byte wanted, size_t size) {
  size_t position = 0;
  while (position < size && bytes[position] != wanted) position++;
  return position;
}

size_t __checked_first_difference(const Byte *left, const Byte *right, size_t size) {
  size_t position = 0;
  while (position < size && left[position] == right[position]) position++;
  return position;
}

/* A report tells of the whole range, and not of one word in it. */
void __checked_copy_bytes(void *target, const void *source, size_t size) {
  __builtin_copy(target, source, size);
}

/* By arithmetic, the pointer would keep the bounds of the left run. */
const Byte *__checked_pick_run(const Byte *left, const Byte *right, size_t takes_right) {
  return takes_right ? right : left;
}

/* A count that is too large is this call's mistake, and not the comparison's. */
void __checked_qsort(void *array, size_t count, size_t size, int (*compare)(const void *, const void *)) {
  if (array && count > 1) require_room(array, MINIMUM((uint64_t)count * size, SIZE_MAX), true);
  qsort(array, count, size, compare);
}
