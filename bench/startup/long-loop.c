/* Seconds of work in one loop of main, which an engine never swaps for its optimised code. */
#include <stdio.h>

int main(void) {
    unsigned counts[256] = {0}, state = 1, checksum = 0;
    for (unsigned i = 0; i < 2000000000u; i++) {
        state = state * 1664525u + 1013904223u;
        counts[state >> 24] += i & 7;
        checksum += state >> 7 ^ i;
    }
    printf("%u %u\n", checksum, counts[checksum % 256]);
    return 0;
}
