/* Integer arithmetic. */
#include <inttypes.h>
#include <stdlib.h>
#include <strings.h>

inline int abs(int value) { return value < 0 ? -value : value; }
inline long labs(long value) { return value < 0 ? -value : value; }
inline long long llabs(long long value) { return labs(value); }
inline intmax_t imaxabs(intmax_t value) { return labs(value); }

ldiv_t ldiv(long dividend, long divisor) {
  if (divisor == 0) __builtin_fail("DIVISION_BY_ZERO", "division by zero", "divisão por zero");
  return (ldiv_t){dividend / divisor, dividend % divisor};
}

div_t div(int dividend, int divisor) {
  ldiv_t wide = ldiv(dividend, divisor);
  return (div_t){wide.quot, wide.rem};
}

lldiv_t lldiv(long long dividend, long long divisor) {
  ldiv_t result = ldiv(dividend, divisor);
  return (lldiv_t){result.quot, result.rem};
}

imaxdiv_t imaxdiv(intmax_t dividend, intmax_t divisor) {
  ldiv_t result = ldiv(dividend, divisor);
  return (imaxdiv_t){result.quot, result.rem};
}

inline int ffsl(long value) { return value ? __builtin_ctzll(value) + 1 : 0; }
inline int ffsll(long long value) { return ffsl(value); }
inline int ffs(int value) { return ffsl(value); }
