/* The outline of a thick line: out along one side of its path, and back along the other. */
#include <math.h>
#include "image.h"

/* A shorter step has no direction to speak of. */
#define SHORTEST_STEP 0.01

static Path spine, outline;

static void add_to_spine(const Point *point) {
  const Point *last = point_count(&spine) > 0 ? &points_of(&spine)[point_count(&spine) - 1] : NULL;
  if (!last || fabs(point->x - last->x) + fabs(point->y - last->y) >= SHORTEST_STEP) __add_point(&spine, point->x, point->y);
}

/* The angle at which the outline lies, as seen from the step between two points. */
static double side_of(const Point *from, const Point *to) {
  return atan2(from->x - to->x, to->y - from->y);
}

/* The outer side of a turn is an arc. The inner side goes through the corner, and so is covered twice. */
static void add_corner(Point corner, double radius, double start, double sweep) {
  if (sweep >= 0) {
    __add_arc(&outline, corner, (Point){radius, radius}, start, sweep);
    return;
  }
  __add_point(&outline, corner.x + radius * cos(start), corner.y + radius * sin(start));
  __add_point(&outline, corner.x, corner.y);
  __add_point(&outline, corner.x + radius * cos(start + sweep), corner.y + radius * sin(start + sweep));
}

void __add_stroke(const Path *path, bool is_closed, double width) {
  emptied(&spine);
  emptied(&outline);
  for (size_t index = 0; index < point_count(path); index++) add_to_spine(&points_of(path)[index]);
  if (is_closed) add_to_spine(points_of(path));

  const Point *points = points_of(&spine);
  int last = point_count(&spine) - 1;
  if (last == 0) add_corner(points[0], width / 2, 0, FULL_TURN);
  double before = last > 0 ? side_of(&points[1], &points[0]) : 0;
  for (int step = 0; step < 2 * last; step++) {
    const Point *corner = &points[step < last ? step : 2 * last - step];
    double after = side_of(corner, step < last ? corner + 1 : corner - 1), turn = after - before;
    bool is_end = step == 0 || step == last;
    add_corner(*corner, width / 2, before, is_end ? FULL_TURN / 2 : turn - FULL_TURN * floor(turn / FULL_TURN + 0.5));
    before = after;
  }
  __add_outline(&outline);
}
