/* Three checksums of one buffer: a table-driven CRC, Adler's sums, and a compression function in SHA-2's manner. */
#include <stdio.h>
#include <string.h>
#include "random.h"

#define SIZE (1 << 20)
#define ROTATE(x, n) ((x) >> (n) | (x) << (32 - (n)))

static uint8_t buffer[SIZE];
static uint32_t crc_table[256], round_keys[64];

static uint32_t crc(const uint8_t *bytes, size_t size) {
    uint32_t value = ~0u;
    while (size--) value = crc_table[(value ^ *bytes++) & 255] ^ value >> 8;
    return ~value;
}

static uint32_t adler(const uint8_t *bytes, size_t size) {
    uint32_t low = 1, high = 0;
    for (size_t i = 0; i < size; i++) {
        low = (low + bytes[i]) % 65521;
        high = (high + low) % 65521;
    }
    return high << 16 | low;
}

static void absorb(uint32_t state[8], const uint8_t *block) {
    uint32_t w[64], v[8];
    for (int i = 0; i < 16; i++)
        w[i] = (uint32_t)block[4 * i] << 24 | block[4 * i + 1] << 16 | block[4 * i + 2] << 8 | block[4 * i + 3];
    for (int i = 16; i < 64; i++) {
        uint32_t early = ROTATE(w[i - 15], 7) ^ ROTATE(w[i - 15], 18) ^ w[i - 15] >> 3;
        uint32_t late = ROTATE(w[i - 2], 17) ^ ROTATE(w[i - 2], 19) ^ w[i - 2] >> 10;
        w[i] = w[i - 16] + early + w[i - 7] + late;
    }
    memcpy(v, state, sizeof v);
    for (int i = 0; i < 64; i++) {
        uint32_t choice = (v[4] & v[5]) ^ (~v[4] & v[6]), majority = (v[0] & v[1]) ^ (v[0] & v[2]) ^ (v[1] & v[2]);
        uint32_t first = v[7] + (ROTATE(v[4], 6) ^ ROTATE(v[4], 11) ^ ROTATE(v[4], 25)) + choice + round_keys[i] + w[i];
        uint32_t second = (ROTATE(v[0], 2) ^ ROTATE(v[0], 13) ^ ROTATE(v[0], 22)) + majority;
        for (int k = 7; k > 0; k--) v[k] = v[k - 1];
        v[4] += first;
        v[0] = first + second;
    }
    for (int i = 0; i < 8; i++) state[i] += v[i];
}

int main(void) {
    uint32_t state[8] = {1, 2, 3, 4, 5, 6, 7, 8};
    for (int i = 0; i < SIZE; i++) buffer[i] = next_random();
    for (int i = 0; i < 64; i++) round_keys[i] = next_random();
    for (uint32_t i = 0; i < 256; i++) {
        uint32_t value = i;
        for (int bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320u ^ value >> 1 : value >> 1;
        crc_table[i] = value;
    }
    for (int round = 0; round < 24; round++) {
        state[0] ^= crc(buffer + round, SIZE - round) + adler(buffer + round, SIZE - round);
        for (int at = 0; at < SIZE; at += 64) absorb(state, buffer + at);
    }
    printf("%08x %08x\n", state[0], state[7]);
    return 0;
}
