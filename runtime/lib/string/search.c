/* Searching in strings. */
#include <string.h>
#include "../words.h"
#include "byte-set.h"

/* The first `wanted`, or else the terminator. */
static const char *find(const char *cursor, char wanted) {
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
  const char *found = find(string, wanted);
  return *found == (char)wanted ? (char *)found : NULL;
}

char *strrchr(const char *string, int wanted) {
  REQUIRE(string);
  for (size_t position = strlen(string) + 1; position-- > 0;) {
    if (string[position] == (char)wanted) return (char *)string + position;
  }
  return NULL;
}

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

char *strtok(char *string, const char *separators) {
  static char *rest;
  if (!string) string = rest;
  REQUIRE(string && separators);
  char *token = string + span(string, separators, true);
  rest = token + span(token, separators, false);
  if (rest == token) return NULL;
  if (*rest) *rest++ = '\0';
  return token;
}

#define HASH_BASE 0x9e3779b97f4a7c15UL

/* Rabin and Karp's search, by a hash of a sliding window. Its time does not grow with the pattern's length. */
static char *search_by_hash(const char *string, const char *pattern) {
  uint64_t wanted = 0, window = 0, leaving_weight = 1;
  size_t length = 0;
  for (; pattern[length]; length++) {
    if (!string[length]) return NULL;
    wanted = wanted * HASH_BASE + (Byte)pattern[length];
    window = window * HASH_BASE + (Byte)string[length];
    leaving_weight *= HASH_BASE;
  }
  for (; window != wanted || __first_difference(string, pattern, length) < length; string++) {
    if (!string[length]) return NULL;
    window = window * HASH_BASE + (Byte)string[length] - (Byte)*string * leaving_weight;
  }
  return (char *)string;
}

/* Tries each place where the first byte fits, until near misses have cost more than the bytes passed over. */
char *strstr(const char *string, const char *pattern) {
  REQUIRE(string && pattern);
  if (!*pattern) return (char *)string;
  size_t wasted = 0;
  for (const char *start = string; *(start = find(start, *pattern)); start++) {
    size_t matched = 1;
    while (pattern[matched] && start[matched] == pattern[matched]) matched++;
    if (!pattern[matched]) return (char *)start;
    wasted += matched;
    if (wasted / 2 > (size_t)(start - string) + WORD_SIZE) return search_by_hash(start, pattern);
  }
  return NULL;
}
