/* Conway's game of life on a grid with a dead border. */
#include <stdio.h>
#include "random.h"

#define SIDE 256
#define GENERATIONS 1500

typedef unsigned char Grid[SIDE + 2][SIDE + 2];

static Grid grids[2];

static void step(Grid from, Grid to) {
    for (int y = 1; y <= SIDE; y++)
        for (int x = 1; x <= SIDE; x++) {
            int around = -from[y][x];
            for (int dy = -1; dy <= 1; dy++)
                for (int dx = -1; dx <= 1; dx++) around += from[y + dy][x + dx];
            to[y][x] = around == 3 || (around == 2 && from[y][x]);
        }
}

static int population(Grid grid) {
    int count = 0;
    for (int y = 1; y <= SIDE; y++)
        for (int x = 1; x <= SIDE; x++) count += grid[y][x];
    return count;
}

int main(void) {
    int total = 0;
    for (int y = 1; y <= SIDE; y++)
        for (int x = 1; x <= SIDE; x++) grids[0][y][x] = next_random() % 3 == 0;
    for (int generation = 0; generation < GENERATIONS; generation++) {
        step(grids[generation % 2], grids[1 - generation % 2]);
        total += population(grids[1 - generation % 2]);
    }
    printf("%d\n", total);
    return 0;
}
