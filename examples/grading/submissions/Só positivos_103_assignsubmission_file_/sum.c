#include <stdio.h>

int main(void) {
    int count, sum = 0, largest = 0;
    scanf("%d", &count);
    if (count == 0) {
        puts("no numbers");
        return 0;
    }
    for (int i = 0; i < count; i++) {
        int number;
        scanf("%d", &number);
        sum += number;
        if (number > largest) largest = number;
    }
    printf("sum: %d\nlargest: %d\n", sum, largest);
    return 0;
}
