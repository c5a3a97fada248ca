/* What every part of the library uses. Names that programs must not see start with two underscores. */
#pragma once
#include <errno.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef unsigned char Byte;

#define MINIMUM(left, right) ((left) < (right) ? (left) : (right))
#define MAXIMUM(left, right) ((left) > (right) ? (left) : (right))

/* Ends the program, at the user's call, if a pointer that C requires is null. */
#define REQUIRE(pointer)                                                        \
  ((pointer) ? (void)0                                                          \
             : __builtin_fail("NULL_POINTER", "`{0}` was given a null pointer", \
                              "`{0}` recebeu um ponteiro nulo", __func__))

/* Sets `errno`. It costs nothing in a program that never looks at `errno`. */
void __set_error(int code);

/* Whether the program was compiled with `--windows`. It is a constant, so code for the other answer costs nothing. */
bool __is_windows(void);

/* The point or comma of the current locale. */
int __decimal_point(void);

/* The runtime's buffered standard output. */
void __output_byte(int byte);
void __output_bytes(const void *bytes, size_t size);
void __output_flush(void);

static inline bool is_digit(int character) {
  return (unsigned)(character - '0') < 10;
}

static inline bool is_space(int character) {
  return character == ' ' || (unsigned)(character - '\t') <= '\r' - '\t';
}

/* Meaningful for letters only. */
static inline int lower_case(int letter) {
  return letter | 0x20;
}
