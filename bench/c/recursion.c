/* Calls and little else: Fibonacci numbers, Takeuchi's function, and queens on a board. */
#include <stdio.h>

#define BOARD 12

static int column_taken[BOARD], rising_taken[2 * BOARD], falling_taken[2 * BOARD];

static int fibonacci(int n) {
    return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
}

static int takeuchi(int x, int y, int z) {
    if (y >= x) return z;
    return takeuchi(takeuchi(x - 1, y, z), takeuchi(y - 1, z, x), takeuchi(z - 1, x, y));
}

static void set_queen(int row, int column, int present) {
    column_taken[column] = rising_taken[row + column] = falling_taken[row - column + BOARD] = present;
}

static int count_placements(int row) {
    int count = 0;
    if (row == BOARD) return 1;
    for (int column = 0; column < BOARD; column++) {
        if (column_taken[column] || rising_taken[row + column] || falling_taken[row - column + BOARD]) continue;
        set_queen(row, column, 1);
        count += count_placements(row + 1);
        set_queen(row, column, 0);
    }
    return count;
}

int main(void) {
    printf("%d %d %d\n", fibonacci(37), takeuchi(30, 20, 10), count_placements(0));
    return 0;
}
