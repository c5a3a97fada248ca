/* Shortest paths: Dijkstra's method over a binary heap of structs, and Floyd and Warshall's over a matrix. */
#include <stdio.h>
#include <stdlib.h>
#include "random.h"

#define VERTICES 40000
#define DEGREE 6
#define DENSE 420
#define FAR 1000000000

typedef struct { int vertex, distance; } Entry;
typedef struct { Entry *entries; int count; } Heap;
typedef struct Edge { int target, length; struct Edge *next; } Edge;

static Edge *edges[VERTICES];
static int distance[VERTICES], between[DENSE][DENSE];

static void swap(Entry *a, Entry *b) {
    Entry held = *a;
    *a = *b;
    *b = held;
}

static void push(Heap *heap, Entry entry) {
    int at = heap->count++;
    heap->entries[at] = entry;
    for (; at > 0 && heap->entries[(at - 1) / 2].distance > heap->entries[at].distance; at = (at - 1) / 2)
        swap(&heap->entries[at], &heap->entries[(at - 1) / 2]);
}

static Entry pop(Heap *heap) {
    Entry top = heap->entries[0];
    heap->entries[0] = heap->entries[--heap->count];
    for (int at = 0, child; (child = 2 * at + 1) < heap->count; at = child) {
        if (child + 1 < heap->count && heap->entries[child + 1].distance < heap->entries[child].distance) child++;
        if (heap->entries[at].distance <= heap->entries[child].distance) break;
        swap(&heap->entries[at], &heap->entries[child]);
    }
    return top;
}

static long long search(Heap *heap, int source) {
    long long total = 0;
    for (int v = 0; v < VERTICES; v++) distance[v] = FAR;
    push(heap, (Entry){source, distance[source] = 0});
    while (heap->count > 0) {
        Entry near = pop(heap);
        if (near.distance > distance[near.vertex]) continue;
        total += near.distance;
        for (Edge *edge = edges[near.vertex]; edge; edge = edge->next)
            if (near.distance + edge->length < distance[edge->target])
                push(heap, (Entry){edge->target, distance[edge->target] = near.distance + edge->length});
    }
    return total;
}

static long long all_pairs(void) {
    long long total = 0;
    for (int i = 0; i < DENSE; i++)
        for (int j = 0; j < DENSE; j++) between[i][j] = 1 + next_random() % 10000;
    for (int k = 0; k < DENSE; k++)
        for (int i = 0; i < DENSE; i++)
            for (int j = 0; j < DENSE; j++)
                if (between[i][k] + between[k][j] < between[i][j]) between[i][j] = between[i][k] + between[k][j];
    for (int i = 0; i < DENSE; i++)
        for (int j = 0; j < DENSE; j++) total += between[i][j];
    return total;
}

int main(void) {
    Heap heap = {malloc(VERTICES * DEGREE * sizeof(Entry)), 0};
    long long total = 0;
    for (int i = 0; i < VERTICES * DEGREE; i++) {
        Edge *edge = malloc(sizeof *edge);
        edge->target = next_random() % VERTICES;
        edge->length = 1 + next_random() % 100;
        edge->next = edges[i / DEGREE];
        edges[i / DEGREE] = edge;
    }
    for (int source = 0; source < 20; source++) total += search(&heap, source);
    printf("%lld %lld\n", total, all_pairs());
    return 0;
}
