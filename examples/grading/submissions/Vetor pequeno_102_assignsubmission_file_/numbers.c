#include "numbers.h"

int sum(const int *numbers, int count) {
    return count == 0 ? 0 : numbers[0] + sum(numbers + 1, count - 1);
}

int largest(const int *numbers, int count) {
    if (count == 1) return numbers[0];
    int rest = largest(numbers + 1, count - 1);
    return numbers[0] > rest ? numbers[0] : rest;
}
