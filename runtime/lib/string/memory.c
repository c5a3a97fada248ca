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

void *memrchr(const void *bytes, int wanted, size_t size) {
  REQUIRE(bytes || size == 0);
  while (size-- > 0) {
    if (((const Byte *)bytes)[size] == (Byte)wanted) return (Byte *)bytes + size;
  }
  return NULL;
}

void *mempcpy(void *target, const void *source, size_t size) {
  REQUIRE((target && source) || size == 0);
  return (Byte *)memcpy(target, source, size) + size;
}

void *memccpy(void *target, const void *source, int last, size_t size) {
  REQUIRE((target && source) || size == 0);
  size_t position = __find_byte(source, last, size);
  void *end = mempcpy(target, source, position == size ? size : position + 1);
  return position == size ? NULL : end;
}

inline void bzero(void *target, size_t size) { memset(target, 0, size); }
inline void explicit_bzero(void *target, size_t size) { memset(target, 0, size); }
inline void bcopy(const void *source, void *target, size_t size) { memmove(target, source, size); }
inline int bcmp(const void *left, const void *right, size_t size) { return memcmp(left, right, size); }
