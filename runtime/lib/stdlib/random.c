/* An additive generator, r[n] = r[n - 31] + r[n - 3], seeded so that it gives the numbers that glibc's `rand` gives. */
#include <stdlib.h>
#include "../internal.h"

#define LONG_LAG 31
#define SHORT_LAG 3
#define HISTORY 32
#define WARM_UP (10 * LONG_LAG)
/* Park and Miller's generator makes the first values. */
#define SEED_MULTIPLIER 16807L
#define SEED_MODULUS 2147483647

static uint32_t history[HISTORY];
static uint32_t position;
static bool is_seeded;

static inline uint32_t advance(void) {
  uint32_t next = history[(position - LONG_LAG) % HISTORY] + history[(position - SHORT_LAG) % HISTORY];
  history[position++ % HISTORY] = next;
  return next;
}

void srand(unsigned seed) {
  int value = seed ? seed : 1;
  for (position = 0; position < LONG_LAG; position++) {
    history[position] = value;
    value = value * SEED_MULTIPLIER % SEED_MODULUS;
    if (value < 0) value += SEED_MODULUS;
  }
  for (; position < LONG_LAG + SHORT_LAG; position++) history[position % HISTORY] = history[position - LONG_LAG];
  for (int count = 0; count < WARM_UP; count++) advance();
  is_seeded = true;
}

int rand(void) {
  if (!is_seeded) srand(1);
  return advance() >> 1;
}

long random(void) { return rand(); }
void srandom(unsigned seed) { srand(seed); }
