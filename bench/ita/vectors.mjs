// Casts rays at spheres, with a new object for every vector.
class Vector {
  constructor(x, y, z) {
    this.x = x;
    this.y = y;
    this.z = z;
  }

  plus(other) {
    return new Vector(this.x + other.x, this.y + other.y, this.z + other.z);
  }

  minus(other) {
    return new Vector(this.x - other.x, this.y - other.y, this.z - other.z);
  }

  times(factor) {
    return new Vector(this.x * factor, this.y * factor, this.z * factor);
  }

  dot(other) {
    return this.x * other.x + this.y * other.y + this.z * other.z;
  }

  unit() {
    return this.times(1 / Math.sqrt(this.dot(this)));
  }
}

class Sphere {
  constructor(centre, radius, next) {
    this.centre = centre;
    this.radius = radius;
    this.next = next;
  }

  /** Negative when the ray misses. */
  distanceAlong(origin, direction) {
    const offset = this.centre.minus(origin);
    const along = offset.dot(direction);
    const excess = along * along - offset.dot(offset) + this.radius * this.radius;
    return excess < 0 ? -1 : along - Math.sqrt(excess);
  }
}

function brightness(scene, origin, direction, bounces) {
  let nearest = null;
  let least = 1e9;
  for (let sphere = scene; sphere !== null; sphere = sphere.next) {
    const distance = sphere.distanceAlong(origin, direction);
    if (distance > 1e-6 && distance < least) {
      least = distance;
      nearest = sphere;
    }
  }
  if (nearest === null || bounces === 0) return (1 + direction.y) / 2;
  const hit = origin.plus(direction.times(least));
  const normal = hit.minus(nearest.centre).unit();
  return 0.8 * brightness(scene, hit, direction.minus(normal.times(2 * normal.dot(direction))), bounces - 1);
}

function main() {
  const side = 2000;
  const eye = new Vector(0, 0, 0);
  let scene = null;
  let total = 0;
  for (let i = 0; i < 6; i++) scene = new Sphere(new Vector((i % 3) * 2 - 2, (i % 2) * 2 - 1, 5 + (i % 4)), 0.9, scene);
  for (let row = 0; row < side; row++) {
    for (let column = 0; column < side; column++) {
      const direction = new Vector(column - side / 2, row - side / 2, side).unit();
      total += brightness(scene, eye, direction, 5);
    }
  }
  console.log(`${Math.trunc(total * 100)}`);
}

main();
