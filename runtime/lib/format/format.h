/*
 * Formatted output, in steps: choose a destination, print pieces, finish. `printf` takes these steps as it reads its
 * format; for a literal format the compiler emits them itself (src/languages/ita/formats), so that a program links
 * only the conversions that it uses. No step runs a program's code, so there is one destination at a time.
 */
#pragma once
#include "../internal.h"

enum {
  FLAG_LEFT = 1,
  FLAG_PLUS = 2,
  FLAG_SPACE = 4,
  FLAG_ALTERNATE = 8,
  FLAG_ZERO = 16,
  /* From the conversion's letter: `%X`, `%E`. */
  FLAG_UPPER = 32,
};

/* Any negative precision means that none was given. */
#define NO_PRECISION (-1)
/* A width or precision written `*`. */
#define FROM_ARGUMENT (-2)

typedef struct {
  int flags, width, precision;
  /* One of h, l, j, z, t and L; 'H' for hh, 'l' for ll too; or 0. */
  int modifier;
  /* 0 if the format ended first. */
  int letter;
} Conversion;

/* Parses what follows a `%`, and gives the address after it. */
const char *__parse_conversion(const char *format, Conversion *conversion);

/* The parts that scanf shares. Each moves `*format` past what it reads. */
int __parse_count(const char **format);
int __parse_modifier(const char **format);

/* The bytes in an integer with that modifier. */
int __integer_size(int modifier);

/* Stores through a pointer to an integer with that modifier. */
void __store_integer(void *target, int modifier, uint64_t value);

static inline void require_format(const char *format) {
  if (!format) __builtin_fail("NULL_POINTER", "the format is a null pointer", "o formato é um ponteiro nulo");
}

/* Checks a pointer that a conversion stores through. */
static inline void *require_target(void *target) {
  if (!target) {
    __builtin_fail("NULL_POINTER", "a conversion must store its value through a null pointer; is an `&` missing?",
                   "uma conversão precisa guardar seu valor por um ponteiro nulo; falta um `&`?");
  }
  return target;
}

/* Takes printed bytes, and gives false if they could not be written. */
typedef bool Drain(const char *bytes, size_t size);

void __print_to(Drain *drain);
void __print_to_output(void);
/* At most `capacity` bytes are stored, the last of them a zero. */
void __print_to_memory(char *memory, size_t capacity);
/* The same, with no limit. */
void __print_to_string(char *memory);
/* Into a new block, whose address is stored. */
void __print_to_heap(char **target);

/* How many bytes have been printed so far, stored or not. */
size_t __print_count(void);
/* Gives the count, or -1 after a failure to write. */
int __print_finish(void);

void __print_byte(int byte);
void __print_bytes(const char *bytes, size_t size);
/* Prints nothing if `count` is negative. */
void __print_repeated(int byte, int count);

/*
 * Prints the padding and the `prefix` (a sign, `0x`) that come before a body of `size` bytes, and gives how many
 * spaces must follow the body. A negative width aligns to the left.
 */
int __print_field_start(const char *prefix, int size, int flags, int width);

/* "-", "+", " " or "". */
static inline const char *sign_prefix(bool is_negative, int flags) {
  if (is_negative) return "-";
  if (flags & FLAG_PLUS) return "+";
  return flags & FLAG_SPACE ? " " : "";
}

/* `%d` and `%ld` with nothing else in them. */
void __print_int(int value);
void __print_long(int64_t value);

/* The integer is the low `size` bytes of `value`. */
void __print_signed(int64_t value, int size, int flags, int width, int precision);
void __print_unsigned(uint64_t value, int size, int base, int flags, int width, int precision);

void __print_character(int character, int flags, int width);
void __print_string(const char *string, int flags, int width, int precision);
void __print_pointer(const void *pointer, int flags, int width);

/* `%f`, `%e`, `%g` and `%a`. */
void __print_fixed(double value, int flags, int width, int precision);
void __print_scientific(double value, int flags, int width, int precision);
void __print_general(double value, int flags, int width, int precision);
void __print_hexadecimal(double value, int flags, int width, int precision);

/* Whichever of those four the conversion names. */
void __print_real(double value, const Conversion *conversion);
