/* The `mem` functions. A null pointer is let through when there are no bytes to touch, as programs expect. */
#include <string.h>
#include "../words.h"

inline void *memcpy(void *target, const void *source, size_t size) {
  REQUIRE((target && source) || size == 0);
  __builtin_copy(target, source, size);
  return target;
}

inline void *memmove(void *target, const void *source, size_t size) {
  REQUIRE((target && source) || size == 0);
  __builtin_copy(target, source, size);
  return target;
}

inline void *memset(void *target, int byte, size_t size) {
  REQUIRE(target || size == 0);
  __builtin_fill(target, byte, size);
  return target;
}

int memcmp(const void *left, const void *right, size_t size) {
  REQUIRE((left && right) || size == 0);
  size_t position = __first_difference(left, right, size);
  return position == size ? 0 : ((const Byte *)left)[position] - ((const Byte *)right)[position];
}

void *memchr(const void *bytes, int wanted, size_t size) {
  REQUIRE(bytes || size == 0);
  size_t position = __find_byte(bytes, wanted, size);
  return position == size ? NULL : (Byte *)bytes + position;
}
