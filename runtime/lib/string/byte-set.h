/* A set of bytes, one bit each. */
#pragma once
#include "../internal.h"

#define SET_WORDS 4

typedef struct {
  uint64_t words[SET_WORDS];
} ByteSet;

static inline void clear_set(ByteSet *set) {
  for (int index = 0; index < SET_WORDS; index++) set->words[index] = 0;
}

static inline void invert_set(ByteSet *set) {
  for (int index = 0; index < SET_WORDS; index++) set->words[index] = ~set->words[index];
}

static inline void add_to_set(ByteSet *set, Byte byte) {
  set->words[byte >> 6] |= 1UL << (byte & 63);
}

static inline bool is_in_set(const ByteSet *set, Byte byte) {
  return set->words[byte >> 6] >> (byte & 63) & 1;
}
