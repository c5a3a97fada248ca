/* The sieve of Eratosthenes, once with a byte and once with a bit for each number. */
#include <stdint.h>
#include <stdio.h>

#define LIMIT 500000
#define ROUNDS 100

static char composite[LIMIT];
static uint32_t composite_bits[LIMIT / 32 + 1];

static int count_with_bytes(int limit) {
    int count = 0;
    for (int i = 0; i < limit; i++) composite[i] = 0;
    for (int i = 2; i * i < limit; i++)
        if (!composite[i])
            for (int j = i * i; j < limit; j += i) composite[j] = 1;
    for (int i = 2; i < limit; i++) count += !composite[i];
    return count;
}

static int count_with_bits(int limit) {
    int count = 0;
    for (int i = 0; i <= limit / 32; i++) composite_bits[i] = 0;
    for (int i = 2; i < limit; i++) {
        if (composite_bits[i / 32] >> (i % 32) & 1) continue;
        count++;
        for (int j = 2 * i; j < limit; j += i) composite_bits[j / 32] |= 1u << (j % 32);
    }
    return count;
}

int main(void) {
    int with_bytes = 0, with_bits = 0;
    for (int round = 0; round < ROUNDS; round++) {
        with_bytes += count_with_bytes(LIMIT - round);
        with_bits += count_with_bits(LIMIT - round);
    }
    printf("%d %d\n", with_bytes, with_bits);
    return 0;
}
