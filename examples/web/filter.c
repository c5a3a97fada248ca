// Ordered dithering: each pixel rounds up or down by its place in a small pattern, and the eye blends the dots.
#include "filter.h"

static const int PATTERN[4][4] = {
    {0, 8, 2, 10},
    {12, 4, 14, 6},
    {3, 11, 1, 9},
    {15, 7, 13, 5},
};

// It is not in the header, so JavaScript does not see it.
int nearest_shade(int value, int steps, int threshold) {
    int step = (value * steps + threshold) / 255;
    return step * 255 / steps;
}

void dither(unsigned char *pixels, int width, int height, int shades) {
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            unsigned char *pixel = pixels + 4 * (y * width + x);
            int threshold = 16 * PATTERN[y % 4][x % 4] + 8;
            for (int colour = 0; colour < 3; colour++)
                pixel[colour] = nearest_shade(pixel[colour], shades - 1, threshold);
        }
    }
}
