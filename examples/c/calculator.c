/* Evaluates one expression a line, by recursive descent. An error leaves the descent with longjmp. */
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>

static char *cursor;
static jmp_buf on_error;

static double sum(void);

static int accept(char symbol) {
    while (*cursor == ' ') cursor++;
    if (*cursor != symbol) return 0;
    cursor++;
    return 1;
}

static double factor(void) {
    if (accept('-')) return -factor();
    if (accept('(')) {
        double value = sum();
        if (!accept(')')) longjmp(on_error, 1);
        return value;
    }
    char *start = cursor;
    double value = strtod(start, &cursor);
    if (cursor == start) longjmp(on_error, 1);
    return value;
}

static double product(void) {
    double value = factor();
    for (;;) {
        if (accept('*')) value *= factor();
        else if (accept('/')) value /= factor();
        else return value;
    }
}

static double sum(void) {
    double value = product();
    for (;;) {
        if (accept('+')) value += product();
        else if (accept('-')) value -= product();
        else return value;
    }
}

int main(void) {
    static char line[256];
    while ((cursor = fgets(line, sizeof line, stdin)) != NULL) {
        if (setjmp(on_error)) {
            printf("error at column %d\n", (int) (cursor - line) + 1);
            continue;
        }
        double value = sum();
        if (!accept('\n') && *cursor != '\0') longjmp(on_error, 1);
        printf("%g\n", value);
    }
    return 0;
}
