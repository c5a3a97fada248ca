/* Edit distance and substring search over strands of DNA. */
#include <stdio.h>
#include <string.h>
#include "random.h"

#define STRAND 1500
#define GENOME 300000
#define ROUNDS 50

static char genome[GENOME + 1];

static void fill(char *strand, int length) {
    for (int i = 0; i < length; i++) strand[i] = "ACGT"[next_random() >> 30];
    strand[length] = '\0';
}

static int least(int a, int b) {
    return a < b ? a : b;
}

static int edit_distance(const char *a, const char *b) {
    static int rows[2][STRAND + 1];
    int height = (int)strlen(a), width = (int)strlen(b);
    for (int j = 0; j <= width; j++) rows[0][j] = j;
    for (int i = 1; i <= height; i++) {
        int *row = rows[i & 1], *above = rows[(i - 1) & 1];
        row[0] = i;
        for (int j = 1; j <= width; j++)
            row[j] = least(least(row[j - 1], above[j]) + 1, above[j - 1] + (a[i - 1] != b[j - 1]));
    }
    return rows[height & 1][width];
}

/* Knuth, Morris and Pratt's search. */
static int count_matches(const char *text, const char *pattern) {
    int border[16] = {0}, matched = 0, count = 0;
    for (int i = 1, k = 0; pattern[i]; i++) {
        while (k > 0 && pattern[i] != pattern[k]) k = border[k - 1];
        if (pattern[i] == pattern[k]) k++;
        border[i] = k;
    }
    for (; *text; text++) {
        while (matched > 0 && *text != pattern[matched]) matched = border[matched - 1];
        if (*text == pattern[matched]) matched++;
        if (pattern[matched] == '\0') count++;
    }
    return count;
}

int main(void) {
    char a[STRAND + 1], b[STRAND + 1], pattern[8];
    int edits = 0, matches = 0;
    fill(genome, GENOME);
    for (int round = 0; round < ROUNDS; round++) {
        fill(a, STRAND);
        fill(b, STRAND - round);
        fill(pattern, 3 + round % 5);
        edits += edit_distance(a, b);
        matches += count_matches(genome, pattern);
    }
    printf("%d edits, %d matches\n", edits, matches);
    return 0;
}
