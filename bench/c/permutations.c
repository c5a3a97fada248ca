/* For every order of a pile of pancakes, counts the flips that bring the smallest to the top. */
#include <stdio.h>

#define PILE 10

static void reverse(int *first, int *last) {
    for (; first < last; first++, last--) {
        int held = *first;
        *first = *last;
        *last = held;
    }
}

/* Steps to the next order in the dictionary, and tells whether there was one. */
static int next_permutation(int *items, int count) {
    int i = count - 2, j = count - 1;
    while (i >= 0 && items[i] > items[i + 1]) i--;
    if (i < 0) return 0;
    while (items[j] < items[i]) j--;
    int held = items[i];
    items[i] = items[j];
    items[j] = held;
    reverse(items + i + 1, items + count - 1);
    return 1;
}

static int count_flips(const int *order, int count) {
    int pile[PILE], flips = 0;
    for (int i = 0; i < count; i++) pile[i] = order[i];
    for (; pile[0] != 0; flips++) reverse(pile, pile + pile[0]);
    return flips;
}

int main(void) {
    for (int count = 7; count <= PILE; count++) {
        int order[PILE], most = 0, total = 0;
        for (int i = 0; i < count; i++) order[i] = i;
        do {
            int flips = count_flips(order, count);
            if (flips > most) most = flips;
            total += flips;
        } while (next_permutation(order, count));
        printf("%d pancakes: at most %d flips, %d in all\n", count, most, total);
    }
    return 0;
}
