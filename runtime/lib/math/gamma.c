/* The gamma function, by way of its logarithm: Stirling's series, after steps that make the argument large enough. */
#include "kernels.h"

#define LN_ROOT_TWO_PI ((Pair){0x1.d67f1c864beb5p-1, -0x1.65b5a1b7ff5dfp-55})
#define EULER_CONSTANT ((Pair){0x1.2788cfc6fb619p-1, -0x1.6cb90701fbfabp-58})

#define STIRLING_START 16
/* Under this, gamma(x) is 1 / x. */
#define TINY_ARGUMENT 0x1p-70
/* Past this, ln gamma(x) is x (ln x - 1). */
#define HUGE_ARGUMENT 0x1p70
/* Past this, gamma(x) overflows. */
#define HOPELESS_ARGUMENT 172
/* So close to 1 or 2, the logarithm is too small to be found as a difference. */
#define NEAR_A_ZERO 0x1p-6

int signgam;

static Pair by_stirling(Pair x) {
  double s = 1 / (x.high * x.high);
  double last_terms = 1.0 / 1188 + s * (s * (1.0 / 156 - s * (3617.0 / 122400)) - 691.0 / 360360);
  double series = s * (s * (1.0 / 1260 + s * (s * last_terms - 1.0 / 1680)) - 1.0 / 360);
  Pair correction = divide(add(divide(pair_of(1), pair_of(12)), pair_of(series)), x);
  Pair leading = add(multiply(add(x, pair_of(-0.5)), __log_of_pair(x)), negated(x));
  return add(leading, add(LN_ROOT_TWO_PI, correction));
}

/* ln gamma(1 + z) = -gamma z + zeta(2) z^2 / 2 - zeta(3) z^3 / 3 + ... */
static Pair near_one(double z) {
  static const double ZETA[] = {
      1.6449340668482264, 1.2020569031595942, 1.0823232337111381, 1.03692775514337,  1.0173430619844492,
      1.008349277381923,  1.0040773561979444, 1.0020083928260821, 1.000994575127818, 1.0004941886041194,
  };
  double series = 0;
  for (int power = 1 + sizeof ZETA / sizeof *ZETA; power >= 2; power--) series = ZETA[power - 2] / power - z * series;
  return add(multiply(EULER_CONSTANT, pair_of(-z)), pair_of(z * z * series));
}

/* For an x between TINY_ARGUMENT and HUGE_ARGUMENT. Each step uses gamma(x) = gamma(x + 1) / x. */
static Pair of_positive(double x) {
  if (fabs(x - 1) < NEAR_A_ZERO) return near_one(x - 1);
  if (fabs(x - 2) < NEAR_A_ZERO) return add(near_one(x - 2), __log_of_pair(pair_of(x - 1)));
  Pair shifted = pair_of(x), product = pair_of(1);
  for (; shifted.high < STIRLING_START; shifted = add(shifted, pair_of(1))) product = multiply(product, shifted);
  return add(by_stirling(shifted), negated(__log_of_pair(product)));
}

/* ln |gamma(x)|, away from the poles. A negative x is reflected: gamma(x) gamma(-x) = -pi / (x sin(pi x)). */
static Pair log_gamma(double x) {
  if (fabs(x) < TINY_ARGUMENT) return negated(__log_of_pair(pair_of(fabs(x))));
  if (x > 0) return of_positive(x);
  Pair sine = __sine_of_half_turns(fabs(x - rint(x)));
  return add(__log_of_pair(divide(HALF_TURN, multiply(sine, pair_of(-x)))), negated(of_positive(-x)));
}

static bool is_pole(double x) {
  return x <= 0 && trunc(x) == x;
}

static int sign_of_gamma(double x) {
  if (is_pole(x)) return x == 0 && has_sign(x) ? -1 : 1;
  return x < 0 && is_odd_integer(floor(x)) ? -1 : 1;
}

double lgamma_r(double x, int *sign) {
  REQUIRE(sign);
  *sign = sign_of_gamma(x);
  if (!is_finite(x)) return fabs(x);
  if (is_pole(x)) return check_range(HUGE_VAL);
  if (x < HUGE_ARGUMENT) return rounded(log_gamma(x));
  Pair scaled = multiply(pair_of(x / HUGE_ARGUMENT), add(__log_of_pair(pair_of(x)), pair_of(-1)));
  return check_range(rounded(scaled) * HUGE_ARGUMENT);
}

double lgamma(double x) {
  return lgamma_r(x, &signgam);
}

double tgamma(double x) {
  if (x != x || x == HUGE_VAL) return x;
  if (fabs(x) < TINY_ARGUMENT) return check_range(1 / x);
  if (is_pole(x)) return fabs(domain_error());
  if (x > HOPELESS_ARGUMENT) return check_range(HUGE_VAL);
  Pair logarithm = log_gamma(x);
  return sign_of_gamma(x) * __exp_of_pair(logarithm.high, logarithm.low);
}
