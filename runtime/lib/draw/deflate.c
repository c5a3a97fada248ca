/* Finds repeats greedily, at the two likely distances and where the next three bytes were last seen. */
#include "deflate.h"
#include "../words.h"

#define HASH_BITS 13
#define BLOCK_TOKENS 16384
#define ADLER_MODULUS 65521
/* Adler's sums fit in 32 bits for this many bytes. */
#define ADLER_RUN 5552

static uint32_t adler_of(const Byte *bytes, size_t size) {
  uint32_t sum = 1, sum_of_sums = 0;
  for (const Byte *end = bytes + size; bytes < end;) {
    for (const Byte *pause = bytes + MINIMUM(ADLER_RUN, end - bytes); bytes < pause; bytes++) sum_of_sums += sum += *bytes;
    sum %= ADLER_MODULUS;
    sum_of_sums %= ADLER_MODULUS;
  }
  return sum_of_sums << 16 | sum;
}

static Token token_at(const Byte *bytes, size_t size, size_t position, size_t near, size_t far) {
  /* What an earlier picture left here is a wrong guess, and guesses are checked. */
  static size_t last_seen[1 << HASH_BITS];
  const Byte *here = bytes + position;
  size_t most = MINIMUM(LONGEST_REPEAT, size - position), longest = SHORTEST_REPEAT - 1;
  Token token = {*here, 0};
  if (most < SHORTEST_REPEAT) return token;
  size_t *seen = &last_seen[(uint32_t)(here[0] | here[1] << 8 | here[2] << 16) * 2654435761u >> (32 - HASH_BITS)];
  size_t distances[] = {near, far, position - *seen};
  *seen = position;
  for (int index = 0; index < 3 && longest < most; index++) {
    size_t distance = distances[index];
    if (distance == 0 || distance > MINIMUM(position, FARTHEST_REPEAT) || (here - distance)[longest] != here[longest]) continue;
    size_t length = __first_difference(here - distance, here, most);
    if (length <= longest) continue;
    longest = length;
    token = (Token){length, distance};
  }
  return token;
}

void __put_deflated(Bytes *target, const Byte *bytes, size_t size, size_t near, size_t far) {
  static Token tokens[BLOCK_TOKENS];
  /* The method, and its window of 32 KB. */
  __put_integer(target, 0x7801, 2);
  for (size_t position = 0; position < size;) {
    int count = 0;
    while (count < BLOCK_TOKENS && position < size) {
      Token token = tokens[count++] = token_at(bytes, size, position, near, far);
      position += token.distance ? token.value : 1;
    }
    __put_block(target, tokens, count, position == size);
  }
  __put_integer(target, adler_of(bytes, size), 4);
}
