/* Counts the walks through a graph by powers of its matrix: integer products of a small, constant order. */
#include <stdio.h>
#include <string.h>
#include "random.h"

#define ORDER 32

typedef uint32_t Matrix[ORDER][ORDER];

static void multiply(Matrix a, Matrix b, Matrix product) {
    for (int row = 0; row < ORDER; row++)
        for (int column = 0; column < ORDER; column++) {
            product[row][column] = 0;
            for (int via = 0; via < ORDER; via++) product[row][column] += a[row][via] * b[via][column];
        }
}

int main(void) {
    static Matrix edges, walks, longer;
    uint32_t checksum = 0;
    for (int graph = 0; graph < 600; graph++) {
        for (int from = 0; from < ORDER; from++)
            for (int to = 0; to < ORDER; to++) walks[from][to] = edges[from][to] = next_random() % 4 == 0;
        for (int length = 2; length <= 20; length++) {
            multiply(walks, edges, longer);
            memcpy(walks, longer, sizeof walks);
        }
        for (int node = 0; node < ORDER; node++) checksum = checksum * 31 + walks[node][node];
    }
    printf("%u\n", checksum);
    return 0;
}
