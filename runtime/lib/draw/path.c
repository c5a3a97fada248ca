#include <math.h>
#include "picture.h"

#define MOST_ARC_PIECES 4096

void __add_point(Path *path, double x, double y) {
  *(Point *)__extend_bytes(&path->storage, sizeof(Point)) = (Point){x, y};
}

void __add_arc(Path *path, Point centre, Point radii, double start, double sweep) {
  /* A piece then strays from the arc by a twentieth of a pixel at most. */
  double wanted = fabs(sweep) * 1.6 * sqrt(MAXIMUM(radii.x, radii.y));
  int pieces = 1 + MINIMUM(wanted, MOST_ARC_PIECES);
  for (int piece = 0; piece <= pieces; piece++) {
    double angle = start + sweep * piece / pieces;
    __add_point(path, centre.x + radii.x * cos(angle), centre.y + radii.y * sin(angle));
  }
}

/* The half of the plane in which one coordinate, times `sign`, is at least `limit` times it. */
typedef struct {
  bool is_vertical;
  double limit, sign;
} Side;

static inline double depth_in(const Side *side, const Point *point) {
  return ((side->is_vertical ? point->x : point->y) - side->limit) * side->sign;
}

static bool lies_within(const Path *path, const Side *side) {
  for (size_t index = 0; index < point_count(path); index++) {
    if (depth_in(side, &points_of(path)[index]) < 0) return false;
  }
  return true;
}

/* Measured from the end that is inside, since the other may be too far away to have digits to spare. */
static void add_crossing(Path *target, const Side *side, const Point *inner, const Point *outer) {
  double share = depth_in(side, inner) / (depth_in(side, inner) - depth_in(side, outer));
  if (side->is_vertical) __add_point(target, side->limit, inner->y + share * (outer->y - inner->y));
  else __add_point(target, inner->x + share * (outer->x - inner->x), side->limit);
}

/* One step of Sutherland and Hodgman's method. */
static void cut(Path *target, const Path *source, const Side *side, bool is_closed) {
  const Point *points = points_of(source), *before = &points[is_closed ? point_count(source) - 1 : 0];
  for (const Point *point = points; point < points + point_count(source); before = point++) {
    bool was_inside = depth_in(side, before) >= 0, is_inside = depth_in(side, point) >= 0;
    if (was_inside != is_inside) add_crossing(target, side, is_inside ? point : before, is_inside ? before : point);
    if (is_inside) __add_point(target, point->x, point->y);
  }
}

const Path *__clipped(const Path *path, bool is_closed, double margin) {
  static Path results[2];
  const Side sides[] = {
      {true, -margin, 1},
      {true, __picture.width + margin, -1},
      {false, -margin, 1},
      {false, __picture.height + margin, -1},
  };
  for (int index = 0; index < 4; index++) {
    if (lies_within(path, &sides[index])) continue;
    Path *target = emptied(&results[path == &results[0]]);
    cut(target, path, &sides[index], is_closed);
    path = target;
  }
  return path;
}
