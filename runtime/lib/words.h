/* Eight bytes at a time. WebAssembly allows unaligned access, and the first byte of a word is its lowest. */
#pragma once
#include "internal.h"

typedef uint64_t Word;

#define WORD_SIZE 8
#define PAGE_SIZE 65536
#define LOW_BITS 0x0101010101010101UL
#define HIGH_BITS 0x8080808080808080UL

static inline Word load_word(const void *address) {
  return *(const Word *)address;
}

/* Whether a word that starts at a valid byte surely ends inside memory, which comes in whole pages. */
static inline bool is_readable_word(const void *address) {
  return ((uintptr_t)address & (PAGE_SIZE - 1)) <= PAGE_SIZE - WORD_SIZE;
}

/* Zero if no byte of the word is. Otherwise its lowest set bit lies in the first zero byte. */
static inline Word zero_bytes(Word word) {
  return (word - LOW_BITS) & ~word & HIGH_BITS;
}

/* The position of the first byte of `marks` that is not zero. */
static inline size_t first_marked(Word marks) {
  return __builtin_ctzll(marks) >> 3;
}

/* For a few bytes, much faster than the engine's own copy. The ranges may overlap only if the target starts first:
   programs delete a character with `strcpy(s, s + 1)`. */
void __copy_bytes(void *target, const void *source, size_t size);

/* The position of the first byte at which two ranges differ, or `size`. */
size_t __first_difference(const void *left, const void *right, size_t size);

/* The position of the first `wanted` in a range, or `size`. */
size_t __find_byte(const void *bytes, Byte wanted, size_t size);
