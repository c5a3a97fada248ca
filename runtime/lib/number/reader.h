/* Reading numbers from a stream of bytes with one byte of lookahead. Strings, files and texts are all read this way. */
#pragma once
#include "number.h"

#define NO_BYTE (-1)
#define LARGEST_BASE 36

typedef struct Reader {
  /* The bytes at hand. With a null `limit` they never run out. */
  const Byte *cursor, *limit;
  /* Brings more bytes, or gives false at the end. */
  bool (*refill)(struct Reader *reader);
} Reader;

static inline int peek_byte(Reader *reader) {
  return reader->cursor != reader->limit || reader->refill(reader) ? *reader->cursor : NO_BYTE;
}

/* Gives how many bytes of white space it took. */
size_t __skip_spaces(Reader *reader);

/* One item being read. */
typedef struct {
  Reader *reader;
  /* How many bytes it may take, and how many it has taken. */
  size_t width, taken;
  /* How many of those form a number: "1e+" takes three, of which one is valid. Zero means that there is none. */
  size_t valid;
  bool is_out_of_range;
} Field;

static inline Field field_of(Reader *reader, size_t width) {
  return (Field){reader, width, 0, 0, false};
}

static inline int peek(Field *field) {
  return field->taken < field->width ? peek_byte(field->reader) : NO_BYTE;
}

/* Takes the byte that `peek` gave. */
static inline void take(Field *field) {
  field->reader->cursor++;
  field->taken++;
}

/* Takes the next byte if it is `wanted`. */
bool __accept(Field *field, int wanted);

/* Takes the next byte if it is the lower-case `letter`, in either case. */
bool __accept_letter(Field *field, int letter);

/* Takes a sign, if there is one, and gives whether it was a minus. */
bool __accept_sign(Field *field);

/* 0 to 35 for a digit or a letter, and more than that for anything else. */
static inline unsigned digit_value(int character) {
  if (is_digit(character)) return character - '0';
  unsigned letter = lower_case(character) - 'a';
  return letter < 26 ? letter + 10 : 36;
}

/* An integer as `strtol` or `strtoul` reads it. Base 0 follows the prefix. One out of range gives the nearest limit. */
uint64_t __read_integer(Field *field, unsigned base, bool is_signed);

/* A real as `strtod` reads it, correctly rounded. */
double __read_real(Field *field, Precision precision);

/* Only decimal digits, a point and an exponent: no sign, no words. */
double __read_decimal(Field *field, Precision precision);
