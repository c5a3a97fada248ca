/* Rows of `double m[][SIDE]` parameters: Gaussian elimination, a product, and heat that spreads over a plate. */
#include <stdio.h>
#include <stdlib.h>
#include "random.h"

#define SIDE 160

static void eliminate(int order, double m[][SIDE]) {
    for (int pivot = 0; pivot < order; pivot++)
        for (int row = pivot + 1; row < order; row++) {
            m[row][pivot] /= m[pivot][pivot];
            for (int column = pivot + 1; column < order; column++) m[row][column] -= m[row][pivot] * m[pivot][column];
        }
}

static void add_product(int order, double a[][SIDE], double b[][SIDE], double sum[][SIDE]) {
    for (int row = 0; row < order; row++)
        for (int via = 0; via < order; via++)
            for (int column = 0; column < order; column++) sum[row][column] += a[row][via] * b[via][column];
}

static void spread(int side, double from[][SIDE], double to[][SIDE]) {
    for (int y = 1; y < side - 1; y++)
        for (int x = 1; x < side - 1; x++)
            to[y][x] = 0.25 * (from[y - 1][x] + from[y + 1][x] + from[y][x - 1] + from[y][x + 1]);
}

int main(void) {
    double (*plate)[SIDE] = calloc(SIDE, sizeof *plate), (*spare)[SIDE] = calloc(SIDE, sizeof *spare);
    double (*products)[SIDE] = calloc(SIDE, sizeof *products), total = 0;
    for (int round = 0; round < 150; round++) {
        int side = SIDE - round % 5;
        for (int y = 0; y < side; y++)
            for (int x = 0; x < side; x++) plate[y][x] = next_random() % 100 + (x == y ? 100 * SIDE : 0);
        eliminate(side, plate);
        for (int step = 0; step < 10; step++) {
            spread(side, plate, spare);
            spread(side, spare, plate);
        }
        add_product(side, plate, spare, products);
        total += products[side / 2][side / 3];
    }
    printf("%.17g\n", total);
    return 0;
}
