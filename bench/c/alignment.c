/* Dynamic programming: edit distances between random words, and a knapsack. */
#include <stdio.h>
#include "random.h"

#define LENGTH 1200
#define CAPACITY 50000

static int distances[LENGTH + 1][LENGTH + 1];
static long long best[CAPACITY + 1];

static int least(int a, int b) { return a < b ? a : b; }

static int edit_distance(const char *a, const char *b, int length) {
    for (int i = 0; i <= length; i++) distances[i][0] = distances[0][i] = i;
    for (int i = 1; i <= length; i++)
        for (int j = 1; j <= length; j++) {
            int changed = distances[i - 1][j - 1] + (a[i - 1] != b[j - 1]);
            distances[i][j] = least(changed, least(distances[i - 1][j], distances[i][j - 1]) + 1);
        }
    return distances[length][length];
}

static void offer(int weight, int worth) {
    for (int room = CAPACITY; room >= weight; room--)
        if (best[room - weight] + worth > best[room]) best[room] = best[room - weight] + worth;
}

int main(void) {
    char a[LENGTH], b[LENGTH];
    int total = 0;
    for (int round = 0; round < 50; round++) {
        for (int i = 0; i < LENGTH; i++) {
            a[i] = "acgt"[next_random() % 4];
            b[i] = "acgt"[next_random() % 4];
        }
        total += edit_distance(a, b, LENGTH);
    }
    for (int item = 0; item < 2500; item++) {
        int weight = 1 + next_random() % 900;
        offer(weight, next_random() % 5000);
    }
    printf("%d %lld\n", total, best[CAPACITY]);
    return 0;
}
