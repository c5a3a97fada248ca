/* Measuring, copying and comparing strings. */
#include <stdlib.h>
#include <string.h>
#include "../words.h"

static inline size_t length_of(const char *string) {
  const char *cursor = string;
  for (;;) {
    if (is_readable_word(cursor)) {
      Word zeros = zero_bytes(load_word(cursor));
      if (zeros) return cursor - string + first_marked(zeros);
      cursor += WORD_SIZE;
    } else if (*cursor) {
      cursor++;
    } else {
      return cursor - string;
    }
  }
}

size_t strlen(const char *string) {
  REQUIRE(string);
  return length_of(string);
}

size_t strnlen(const char *string, size_t limit) {
  REQUIRE(string || limit == 0);
  return __find_byte(string, '\0', limit);
}

char *strcpy(char *target, const char *source) {
  REQUIRE(target && source);
  __copy_bytes(target, source, length_of(source) + 1);
  return target;
}

char *strncpy(char *target, const char *source, size_t size) {
  REQUIRE(target && source);
  size_t length = __find_byte(source, '\0', size);
  __copy_bytes(target, source, length);
  if (length < size) __builtin_fill(target + length, 0, size - length);
  return target;
}

char *stpcpy(char *target, const char *source) {
  REQUIRE(target && source);
  size_t length = length_of(source);
  __copy_bytes(target, source, length + 1);
  return target + length;
}

char *stpncpy(char *target, const char *source, size_t size) {
  REQUIRE(target && source);
  return strncpy(target, source, size) + strnlen(source, size);
}

char *strcat(char *target, const char *source) {
  REQUIRE(target && source);
  strcpy(target + length_of(target), source);
  return target;
}

char *strncat(char *target, const char *source, size_t limit) {
  REQUIRE(target && source);
  char *end = target + length_of(target);
  size_t length = __find_byte(source, '\0', limit);
  __copy_bytes(end, source, length);
  end[length] = '\0';
  return target;
}

char *strdup(const char *string) {
  REQUIRE(string);
  size_t size = length_of(string) + 1;
  char *copy = malloc(size);
  if (copy) __copy_bytes(copy, string, size);
  return copy;
}

char *_strdup(const char *string) {
  return strdup(string);
}

char *strndup(const char *string, size_t limit) {
  REQUIRE(string);
  size_t length = strnlen(string, limit);
  char *copy = malloc(length + 1);
  if (copy) *(char *)mempcpy(copy, string, length) = '\0';
  return copy;
}

char *strrev(char *string) {
  REQUIRE(string);
  for (char *first = string, *end = string + length_of(string); end - first > 1; first++) {
    char moved = *first;
    *first = *--end;
    *end = moved;
  }
  return string;
}

char *_strrev(char *string) {
  return strrev(string);
}

/* Compares at most `limit` bytes. */
static inline int compare_strings(const Byte *left, const Byte *right, size_t limit) {
  while (limit > 0) {
    size_t step = 1;
    if (limit >= WORD_SIZE && is_readable_word(left) && is_readable_word(right)) {
      Word word = load_word(left), stops = (word ^ load_word(right)) | zero_bytes(word);
      if (stops) return left[first_marked(stops)] - right[first_marked(stops)];
      step = WORD_SIZE;
    } else if (*left != *right || *left == '\0') {
      return *left - *right;
    }
    left += step;
    right += step;
    limit -= step;
  }
  return 0;
}

int strcmp(const char *left, const char *right) {
  REQUIRE(left && right);
  int order = (Byte)*left - (Byte)*right;
  return order ? order : compare_strings((const Byte *)left, (const Byte *)right, SIZE_MAX);
}

int strncmp(const char *left, const char *right, size_t limit) {
  REQUIRE(left && right);
  return compare_strings((const Byte *)left, (const Byte *)right, limit);
}

int strcoll(const char *left, const char *right) {
  REQUIRE(left && right);
  return strcmp(left, right);
}

size_t strxfrm(char *target, const char *source, size_t capacity) {
  REQUIRE(source && (target || capacity == 0));
  size_t length = strlen(source);
  __copy_bytes(target, source, MINIMUM(length + 1, capacity));
  return length;
}

/* POSIX's form, which gives a status, and not GNU's. */
int strerror_r(int code, char *target, size_t capacity) {
  REQUIRE(target || capacity == 0);
  const char *text = strerror(code);
  if (capacity > 0) *(char *)mempcpy(target, text, strnlen(text, capacity - 1)) = '\0';
  return strlen(text) < capacity ? 0 : ERANGE;
}
