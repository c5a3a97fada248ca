#include <stdio.h>

int main(void) {
    int option = 1;
    while (option != 99) {
        puts("1 to add a number, 99 to leave");
        scanf("%d", &option);
    }
    return 0;
}
