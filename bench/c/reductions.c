/* Statistics of sensor readings: sums, parities and masks over integers of each width. */
#include <stdio.h>
#include "random.h"

#define COUNT 4000

static uint8_t levels[COUNT];
static int32_t readings[COUNT];
static uint64_t stamps[COUNT];

static uint32_t sum_of_levels(const uint8_t *values, int count) {
    uint32_t sum = 0;
    for (int i = 0; i < count; i++) sum += values[i];
    return sum;
}

static int count_above(const int32_t *values, int count, int32_t threshold) {
    int found = 0;
    for (int i = 0; i < count; i++)
        if (values[i] > threshold) found++;
    return found;
}

static uint32_t varying_bits(const int32_t *values, int count) {
    uint32_t in_any = 0, in_all = ~0u;
    for (const int32_t *value = values; value != values + count; value++) {
        in_any |= *value;
        in_all &= *value;
    }
    return in_any ^ in_all;
}

static uint64_t parity(const uint64_t *values, int count) {
    uint64_t bits = 0;
    for (int i = 0; i < count; i++) bits ^= values[i];
    return bits;
}

int main(void) {
    for (int i = 0; i < COUNT; i++) {
        levels[i] = next_random();
        readings[i] = next_random() % 100000;
        stamps[i] = (uint64_t)next_random() << 20;
    }
    uint64_t checksum = 0;
    for (int round = 0; round < 60000; round++) {
        int count = COUNT - round % 50;
        readings[round % COUNT] += round;
        checksum += sum_of_levels(levels, count) + count_above(readings, count, round);
        checksum += varying_bits(readings, count) + parity(stamps, count);
    }
    printf("%llu\n", (unsigned long long)checksum);
    return 0;
}
