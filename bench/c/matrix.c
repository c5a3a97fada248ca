/* Multiplies two matrices, then solves a system with their product by Gaussian elimination. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include "random.h"

#define ORDER 360
#define ROUNDS 8

typedef struct {
    int order;
    double **rows;
} Matrix;

static Matrix random_matrix(int order) {
    Matrix matrix = {order, malloc(order * sizeof(double *))};
    for (int i = 0; i < order; i++) {
        matrix.rows[i] = malloc(order * sizeof(double));
        for (int j = 0; j < order; j++) matrix.rows[i][j] = next_random() % 2000 / 1000.0 - 1;
    }
    return matrix;
}

static void add_product(Matrix *sum, const Matrix *a, const Matrix *b) {
    for (int i = 0; i < a->order; i++)
        for (int k = 0; k < a->order; k++) {
            double factor = a->rows[i][k];
            for (int j = 0; j < a->order; j++) sum->rows[i][j] += factor * b->rows[k][j];
        }
}

/* Leaves the matrix triangular. */
static void eliminate(Matrix *matrix) {
    double **rows = matrix->rows;
    for (int k = 0; k < matrix->order; k++) {
        int best = k;
        for (int i = k + 1; i < matrix->order; i++)
            if (fabs(rows[i][k]) > fabs(rows[best][k])) best = i;
        double *pivot = rows[best];
        rows[best] = rows[k];
        rows[k] = pivot;
        for (int i = k + 1; i < matrix->order; i++) {
            double factor = rows[i][k] / pivot[k];
            for (int j = k; j < matrix->order; j++) rows[i][j] -= factor * pivot[j];
        }
    }
}

/* The sum of the unknowns, when each equation of a triangular matrix equals 1. */
static double solve(const Matrix *matrix) {
    double unknowns[ORDER], sum = 0;
    for (int i = matrix->order - 1; i >= 0; i--) {
        double rest = 1;
        for (int j = i + 1; j < matrix->order; j++) rest -= matrix->rows[i][j] * unknowns[j];
        unknowns[i] = rest / matrix->rows[i][i];
        sum += unknowns[i];
    }
    return sum;
}

int main(void) {
    Matrix a = random_matrix(ORDER), b = random_matrix(ORDER), sum = random_matrix(ORDER);
    for (int round = 0; round < ROUNDS; round++) {
        add_product(&sum, &a, &b);
        eliminate(&sum);
        printf("%.6f\n", solve(&sum));
    }
    return 0;
}
