/* A nest of loops whose bounds and choices come from a constant struct: a weighted window slides over a picture. */
#include <stdbool.h>
#include <stdio.h>
#include "random.h"

#define WIDTH 64
#define HEIGHT 48
#define CHANNELS 4
#define WINDOW 3

typedef struct {
    int width, height, channels, window, stride, shift;
    bool wraps, rectifies;
} Settings;

static const Settings SETTINGS = {WIDTH, HEIGHT, CHANNELS, WINDOW, .stride = 1, .shift = 6, .rectifies = true};

static int8_t picture[WIDTH * HEIGHT * CHANNELS], weights[WINDOW * WINDOW * CHANNELS];
static int32_t features[WIDTH * HEIGHT * CHANNELS];

static int offset(const Settings *settings, int y, int x, int channel) {
    if (settings->wraps) {
        y %= settings->height;
        x %= settings->width;
    }
    return (y * settings->width + x) * settings->channels + channel;
}

static void slide(const Settings *settings, const int8_t *from, int32_t *to) {
    int margin = settings->wraps ? 0 : settings->window - 1;
    for (int y = 0; y < settings->height - margin; y += settings->stride)
        for (int x = 0; x < settings->width - margin; x += settings->stride)
            for (int channel = 0; channel < settings->channels; channel++) {
                int32_t sum = 0;
                for (int down = 0; down < settings->window; down++)
                    for (int across = 0; across < settings->window; across++) {
                        int8_t weight = weights[(down * settings->window + across) * settings->channels + channel];
                        sum += weight * from[offset(settings, y + down, x + across, channel)];
                    }
                if (settings->rectifies && sum < 0) sum = 0;
                to[offset(settings, y, x, channel)] = sum >> settings->shift;
            }
}

int main(void) {
    for (size_t i = 0; i < sizeof picture; i++) picture[i] = next_random();
    uint32_t checksum = 0;
    for (int round = 0; round < 2500; round++) {
        weights[round % sizeof weights] = next_random();
        slide(&SETTINGS, picture, features);
        for (int i = 0; i < 16; i++) checksum = checksum * 31 + features[next_random() % sizeof picture];
    }
    printf("%u\n", checksum);
    return 0;
}
