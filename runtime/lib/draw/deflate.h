/* Compression in zlib's format (RFC 1950 and 1951): repeats are found first, and then given Huffman codes. */
#pragma once
#include "bytes.h"

#define SHORTEST_REPEAT 3
#define LONGEST_REPEAT 258
#define FARTHEST_REPEAT 32768

/* `value` bytes, as they were `distance` bytes before. With no distance it is the one byte `value`. */
typedef struct {
  uint16_t value, distance;
} Token;

/* `near` and `far` are distances at which repeats are likely: those of a pixel and of a row. */
void __put_deflated(Bytes *target, const Byte *bytes, size_t size, size_t near, size_t far);

/* huffman.c. Blocks are not whole bytes, so `target` must get nothing else until the last. */
void __put_block(Bytes *target, const Token *tokens, int count, bool is_last);
