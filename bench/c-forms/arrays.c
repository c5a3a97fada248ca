/* Powers of a matrix, in arrays whose lengths are variables or, with -DPLAIN, constants. */
#include <stdio.h>

#ifdef PLAIN
#define LENGTH 120
#else
#define LENGTH size
#endif

volatile int given_size = 120;

static void multiply(int size, double left[LENGTH][LENGTH], double right[LENGTH][LENGTH]) {
    for (int row = 0; row < size; row++) {
        double sums[LENGTH];
        for (int column = 0; column < size; column++) sums[column] = 0;
        for (int inner = 0; inner < size; inner++)
            for (int column = 0; column < size; column++) sums[column] += left[row][inner] * right[inner][column];
        for (int column = 0; column < size; column++) left[row][column] = sums[column];
    }
}

int main(void) {
    int size = given_size;
    double power[LENGTH][LENGTH], step[LENGTH][LENGTH];
    for (int row = 0; row < size; row++)
        for (int column = 0; column < size; column++) {
            power[row][column] = row == column;
            step[row][column] = (1 + (row * 7 + column * 3) % 5) / (3.0 * size);
        }
    for (int round = 0; round < 600; round++) multiply(size, power, step);
    printf("%.9f\n", power[3][5]);
    return 0;
}
