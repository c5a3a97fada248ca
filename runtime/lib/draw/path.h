/* Points joined by straight lines, in pixels. */
#pragma once
#include "bytes.h"

#define FULL_TURN 6.283185307179586

typedef struct {
  double x, y;
} Point;

typedef struct {
  Bytes storage;
} Path;

static inline size_t point_count(const Path *path) {
  return path->storage.size / sizeof(Point);
}

static inline const Point *points_of(const Path *path) {
  return (const Point *)path->storage.start;
}

static inline Path *emptied(Path *path) {
  path->storage.size = 0;
  return path;
}

void __add_point(Path *path, double x, double y);

/* Adds both ends, and enough points between them for the arc to look round. Angles are in radians. */
void __add_arc(Path *path, Point centre, Point radii, double start, double sweep);

/* What strays further than `margin` from the picture runs along that border instead. The result lasts until the next call. */
const Path *__clipped(const Path *path, bool is_closed, double margin);
