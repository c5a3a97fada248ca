/* Loops written the other way about: counting down, and with the bound on the left of the test. */
#include <stdio.h>
#include "random.h"

#define COUNT 3000

static uint32_t stock[COUNT + 1], delivered[COUNT], sold[COUNT];

static void deliver(uint32_t *to, const uint32_t *from, int count) {
    for (int i = count - 1; i >= 0; i--) to[i] += from[i];
}

static void sell(uint32_t *to, const uint32_t *from, int count) {
    for (int i = 0; count > i; i++) to[i] -= from[i] >> 1;
}

static void age(uint32_t *values, int count) {
    for (int i = count; i > 0; i--) values[i] = values[i - 1] + 1;
}

static void scramble(uint32_t *values, unsigned count, uint32_t key) {
    while (count--) *values++ ^= key;
}

int main(void) {
    for (int i = 0; i < COUNT; i++) {
        delivered[i] = next_random() % 100;
        sold[i] = next_random() % 200;
    }
    for (int round = 0; round < 70000; round++) {
        int count = COUNT - round % 30;
        deliver(stock, delivered, count);
        sell(stock, sold, count);
        age(stock, count);
        scramble(stock, count, round);
    }
    uint32_t checksum = 0;
    for (int i = 0; i <= COUNT; i++) checksum = checksum * 31 + stock[i];
    printf("%u\n", checksum);
    return 0;
}
