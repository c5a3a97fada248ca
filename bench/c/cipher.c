/* Bit mixing on 32 and 64 bits: a stream of ChaCha's kind, and powers modulo a prime. */
#include <stdint.h>
#include <stdio.h>

#define BLOCKS 1500000
#define POWERS 600000
#define PRIME 4294967291u

static uint32_t rotate(uint32_t word, int count) {
    return word << count | word >> (32 - count);
}

static void mix(uint32_t *state, int a, int b, int c, int d) {
    state[a] += state[b];
    state[d] = rotate(state[d] ^ state[a], 16);
    state[c] += state[d];
    state[b] = rotate(state[b] ^ state[c], 12);
    state[a] += state[b];
    state[d] = rotate(state[d] ^ state[a], 8);
    state[c] += state[d];
    state[b] = rotate(state[b] ^ state[c], 7);
}

static void next_block(uint32_t *block) {
    uint32_t state[16];
    for (int i = 0; i < 16; i++) state[i] = block[i];
    for (int round = 0; round < 10; round++) {
        for (int i = 0; i < 4; i++) mix(state, i, 4 + i, 8 + i, 12 + i);
        for (int i = 0; i < 4; i++) mix(state, i, 4 + (i + 1) % 4, 8 + (i + 2) % 4, 12 + (i + 3) % 4);
    }
    for (int i = 0; i < 16; i++) block[i] += state[i];
}

static uint64_t power(uint64_t base, uint32_t exponent) {
    uint64_t result = 1;
    for (; exponent > 0; exponent >>= 1) {
        if (exponent & 1) result = result * base % PRIME;
        base = base * base % PRIME;
    }
    return result;
}

int main(void) {
    uint32_t block[16] = {1, 2, 3, 5, 8, 13};
    uint64_t sum = 0;
    for (int i = 0; i < BLOCKS; i++) next_block(block);
    for (uint32_t i = 0; i < POWERS; i++) sum += power(i + 2, block[i % 16]);
    printf("%08x %llu\n", block[0], (unsigned long long)sum);
    return 0;
}
