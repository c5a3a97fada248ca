#include <stdio.h>
#include "numbers.h"

int main(void) {
    int count, numbers[8];
    scanf("%d", &count);
    for (int i = 0; i < count; i++) scanf("%d", &numbers[i]);
    if (count == 0) puts("no numbers");
    else printf("sum: %d\nlargest: %d\n", sum(numbers, count), largest(numbers, count));
    return 0;
}
