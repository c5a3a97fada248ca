/* Brings every shape down to a path or an ellipse, in pixels. */
#include <math.h>
#include "picture.h"

static Path vertices, outline;

void __forget_vertices(void) {
  emptied(&vertices);
}

/* Whether the pen leaves a mark. A shape that leaves none still makes its frame one that was drawn on. */
static bool marks(const Pen *pen) {
  __picture.has_marks = true;
  return pen->colour != DRAW_NONE || pen->fill != DRAW_NONE;
}

static void paint_path(const Path *path, bool is_closed, Pen pen) {
  if (!is_closed) pen.fill = DRAW_NONE;
  path = __clipped(path, is_closed, WIDEST_LINE);
  if (marks(&pen) && point_count(path) > 0) __picture.format->path(path, is_closed, &pen);
}

static void paint_ellipse(Point centre, Point radii, Pen pen) {
  if (marks(&pen) && radii.x > 0 && radii.y > 0) __picture.format->ellipse(centre, radii, &pen);
}

/* Fills with the colour of lines. */
static Pen solid_pen(void) {
  Pen pen = *__current_pen();
  pen.fill = pen.colour;
  pen.colour = DRAW_NONE;
  return pen;
}

static void add_place(Path *path, double x, double y) {
  Point place = __to_pixels(x, y);
  __add_point(path, place.x, place.y);
}

void draw_point(double x, double y) {
  Pen pen = solid_pen();
  paint_ellipse(__to_pixels(x, y), (Point){pen.line_width + 2, pen.line_width + 2}, pen);
}

void draw_line(double x1, double y1, double x2, double y2) {
  add_place(emptied(&outline), x1, y1);
  add_place(&outline, x2, y2);
  paint_path(&outline, false, *__current_pen());
}

void draw_arrow(double x1, double y1, double x2, double y2) {
  Point tail = __to_pixels(x1, y1), tip = __to_pixels(x2, y2);
  Pen pen = solid_pen();
  double length = hypot(tip.x - tail.x, tip.y - tail.y), head = MINIMUM(length, 7 + 2.5 * pen.line_width);
  if (length == 0) return;
  Point along = {(tip.x - tail.x) / length * head, (tip.y - tail.y) / length * head};
  Point neck = {tip.x - along.x, tip.y - along.y};
  __add_point(emptied(&outline), tail.x, tail.y);
  __add_point(&outline, neck.x, neck.y);
  paint_path(&outline, false, *__current_pen());
  __add_point(emptied(&outline), tip.x, tip.y);
  __add_point(&outline, neck.x - 0.4 * along.y, neck.y + 0.4 * along.x);
  __add_point(&outline, neck.x + 0.4 * along.y, neck.y - 0.4 * along.x);
  paint_path(&outline, true, pen);
}

void draw_rectangle(double x, double y, double width, double height) {
  add_place(emptied(&outline), x, y);
  add_place(&outline, x + width, y);
  add_place(&outline, x + width, y + height);
  add_place(&outline, x, y + height);
  paint_path(&outline, true, *__current_pen());
}

void draw_ellipse(double x, double y, double x_radius, double y_radius) {
  Point radii = __to_pixel_sizes(x_radius, y_radius);
  if (x_radius < 0 || y_radius < 0) MISUSE("a radius cannot be negative", "um raio não pode ser negativo");
  paint_ellipse(__to_pixels(x, y), (Point){fabs(radii.x), fabs(radii.y)}, *__current_pen());
}

void draw_circle(double x, double y, double radius) {
  draw_ellipse(x, y, radius, radius);
}

void draw_vertex(double x, double y) {
  add_place(&vertices, x, y);
}

/* Any number will do, since an algorithm that is shown step by step starts with none. */
static void join_vertices(bool is_closed) {
  paint_path(&vertices, is_closed, *__current_pen());
  __forget_vertices();
}

void draw_polygon(void) {
  join_vertices(true);
}

void draw_polyline(void) {
  join_vertices(false);
}
