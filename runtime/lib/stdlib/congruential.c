/* POSIX's linear congruential generators, which give glibc's numbers. */
#include <stdlib.h>
#include "../internal.h"

/* The next `count` bits of the generator that the C standard shows. */
static int draw_bits(unsigned *seed, int count) {
  *seed = *seed * 1103515245 + 12345;
  return *seed >> 16 & ((1 << count) - 1);
}

int rand_r(unsigned *seed) {
  REQUIRE(seed);
  int high = draw_bits(seed, 11), middle = draw_bits(seed, 10);
  return high << 20 | middle << 10 | draw_bits(seed, 10);
}

/* The others keep 48 bits in three parts, the lowest first. */
#define PARTS 3
#define PART_BITS 16
#define USUAL_MULTIPLIER 0x5deece66d
#define USUAL_INCREMENT 11
#define FIRST_PART 0x330e

static unsigned short state[PARTS];
static uint64_t multiplier = USUAL_MULTIPLIER, increment = USUAL_INCREMENT;

static uint64_t joined(const unsigned short *parts) {
  return parts[0] | (uint64_t)parts[1] << PART_BITS | (uint64_t)parts[2] << 2 * PART_BITS;
}

static void split(unsigned short *parts, uint64_t value) {
  for (int index = 0; index < PARTS; index++) parts[index] = value >> index * PART_BITS;
}

static uint64_t advance(unsigned short *parts) {
  if (!parts) {
    __builtin_fail("NULL_POINTER", "the generator's state is a null pointer", "o estado do gerador é um ponteiro nulo");
  }
  split(parts, joined(parts) * multiplier + increment);
  return joined(parts);
}

double erand48(unsigned short *parts) { return (int64_t)advance(parts) * 0x1p-48; }
long nrand48(unsigned short *parts) { return advance(parts) >> (PART_BITS + 1); }
long jrand48(unsigned short *parts) { return (int32_t)(advance(parts) >> PART_BITS); }

double drand48(void) { return erand48(state); }
long lrand48(void) { return nrand48(state); }
long mrand48(void) { return jrand48(state); }

static void restart(uint64_t value) {
  split(state, value);
  multiplier = USUAL_MULTIPLIER;
  increment = USUAL_INCREMENT;
}

void srand48(long seed) {
  restart((uint64_t)seed << PART_BITS | FIRST_PART);
}

unsigned short *seed48(unsigned short *parts) {
  static unsigned short earlier[PARTS];
  REQUIRE(parts);
  uint64_t value = joined(parts);
  split(earlier, joined(state));
  restart(value);
  return earlier;
}

/* The state, the multiplier, and one part for the increment. */
void lcong48(unsigned short *parts) {
  REQUIRE(parts);
  split(state, joined(parts));
  multiplier = joined(parts + PARTS);
  increment = parts[2 * PARTS];
}
