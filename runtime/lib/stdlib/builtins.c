/* Those of gcc's `__builtin_` functions that a macro cannot give without evaluating an argument twice. */
#include <alloca.h>
#include <builtins.h>

void *alloca(size_t size) {
  __builtin_fail("BAD_CALL", "`alloca` cannot be called through a pointer", "`alloca` não pode ser chamada por um ponteiro");
}

inline int __builtin_isinf_sign(double x) { return (x == __builtin_inf()) - (x == -__builtin_inf()); }

inline int __builtin_isunordered(double a, double b) { return a != a || b != b; }

inline int __builtin_ffsll(long long x) { return x ? __builtin_ctzll(x) + 1 : 0; }

inline int __builtin_clrsbll(long long x) { return __builtin_clzll(x ^ x >> 63) - 1; }

inline unsigned short __builtin_bswap16(unsigned short x) { return x << 8 | x >> 8; }

inline unsigned __builtin_bswap32(unsigned x) { return x << 24 | (x & 0xff00) << 8 | (x >> 8 & 0xff00) | x >> 24; }

inline unsigned long __builtin_bswap64(unsigned long x) {
  return (unsigned long)__builtin_bswap32(x) << 32 | __builtin_bswap32(x >> 32);
}

/* Works with signs and magnitudes, and stores the low bits of the exact result. */
inline _Bool __builtin_overflows(char operation, unsigned long a, _Bool is_a_signed, unsigned long b, _Bool is_b_signed,
                                 void *result, unsigned size, _Bool is_signed) {
  _Bool is_negative = is_a_signed && (long)a < 0, is_b_negative = is_b_signed && (long)b < 0, is_huge = 0;
  unsigned long first = is_negative ? -a : a, second = is_b_negative ? -b : b, magnitude;
  if (operation == '*') {
    magnitude = first * second;
    is_huge = (first | second) >> 32 && first && magnitude / first != second;
    is_negative ^= is_b_negative;
  } else if (is_negative == (is_b_negative ^ (operation == '-'))) {
    magnitude = first + second;
    is_huge = magnitude < first;
  } else {
    magnitude = first < second ? second - first : first - second;
    is_negative ^= first < second;
  }
  unsigned long value = is_negative ? -magnitude : magnitude, greatest = -1UL >> (64 - 8 * size + is_signed);
  if (size == 1) *(char *)result = value;
  else if (size == 2) *(short *)result = value;
  else if (size == 4) *(int *)result = value;
  else *(long *)result = value;
  return is_huge || magnitude > (!is_negative ? greatest : is_signed ? greatest + 1 : 0);
}
