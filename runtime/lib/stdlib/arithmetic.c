/* Integer arithmetic. */
#include <inttypes.h>
#include <stdlib.h>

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
