/* Places eight queens so that none attacks another, by backtracking. */
#include <stdio.h>
#include <stdlib.h>

#define SIZE 8

static int column_of[SIZE];
static int solutions;

static int is_safe(int row, int column) {
    for (int above = 0; above < row; above++)
        if (column_of[above] == column || abs(column_of[above] - column) == row - above) return 0;
    return 1;
}

static void print_board(void) {
    for (int row = 0; row < SIZE; row++)
        for (int column = 0; column < SIZE; column++)
            printf("%c%c", column == column_of[row] ? 'Q' : '.', column == SIZE - 1 ? '\n' : ' ');
}

static void place(int row) {
    if (row == SIZE) {
        if (++solutions == 1) print_board();
        return;
    }
    for (int column = 0; column < SIZE; column++) {
        if (!is_safe(row, column)) continue;
        column_of[row] = column;
        place(row + 1);
    }
}

int main(void) {
    place(0);
    printf("%d solutions\n", solutions);
    return 0;
}
