/* Inner products: integer matrices multiplied in the textbook order, and a blur of an image. */
#include <stdio.h>
#include <stdlib.h>
#include "random.h"

#define ORDER 300
#define SIDE 1000

static void multiply(int n, const int *a, const int *b, int *product) {
    for (int i = 0; i < n; i++)
        for (int j = 0; j < n; j++) {
            int sum = 0;
            for (int k = 0; k < n; k++) sum += a[i * n + k] * b[k * n + j];
            product[i * n + j] = sum & 255;
        }
}

static int dot(int count, const int *a, const int *b) {
    int sum = 0;
    for (int i = 0; i < count; i++) sum += a[i] * b[i];
    return sum & 0xffff;
}

static void blur(int side, const unsigned char *from, unsigned char *to) {
    static const int weights[3][3] = {{1, 2, 1}, {2, 4, 2}, {1, 2, 1}};
    for (int y = 1; y < side - 1; y++)
        for (int x = 1; x < side - 1; x++) {
            int sum = 0;
            for (int dy = -1; dy <= 1; dy++)
                for (int dx = -1; dx <= 1; dx++) sum += weights[dy + 1][dx + 1] * from[(y + dy) * side + x + dx];
            to[y * side + x] = sum / 16;
        }
}

int main(void) {
    int *a = malloc(3 * ORDER * ORDER * sizeof *a), *b = a + ORDER * ORDER, *c = b + ORDER * ORDER, total = 0;
    unsigned char *image = calloc(2, SIDE * SIDE), *spare = image + SIDE * SIDE;
    for (int i = 0; i < 2 * ORDER * ORDER; i++) a[i] = next_random() % 100;
    for (int i = 0; i < SIDE * SIDE; i++) image[i] = next_random();
    for (int round = 0; round < 3; round++) {
        multiply(ORDER, a, b, c);
        multiply(ORDER - round, c, b, a);
    }
    for (int shift = 0; shift < 4000; shift++) total += dot(20000, a + shift, c);
    for (int round = 0; round < 12; round++) {
        blur(SIDE, image, spare);
        blur(SIDE - round, spare, image);
    }
    printf("%d %d\n", total, image[SIDE * SIDE / 2 + 77]);
    return 0;
}
