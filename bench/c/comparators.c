/* Small structs by value: a merge sort through a comparator, of a race whose order changes a little each lap. */
#include <stdbool.h>
#include <stdio.h>
#include "random.h"

#define COUNT 20000

typedef struct { int seconds, number; } Runner;
typedef struct { int start, end; } Stretch;
typedef bool (*Precedes)(Runner, Runner);

static Runner runners[COUNT], spare[COUNT];

static bool is_faster(Runner a, Runner b) { return a.seconds < b.seconds; }

static Stretch stretch(int start, int end) { return (Stretch){start, end}; }

static void insertion_sort(Stretch part, Precedes precedes) {
    for (int i = part.start + 1; i < part.end; i++) {
        Runner moved = runners[i];
        int place = i;
        for (; place > part.start && precedes(moved, runners[place - 1]); place--) runners[place] = runners[place - 1];
        runners[place] = moved;
    }
}

static void merge(Stretch left, Stretch right, Precedes precedes) {
    int place = left.start;
    for (int i = left.start; i < left.end; i++) spare[i] = runners[i];
    while (left.start < left.end) {
        bool takes_right = right.start < right.end && precedes(runners[right.start], spare[left.start]);
        runners[place++] = takes_right ? runners[right.start++] : spare[left.start++];
    }
}

static void sort(Stretch part, Precedes precedes) {
    if (part.end - part.start <= 16) {
        insertion_sort(part, precedes);
        return;
    }
    Stretch left = stretch(part.start, (part.start + part.end) / 2), right = stretch(left.end, part.end);
    sort(left, precedes);
    sort(right, precedes);
    merge(left, right, precedes);
}

int main(void) {
    uint32_t checksum = 0;
    for (int i = 0; i < COUNT; i++) runners[i] = (Runner){next_random() % 1000000, i};
    for (int lap = 0; lap < 800; lap++) {
        for (int i = 0; i < COUNT / 100; i++) runners[next_random() % COUNT].seconds += next_random() % 5000;
        sort(stretch(0, COUNT), is_faster);
        checksum = checksum * 31 + runners[lap].number;
    }
    printf("%u\n", checksum);
    return 0;
}
