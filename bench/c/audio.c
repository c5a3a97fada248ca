/* Sound in 16-bit samples: a filter and a correlation, whose products widen, and a mix that narrows again. */
#include <stdio.h>
#include "random.h"

#define SAMPLES 4096
#define TAPS 48

static int16_t voice[SAMPLES + TAPS], filtered[SAMPLES], taps[TAPS];

static int32_t dot(const int16_t *a, const int16_t *b, int count) {
    int32_t sum = 0;
    for (int i = 0; i < count; i++) sum += a[i] * b[i];
    return sum;
}

static void filter(int16_t *to, const int16_t *from, int count) {
    for (int i = 0; i < count; i++) to[i] = dot(from + i, taps, TAPS) >> 12;
}

static void mix(int16_t *to, const int16_t *other, int count, int share) {
    for (int i = 0; i < count; i++) to[i] = (to[i] * (256 - share) + other[i] * share) >> 8;
}

int main(void) {
    for (int i = 0; i < TAPS; i++) taps[i] = next_random() % 128;
    uint32_t checksum = 0;
    for (int round = 0; round < 2000; round++) {
        for (int i = round % 8; i < SAMPLES + TAPS; i += 8) voice[i] = (int)(next_random() % 1024) - 512;
        filter(filtered, voice, SAMPLES);
        for (int lag = 0; lag < 32; lag++) checksum += dot(voice + lag, filtered, SAMPLES - lag);
        mix(voice, filtered, SAMPLES, round % 64);
    }
    printf("%u\n", checksum);
    return 0;
}
