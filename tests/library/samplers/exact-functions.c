/* The mathematical functions that have one right answer, the errors of all of them, and the random generators. */
#include "sample.h"

static void show_exact(double result) {
  printf(" %a", result == result ? result : NAN);
}

/* Often a value that nearly cancels the product, or that lies by its last bit. */
static double any_addend(double product) {
  double other = any_double();
  switch (below(3)) {
    case 0: return other;
    case 1: return -product;
    default: return ldexp(copysign(product, other), 60 - below(180));
  }
}

#define ERROR_OF(call) (errno = 0, (void)(call), printf(" %d", errno))

static void show_errors(double x) {
  ERROR_OF(acosh(x)), ERROR_OF(atanh(x)), ERROR_OF(lgamma(x)), ERROR_OF(tgamma(x)), ERROR_OF(erfc(x));
  ERROR_OF(ilogb(x)), ERROR_OF(remainder(1, x)), ERROR_OF(scalbn(x, 1000)), ERROR_OF(nextafter(x, HUGE_VAL));
  printf(" %d", signgam);
}

static void show_generators(void) {
  unsigned seed = draw();
  unsigned short parts[7];
  for (int index = 0; index < 7; index++) parts[index] = draw();
  show_exact(drand48());
  if (below(4) == 0) srand48(draw());
  if (below(8) == 0) printf(" %d", seed48(parts)[1]);
  if (below(8) == 0) lcong48(parts);
  if (below(8) == 0) srandom(seed);
  printf(" %ld", lrand48()), printf(" %ld", mrand48()), printf(" %ld", jrand48(parts)), printf(" %ld", nrand48(parts));
  printf(" %d", rand_r(&seed)), printf(" %ld", random());
}

int main(void) {
  for (int sample = 0; sample < 6000; sample++) {
    double x = any_double();
    double y = any_double();
    double z = any_addend(x * y);
    int exponent = below(2200) - 1100, quotient;
    printf("%a %a:", x, y);
    show_exact(fma(x, y, z)), show_exact(fmaf(x, y, z)), show_exact(fabs(remainder(x, y)));
    double rest = remquo(x, y, &quotient);
    show_exact(rest), show_exact(rest == rest ? quotient % 8 : 0), show_exact(fabs(remainderf(x, y)));
    show_exact(nextafter(x, y)), show_exact(nextafterf(x, y)), show_exact(nexttowardf(x, y));
    show_exact(scalbn(x, exponent)), show_exact(ldexpf(x, exponent / 8)), show_exact(logb(x));
    printf(" %d %d %d", ilogb(x), fpclassify(x), isnormal(x));
    printf(" %d%d%d%d", isgreater(x, y), islessequal(x, y), islessgreater(x, y), isunordered(x, y));
    show_errors(x);
    show_generators();
    putchar('\n');
  }
  return 0;
}
