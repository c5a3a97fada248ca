/* The special functions, and the others that C99 added. */
#include "accuracy.h"

int main(void) {
  for (int sample = 0; sample < 2500; sample++) {
    double x = any_double();
    double y = any_double();
    WIDE_UNARY(asinh), WIDE_UNARY(acosh), WIDE_UNARY(atanh), WIDE_UNARY(exp10);
    WIDE_UNARY(erf), WIDE_UNARY(erfc), WIDE_UNARY(tgamma);
    /* Its zeros on the negative side lie here, and it has only an absolute accuracy beside them. */
    if (x > -2 || x < -10) WIDE_UNARY(lgamma);
    BINARY(fdim);
  }
  return 0;
}
