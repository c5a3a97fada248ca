/* Searching in strings. */
#include <ctype.h>
#include <string.h>
#include "../words.h"
#include "byte-set.h"

/* The first `wanted`, or else the terminator. */
static const char *find_or_end(const char *cursor, char wanted) {
  Word pattern = (Byte)wanted * LOW_BITS;
  for (; (uintptr_t)cursor % WORD_SIZE != 0; cursor++) {
    if (*cursor == wanted || *cursor == '\0') return cursor;
  }
  for (;; cursor += WORD_SIZE) {
    Word word = load_word(cursor), stops = zero_bytes(word) | zero_bytes(word ^ pattern);
    if (stops) return cursor + first_marked(stops);
  }
}

char *strchr(const char *string, int wanted) {
  REQUIRE(string);
  const char *found = find_or_end(string, wanted);
  return *found == (char)wanted ? (char *)found : NULL;
}

char *strchrnul(const char *string, int wanted) {
  REQUIRE(string);
  return (char *)find_or_end(string, wanted);
}

char *strrchr(const char *string, int wanted) {
  REQUIRE(string);
  for (size_t position = strlen(string) + 1; position-- > 0;) {
    if (string[position] == (char)wanted) return (char *)string + position;
  }
  return NULL;
}

char *index(const char *string, int wanted) { return strchr(string, wanted); }
char *rindex(const char *string, int wanted) { return strrchr(string, wanted); }

/* How many of the first bytes of `string` are, or are not, among `members`. */
static size_t span(const char *string, const char *members, bool are_among) {
  ByteSet set;
  clear_set(&set);
  for (; *members; members++) add_to_set(&set, *members);
  if (!are_among) {
    add_to_set(&set, '\0');
    invert_set(&set);
  }
  size_t length = 0;
  while (is_in_set(&set, string[length])) length++;
  return length;
}

size_t strspn(const char *string, const char *accepted) {
  REQUIRE(string && accepted);
  return span(string, accepted, true);
}

size_t strcspn(const char *string, const char *rejected) {
  REQUIRE(string && rejected);
  return span(string, rejected, false);
}

char *strpbrk(const char *string, const char *wanted) {
  REQUIRE(string && wanted);
  string += span(string, wanted, false);
  return *string ? (char *)string : NULL;
}

char *strtok_r(char *string, const char *separators, char **rest) {
  REQUIRE(separators && rest && (string || *rest));
  if (!string) string = *rest;
  char *token = string + span(string, separators, true), *end = token + span(token, separators, false);
  *rest = *end ? end + 1 : end;
  if (end == token) return NULL;
  if (*end) *end = '\0';
  return token;
}

char *strtok(char *string, const char *separators) {
  static char *rest;
  REQUIRE(separators && (string || rest));
  return strtok_r(string, separators, &rest);
}

char *strsep(char **rest, const char *separators) {
  REQUIRE(rest && separators);
  char *token = *rest;
  if (token && (*rest = strpbrk(token, separators))) *(*rest)++ = '\0';
  return token;
}

#define HASH_BASE 0x9e3779b97f4a7c15UL
/* The size of a text that ends at its terminator. */
#define TERMINATED SIZE_MAX

static inline int folded(Byte byte, bool ignores_case) {
  return ignores_case ? tolower(byte) : byte;
}

static inline bool starts_with(const char *text, const char *pattern, size_t length, bool ignores_case) {
  return ignores_case ? strncasecmp(text, pattern, length) == 0 : __first_difference(text, pattern, length) == length;
}

/* Rabin and Karp's search, by a hash of a sliding window. Its time does not grow with the pattern's length. */
static inline char *search_by_hash(const char *text, size_t size, const char *pattern, size_t length, bool ignores_case) {
  uint64_t wanted = 0, window = 0, leaving_weight = 1;
  for (size_t index = 0; index < length; index++) {
    wanted = wanted * HASH_BASE + folded(pattern[index], ignores_case);
    leaving_weight *= HASH_BASE;
  }
  for (size_t end = 0;; end++) {
    const char *start = text + end - length;
    if (end >= length && window == wanted && starts_with(start, pattern, length, ignores_case)) return (char *)start;
    if (size == TERMINATED ? text[end] == '\0' : end == size) return NULL;
    window = window * HASH_BASE + folded(text[end], ignores_case);
    if (end >= length) window -= folded(*start, ignores_case) * leaving_weight;
  }
}

char *strcasestr(const char *string, const char *pattern) {
  REQUIRE(string && pattern);
  return search_by_hash(string, TERMINATED, pattern, strlen(pattern), true);
}

void *memmem(const void *bytes, size_t size, const void *pattern, size_t length) {
  REQUIRE((bytes || size == 0) && (pattern || length == 0));
  return search_by_hash(bytes, size, pattern, length, false);
}

/* Tries each place where the first byte fits, until near misses have cost more than the bytes passed over. */
char *strstr(const char *string, const char *pattern) {
  REQUIRE(string && pattern);
  if (!*pattern) return (char *)string;
  size_t wasted = 0;
  for (const char *start = string; *(start = find_or_end(start, *pattern)); start++) {
    size_t matched = 1;
    while (pattern[matched] && start[matched] == pattern[matched]) matched++;
    if (!pattern[matched]) return (char *)start;
    wasted += matched;
    if (wasted / 2 > (size_t)(start - string) + WORD_SIZE) {
      return search_by_hash(start, TERMINATED, pattern, strlen(pattern), false);
    }
  }
  return NULL;
}
