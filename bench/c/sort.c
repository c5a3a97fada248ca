/* Quicksort, merge sort and heapsort of the same numbers. */
#include <stdio.h>
#include <string.h>
#include "random.h"

#define COUNT 1000000

static int original[COUNT], items[COUNT], spare[COUNT];

static void swap(int *a, int *b) {
    int held = *a;
    *a = *b;
    *b = held;
}

static void insertion_sort(int *a, int count) {
    for (int i = 1; i < count; i++) {
        int item = a[i], j = i;
        for (; j > 0 && a[j - 1] > item; j--) a[j] = a[j - 1];
        a[j] = item;
    }
}

static void quicksort(int *a, int count) {
    while (count > 16) {
        int pivot = a[count / 2], i = 0, j = count - 1;
        while (i <= j) {
            while (a[i] < pivot) i++;
            while (a[j] > pivot) j--;
            if (i <= j) swap(&a[i++], &a[j--]);
        }
        quicksort(a, j + 1);
        a += i;
        count -= i;
    }
    insertion_sort(a, count);
}

static void merge_sort(int *a, int count) {
    int half = count / 2, i = 0, j = half, k = 0;
    if (count < 2) return;
    merge_sort(a, half);
    merge_sort(a + half, count - half);
    while (i < half && j < count) spare[k++] = a[i] <= a[j] ? a[i++] : a[j++];
    while (i < half) spare[k++] = a[i++];
    for (i = 0; i < k; i++) a[i] = spare[i];
}

static void sift_down(int *a, int parent, int count) {
    for (int child = 2 * parent + 1; child < count; child = 2 * parent + 1) {
        if (child + 1 < count && a[child + 1] > a[child]) child++;
        if (a[parent] >= a[child]) return;
        swap(&a[parent], &a[child]);
        parent = child;
    }
}

static void heap_sort(int *a, int count) {
    for (int i = count / 2 - 1; i >= 0; i--) sift_down(a, i, count);
    for (int end = count - 1; end > 0; end--) {
        swap(&a[0], &a[end]);
        sift_down(a, 0, end);
    }
}

static void try_sort(const char *name, void (*sort)(int *, int)) {
    uint32_t checksum = 0;
    memcpy(items, original, sizeof items);
    sort(items, COUNT);
    for (int i = 0; i < COUNT; i++) checksum = checksum * 31 + (uint32_t)items[i];
    printf("%s %u\n", name, checksum);
}

int main(void) {
    for (int i = 0; i < COUNT; i++) original[i] = (int)(next_random() >> 1);
    try_sort("quick", quicksort);
    try_sort("merge", merge_sort);
    try_sort("heap", heap_sort);
    return 0;
}
