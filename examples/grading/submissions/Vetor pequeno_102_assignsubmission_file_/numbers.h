int sum(const int *numbers, int count);
int largest(const int *numbers, int count);
