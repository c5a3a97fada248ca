/* The elementary functions. */
#include "accuracy.h"

int main(void) {
  for (int sample = 0; sample < 2500; sample++) {
    double x = any_double();
    double y = any_double();
    UNARY(sin), UNARY(cos), UNARY(tan), UNARY(asin), UNARY(acos), UNARY(atan), BINARY(atan2);
    UNARY(exp), UNARY(exp2), UNARY(expm1), UNARY(log), UNARY(log2), UNARY(log1p), BINARY(pow);
    WIDE_UNARY(log10), WIDE_UNARY(sinh), WIDE_UNARY(cosh), WIDE_UNARY(tanh), WIDE_UNARY(cbrt);
    UNARY(sqrt), UNARY(round), BINARY(hypot), BINARY(fmod);
  }
  return 0;
}
