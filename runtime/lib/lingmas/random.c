/* Lingmas's `random` and `seed`: Steele, Lea and Flood's SplitMix64. With no seed, it starts from the host's chance. */
#include "../internal.h"
#include "../wasi.h"

static uint64_t state;
static bool is_seeded;

void __random_seed(uint64_t seed) {
  state = seed;
  is_seeded = true;
}

static inline uint64_t next_bits(void) {
  uint64_t bits = state += 0x9e3779b97f4a7c15ULL;
  bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9ULL;
  bits = (bits ^ (bits >> 27)) * 0x94d049bb133111ebULL;
  return bits ^ (bits >> 31);
}

/* `limit` is at least 1. A draw from the last, incomplete run of `limit` numbers would favour the small results. */
uint64_t __random_below(uint64_t limit) {
  if (!is_seeded) __random_get(&state, sizeof state), is_seeded = true;
  for (;;) {
    uint64_t bits = next_bits(), result = bits % limit;
    if (bits - result <= -limit) return result;
  }
}
