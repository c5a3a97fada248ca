/* Division and remainders on 64-bit integers: modular powers, greatest common divisors, digits and Collatz chains. */
#include <stdio.h>

#define MODULUS 1000000007LL

static long long power(long long base, long long exponent) {
    long long result = 1;
    for (; exponent > 0; exponent /= 2, base = base * base % MODULUS)
        if (exponent % 2 == 1) result = result * base % MODULUS;
    return result;
}

static int gcd(int a, int b) { return b == 0 ? a : gcd(b, a % b); }

static int digit_sum(long long n) {
    int sum = 0;
    for (; n != 0; n /= 10) sum += n % 10;
    return sum;
}

static int chain_length(long long n) {
    int length = 1;
    for (; n != 1; length++) n = n % 2 == 0 ? n / 2 : 3 * n + 1;
    return length;
}

int main(void) {
    long long total = 0;
    int longest = 0;
    for (int n = 1; n < 400000; n++) {
        long long inverse = power(n, MODULUS - 2);
        int length = chain_length(n);
        total += digit_sum(inverse) + gcd((int)inverse, n);
        if (length > longest) longest = length;
    }
    printf("%lld %d\n", total, longest);
    return 0;
}
