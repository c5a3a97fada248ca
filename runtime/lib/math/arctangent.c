/* The inverse trigonometric functions. Each is the angle of a point. */
#include "kernels.h"

#define SLOPES 32
/* A slope under this is its own angle, and is lost beside a right angle. */
#define TINY_SLOPE 0x1p-60

#define RIGHT_ANGLE ((Pair){0x1.921fb54442d18p+0, 0x1.1a62633145c07p-54})

/* atan(n / 32), for n from 0 to 32. */
extern const Pair __arctangent_table[];

/* base + factor * term, for a factor of a few bits, whose products with the halves of a double are exact. */
static inline Pair add_multiple(Pair base, double factor, Pair term) {
  double head = head_of(term.high);
  Pair sum = exact_sum(base.high, factor * head);
  return exact_sum(sum.high, (sum.low + factor * (term.high - head)) + (base.low + factor * term.low));
}

/* For 0 <= y <= x. Turning the point back by the nearest angle of the table leaves a slope t under 1/64. */
static inline Pair angle_in_octant(Pair y, Pair x) {
  double index = __builtin_nearest(SLOPES * y.high / x.high);
  double slope = index / SLOPES;
  Pair turned = divide(add_multiple(y, -slope, x), add_multiple(x, slope, y));
  double t = turned.high, t2 = t * t;
  turned.low += t * t2 * ((t2 * (1.0 / 5) - 1.0 / 3) + t2 * t2 * (t2 * (1.0 / 9) - 1.0 / 7));
  return add(__arctangent_table[(int)index], turned);
}

/* The angle of (x, y), or of (-x, y). Neither coordinate is negative, and the larger is of moderate size. */
static double angle_of(Pair y, Pair x, bool is_mirrored) {
  bool is_steep = y.high > x.high;
  Pair angle = angle_in_octant(is_steep ? x : y, is_steep ? y : x);
  if (is_steep) angle = add(RIGHT_ANGLE, negated(angle));
  return rounded(is_mirrored ? add(HALF_TURN, negated(angle)) : angle);
}

double atan2(double y, double x) {
  if (x != x || y != y) return x + y;
  double rise = fabs(y), run = fabs(x);
  if (isinf(rise) || isinf(run)) {
    rise = isinf(rise);
    run = isinf(run);
  }
  if (rise == 0) return copysign(has_sign(x) ? M_PI : 0, y);
  if (x > 0 && rise / TINY_SLOPE < run) return check_range(y / x);
  double scale = scale_to_moderate(fmax(rise, run));
  return copysign(angle_of(pair_of(rise * scale), pair_of(run * scale), has_sign(x)), y);
}

double atan(double x) {
  return atan2(x, 1);
}

/* The other side of a right triangle whose hypotenuse is 1. */
static Pair other_side(double side) {
  return square_root(add(pair_of(1), negated(exact_product(side, side))));
}

static double outside_domain(double x) {
  return x != x ? x : fabs(domain_error());
}

double asin(double x) {
  if (!(fabs(x) <= 1)) return outside_domain(x);
  return fabs(x) < TINY_SLOPE ? x : copysign(angle_of(pair_of(fabs(x)), other_side(x), false), x);
}

double acos(double x) {
  if (!(fabs(x) <= 1)) return outside_domain(x);
  return angle_of(other_side(x), pair_of(fabs(x)), x < 0);
}
