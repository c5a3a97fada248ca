// Casts rays at spheres, with a new object for every vector.
class Vector {
  constructor(
    public x: f64,
    public y: f64,
    public z: f64,
  ) {}

  plus(other: Vector): Vector {
    return new Vector(this.x + other.x, this.y + other.y, this.z + other.z);
  }

  minus(other: Vector): Vector {
    return new Vector(this.x - other.x, this.y - other.y, this.z - other.z);
  }

  times(factor: f64): Vector {
    return new Vector(this.x * factor, this.y * factor, this.z * factor);
  }

  dot(other: Vector): f64 {
    return this.x * other.x + this.y * other.y + this.z * other.z;
  }

  unit(): Vector {
    return this.times(1 / Math.sqrt(this.dot(this)));
  }
}

class Sphere {
  constructor(
    public centre: Vector,
    public radius: f64,
    public next: Sphere | null,
  ) {}

  /** Negative when the ray misses. */
  distanceAlong(origin: Vector, direction: Vector): f64 {
    const offset = this.centre.minus(origin);
    const along = offset.dot(direction);
    const excess = along * along - offset.dot(offset) + this.radius * this.radius;
    return excess < 0 ? -1 : along - Math.sqrt(excess);
  }
}

function brightness(scene: Sphere | null, origin: Vector, direction: Vector, bounces: i32): f64 {
  let nearest: Sphere | null = null;
  let least = 1e9;
  for (let rest = scene; rest !== null; ) {
    const sphere: Sphere = rest;
    rest = sphere.next;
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

function main(): void {
  const side = 2000;
  const eye = new Vector(0, 0, 0);
  let scene: Sphere | null = null;
  let total: f64 = 0;
  for (let i = 0; i < 6; i++) scene = new Sphere(new Vector((i % 3) * 2 - 2, (i % 2) * 2 - 1, 5 + (i % 4)), 0.9, scene);
  for (let row = 0; row < side; row++) {
    for (let column = 0; column < side; column++) {
      const direction = new Vector(column - side / 2, row - side / 2, side).unit();
      total += brightness(scene, eye, direction, 5);
    }
  }
  console.log(`${i32(total * 100)}`);
}

main();
