/*
 * The immutable Unicode string that Supernova, Lingmas and LL share. What each `__text_` function promises is
 * written beside its helper in src/languages/shared/text.ts, and text-layout.ts there must agree with `Text`.
 */
#pragma once
#include "../words.h"

typedef struct {
  const void *layout;
  size_t length;
  /* One byte a character or, in a wide text, four. A wide text need not hold any character past 255. */
  Byte *characters;
  /* The object that holds the characters: a `Buffer`, another text, or null for this one. */
  void *owner;
  /* The hash (0 until it is needed) above two bits: the shift, which is 0 or WIDE, and IS_ROPE. */
  uint32_t traits;
  Byte own_characters[];
} Text;

/* A length shifted left by its text's shift is a size in bytes. */
#define WIDE 2
/* The text is a join that has not been carried out (rope.c). Only the `__text_rope_` functions take one. */
#define IS_ROPE 1
#define FLAG_BITS 2
#define NARROW_CHARACTERS 256

/* A text of up to so many bytes is cheaper to copy than to share, so it always has characters of its own. */
#define SHORT_SIZE 44

extern const char __text_layout[], __text_bytes_layout[];
extern Text __text_empty;

void *__heap_allocate(const void *layout, size_t size);

/* A zeroed text with no characters of its own, and ones with room for some. The compiler supplies them, so that they are
   allocated inline. */
#define TINY_ROOM 12
Text *__text_allocate_view(void), *__text_allocate_tiny(void), *__text_allocate_small(void);

static inline int shift_of(const Text *text) {
  return text->traits & WIDE;
}

static inline size_t size_of(const Text *text) {
  return text->length << shift_of(text);
}

static inline int shift_for(uint32_t code) {
  return code < NARROW_CHARACTERS ? 0 : WIDE;
}

static inline uint32_t code_at(const Text *text, size_t position) {
  return shift_of(text) ? ((const uint32_t *)text->characters)[position] : text->characters[position];
}

/* From one byte to a word's worth of them, then zeros. Memory always goes on for two words after an object. */
static inline Word some_bytes(const Byte *bytes, size_t size) {
  return load_word(bytes) & ~(Word)0 >> 8 * (WORD_SIZE - size);
}

/* A quick test of two texts of one length, which tells most that differ. */
static inline bool end_differently(const Text *left, const Text *right) {
  size_t length = left->length, start = length - 1 & -WORD_SIZE;
  if ((left->traits | right->traits) & (WIDE | IS_ROPE) || length == 0) return false;
  return (load_word(left->characters + start) ^ load_word(right->characters + start)) << (-8 * length & 63) != 0;
}

/* Only for a text that is still being made. */
static inline void set_code(Text *text, size_t position, uint32_t code) {
  if (shift_of(text)) ((uint32_t *)text->characters)[position] = code;
  else text->characters[position] = code;
}

static inline Text *new_view(void *owner, Byte *characters, size_t length, int shift) {
  Text *view = __text_allocate_view();
  view->length = length;
  view->characters = characters;
  view->owner = owner;
  view->traits = shift;
  return view;
}

/* Makes a new object a narrow text, whose characters the caller will set. */
static inline Text *with_length(Text *text, size_t length) {
  text->length = length;
  text->characters = text->own_characters;
  return text;
}

/* The same with room for `spare` more characters. Both numbers are small. */
static inline Text *new_short_text(size_t length, size_t spare) {
  size_t room = length + spare;
  return with_length(room <= TINY_ROOM ? __text_allocate_tiny() : __heap_allocate(__text_layout, sizeof(Text) + room), length);
}

/* A narrow text of up to a word of characters. */
static inline Text *from_word(Word characters, size_t length) {
  Text *text = with_length(__text_allocate_tiny(), length);
  *(Word *)text->own_characters = characters;
  return text;
}

/* A narrow text of up to two words of characters, which starts as `bytes` do. A word may be written at any of them. */
static inline Text *from_two_words(const Byte *bytes, size_t length) {
  Word first = load_word(bytes), second = load_word(bytes + WORD_SIZE);
  Text *text = with_length(__text_allocate_small(), length);
  *(Word *)text->own_characters = first;
  *(Word *)(text->own_characters + WORD_SIZE) = second;
  return text;
}

#define LARGEST_OBJECT 0x7ffffff8

static inline void check_object_size(uint64_t size) {
  if (size > LARGEST_OBJECT) {
    __builtin_fail("OUT_OF_MEMORY", "out of memory: a string is too long",
                   "memória esgotada: uma string é longa demais");
  }
}

/* A zeroed object of at least `size` bytes. */
void *__text_allocate_object(const void *layout, uint64_t size);

/* A text whose characters the caller will set. */
Text *__text_allocate(size_t length, int shift);

/* A narrow text with these characters. */
Text *__text_from_bytes(const void *characters, size_t length);

/* Copies a text's characters to memory that is as wide as they are, or wider. */
void __text_copy(Byte *target, int shift, const Text *source);

Text *__text_join(Text *left, Text *right);
Text *__text_append(const Text *text, uint32_t code);
bool __text_have_same_characters(const Text *left, const Text *right);
Text *__text_from_character(uint32_t code);
Text *__text_slice(Text *text, size_t start, size_t end);
Text *__text_from_utf8(const Byte *bytes, size_t size);
Byte *__text_to_utf8(const Text *text);
size_t __text_utf8_size(const Text *text);
Byte *__text_allocate_bytes(size_t size);

/* Writes up to four bytes of UTF-8, and gives the address after them. */
Byte *__text_encode(Byte *target, uint32_t code);

#define REPLACEMENT_CHARACTER 0xfffd

/* Decodes the character at `*cursor`, and moves past it. An ill-formed sequence ends at its first wrong byte. */
uint32_t __text_decode(const Byte **cursor, const Byte *end);

typedef enum { STATUS_OK, STATUS_MALFORMED, STATUS_OUT_OF_RANGE, STATUS_END_OF_INPUT } Status;

void __text_set_status(Status status);
