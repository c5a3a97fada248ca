/* Levels of an image: brightening with a clamp, the darker of two layers, and the range of a histogram. */
#include <stdio.h>
#include "random.h"

#define COUNT 8192

static uint8_t photograph[COUNT], layer[COUNT];
static int32_t heights[COUNT];

static int clamp(int value, int lowest, int highest) {
    return value < lowest ? lowest : value > highest ? highest : value;
}

static void brighten(uint8_t *to, const uint8_t *from, int count, int amount) {
    for (int i = 0; i < count; i++) to[i] = clamp(from[i] + amount, 0, 255);
}

static void darken(uint8_t *to, const uint8_t *other, int count) {
    for (int i = 0; i < count; i++) to[i] = other[i] < to[i] ? other[i] : to[i];
}

static int32_t range(const int32_t *values, int count) {
    int32_t least = values[0], greatest = values[0];
    for (int i = 1; i < count; i++) {
        if (values[i] < least) least = values[i];
        if (values[i] > greatest) greatest = values[i];
    }
    return greatest - least;
}

int main(void) {
    for (int i = 0; i < COUNT; i++) photograph[i] = next_random();
    uint32_t checksum = 0;
    for (int round = 0; round < 25000; round++) {
        int count = COUNT - 1 - round % 40;
        brighten(layer, photograph, count, round % 200 - 100);
        darken(layer, photograph + 1, count);
        heights[next_random() % COUNT] += layer[round % count] - 128;
        checksum = checksum * 3 + range(heights, count);
    }
    printf("%u\n", checksum);
    return 0;
}
