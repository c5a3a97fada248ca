/* The `float` forms, computed in double precision and rounded once more, and the `long double` ones. */
#include "kernels.h"

/* Reports an error if the result is lost in a `float`. */
static inline float narrowed(double result) {
  float narrow = result;
  if (narrow != result && (narrow == 0 || isinf(narrow))) __set_error(ERANGE);
  return narrow;
}

#define UNARY(name)                                           \
  inline float name##f(float x) { return narrowed(name(x)); } \
  inline long double name##l(long double x) { return name(x); }

/* `Single` and `Long` are the types of the two forms' second parameters. */
#define WITH_SECOND(name, Single, Long)                                    \
  inline float name##f(float x, Single y) { return narrowed(name(x, y)); } \
  inline long double name##l(long double x, Long y) { return name(x, y); }

#define BINARY(name) WITH_SECOND(name, float, long double)

#define TO_INTEGER(name, Result)                     \
  inline Result name##f(float x) { return name(x); } \
  inline Result name##l(long double x) { return name(x); }

UNARY(sin) UNARY(cos) UNARY(tan) UNARY(asin) UNARY(acos) UNARY(atan) BINARY(atan2)
UNARY(sinh) UNARY(cosh) UNARY(tanh) UNARY(asinh) UNARY(acosh) UNARY(atanh)
UNARY(exp) UNARY(exp2) UNARY(exp10) UNARY(expm1) UNARY(log) UNARY(log2) UNARY(log10) UNARY(log1p) UNARY(logb)
BINARY(pow) UNARY(sqrt) UNARY(cbrt) BINARY(hypot) UNARY(erf) UNARY(erfc) UNARY(tgamma) UNARY(lgamma)
UNARY(floor) UNARY(ceil) UNARY(trunc) UNARY(round) UNARY(rint) UNARY(nearbyint) UNARY(fabs)
BINARY(fmod) BINARY(remainder) BINARY(fmin) BINARY(fmax) BINARY(fdim) BINARY(copysign)

WITH_SECOND(frexp, int *, int *) WITH_SECOND(ldexp, int, int)
WITH_SECOND(scalbn, int, int) WITH_SECOND(scalbln, long, long)

TO_INTEGER(ilogb, int) TO_INTEGER(lround, long) TO_INTEGER(lrint, long)
TO_INTEGER(llround, long long) TO_INTEGER(llrint, long long)

float nanf(const char *tag) { return nan(tag); }
long double nanl(const char *tag) { return nan(tag); }

float remquof(float x, float y, int *quotient) { return remquo(x, y, quotient); }
long double remquol(long double x, long double y, int *quotient) { return remquo(x, y, quotient); }

float modff(float x, float *whole) {
  REQUIRE(whole);
  double wide, fraction = modf(x, &wide);
  *whole = wide;
  return fraction;
}

long double modfl(long double x, long double *whole) {
  return modf(x, (double *)whole);
}
