/*
 * Paints outlines with smooth edges. Each edge adds, to the cells that it crosses, how much it changes the share of a
 * pixel that is covered. A running sum along a row then gives that share for every pixel.
 */
#include <math.h>
#include <stdlib.h>
#include "image.h"

/* The cells of a row that may not be zero. It has none while `end` is 0. */
typedef struct {
  int start, end;
} Extent;

/* An edge on the right border spills into two more cells. */
#define SPARE_CELLS 2

static float *cells;
static Extent *extents;
/* The rows that have any. */
static Extent rows;

static inline void widen(Extent *extent, int start, int end) {
  if (extent->end == 0 || start < extent->start) extent->start = start;
  if (end > extent->end) extent->end = end;
}

static inline float *cells_of(int row) {
  return cells + row * (__picture.width + SPARE_CELLS);
}

/* The piece of an edge that lies in one row. `height` is negative if the edge goes up. */
static void add_piece(int row, double left, double right, double height) {
  float *cell = cells_of(row);
  int first = left, last = right;
  widen(&extents[row], first, last + 2);
  for (int column = first; column <= last; column++) {
    double start = MAXIMUM(left, column), end = MINIMUM(right, column + 1);
    double part = first == last ? height : height * (end - start) / (right - left);
    double uncovered = (start + end) / 2 - column;
    cell[column] += part * (1 - uncovered);
    cell[column + 1] += part * uncovered;
  }
}

static inline double within_width(double x) {
  return x < 0 ? 0 : MINIMUM(x, __picture.width);
}

static void add_edge(const Point *upper, const Point *lower, double direction) {
  if (upper->y == lower->y) return;
  double bottom = MINIMUM(lower->y, __picture.height), x = within_width(upper->x), y = MAXIMUM(upper->y, 0);
  for (int row = y; y < bottom; row++) {
    double next_y = MINIMUM(row + 1, bottom), share = (next_y - upper->y) / (lower->y - upper->y);
    double next_x = within_width(upper->x + share * (lower->x - upper->x));
    add_piece(row, MINIMUM(x, next_x), MAXIMUM(x, next_x), direction * (next_y - y));
    widen(&rows, row, row + 1);
    x = next_x;
    y = next_y;
  }
}

void __add_outline(const Path *outline) {
  if (!cells) {
    cells = __zeroed_bytes(sizeof *cells * (__picture.width + SPARE_CELLS) * __picture.height);
    extents = __zeroed_bytes(sizeof *extents * __picture.height);
  }
  outline = __clipped(outline, true, 0);
  const Point *points = points_of(outline);
  for (size_t count = point_count(outline), index = 0; index < count; index++) {
    const Point *from = &points[index], *to = &points[index + 1 < count ? index + 1 : 0];
    if (from->y < to->y) add_edge(from, to, 1);
    else add_edge(to, from, -1);
  }
}

static double coverage_of(double winding, FillRule rule) {
  return rule == NON_ZERO ? MINIMUM(fabs(winding), 1) : fabs(winding - 2 * floor(winding / 2 + 0.5));
}

/* `weight` goes from 0 to 256. Red and blue have room to be mixed in one product. */
static inline Pixel mixed(Pixel under, Pixel over, uint32_t weight) {
  uint32_t red_and_blue = (under & 0xff00ff) * (256 - weight) + (over & 0xff00ff) * weight + 0x800080;
  uint32_t green = (under & 0xff00) * (256 - weight) + (over & 0xff00) * weight + 0x8000;
  return 0xff000000 | ((red_and_blue & 0xff00ff00) | (green & 0xff0000)) >> 8;
}

void __paint_outlines(Pixel *image, FillRule rule, int colour, double opacity) {
  Pixel paint = pixel_of(colour);
  for (int row = rows.start; row < rows.end; row++) {
    Extent extent = extents[row];
    float *cell = cells_of(row);
    Pixel *pixel = image + row * __picture.width;
    double winding = 0;
    uint32_t weight = 0;
    for (int column = extent.start, end = MINIMUM(extent.end, __picture.width); column < end; column++) {
      if (cell[column] != 0) {
        winding += cell[column];
        weight = 256 * opacity * coverage_of(winding, rule) + 0.5;
      }
      if (weight > 0) pixel[column] = weight == 256 ? paint : mixed(pixel[column], paint, weight);
    }
    memset(cell + extent.start, 0, (extent.end - extent.start) * sizeof *cell);
    extents[row] = (Extent){0, 0};
  }
  rows = (Extent){0, 0};
}

void __release_outlines(void) {
  free(cells);
  free(extents);
  cells = NULL;
  extents = NULL;
}
