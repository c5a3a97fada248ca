const POINT_COUNT = 20000;
const ROUNDS = 40;

class Vector {
  constructor(x, y) {
    this.x = x;
    this.y = y;
  }

  minus(other) {
    return new Vector(this.x - other.x, this.y - other.y);
  }

  dot(other) {
    return this.x * other.x + this.y * other.y;
  }

  cross(other) {
    return this.x * other.y - this.y * other.x;
  }
}

class Disc {
  constructor(centre, radius) {
    this.centre = centre;
    this.radius = radius;
  }

  covers(point) {
    return point.minus(this.centre).dot(point.minus(this.centre)) <= this.radius * this.radius;
  }
}

class Triangle {
  constructor(a, b, c) {
    this.a = a;
    this.b = b;
    this.c = c;
  }

  covers(point) {
    return turn(this.a, this.b, point) >= 0 && turn(this.b, this.c, point) >= 0 && turn(this.c, this.a, point) >= 0;
  }
}

let seed = 2024;

function random() {
  seed = (seed * 48271) % 2147483647;
  return seed / 2147483647;
}

function turn(a, b, c) {
  return b.minus(a).cross(c.minus(a));
}

function extend(hull, fixed, point) {
  while (hull.length > fixed && turn(hull[hull.length - 2], hull[hull.length - 1], point) <= 0) hull.pop();
  hull.push(point);
}

function convexHull(points) {
  points.sort((a, b) => a.x - b.x);
  const hull = [];
  for (const point of points) extend(hull, 1, point);
  const bottom = hull.length;
  for (let i = points.length - 2; i >= 0; i--) extend(hull, bottom, points[i]);
  hull.pop();
  return hull;
}

let checksum = 0;
for (let round = 0; round < ROUNDS; round++) {
  const points = [];
  for (let i = 0; i < POINT_COUNT; i++) points.push(new Vector(random(), random()));
  const hull = convexHull(points);
  for (let i = 2; i < hull.length; i++) {
    const shape = i % 3 === 0 ? new Disc(hull[i - 1], 0.25) : new Triangle(hull[0], hull[i - 1], hull[i]);
    for (const point of points) if (shape.covers(point)) checksum += i;
  }
}
console.log(checksum);
