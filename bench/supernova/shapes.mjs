// Moves shapes with small vectors, and measures them through dynamic binding, class tests and strings.
class Vector {
  constructor(x, y) {
    this.x = x;
    this.y = y;
  }
  plus(other) {
    return new Vector(this.x + other.x, this.y + other.y);
  }
  dot(other) {
    return this.x * other.x + this.y * other.y;
  }
}

class Shape {
  place = new Vector(0, 0);
  speed = new Vector(1, 1);
  next = null;
  move() {
    this.place = this.place.plus(this.speed);
    if (this.place.dot(this.place) > 250000) this.speed = new Vector(0 - this.speed.x, 0 - this.speed.y);
  }
}

class Square extends Shape {
  constructor(side) {
    super();
    this.side = side;
  }
  area() {
    return this.side * this.side;
  }
  mark() {
    return "#";
  }
}

class Disc extends Shape {
  constructor(radius) {
    super();
    this.radius = radius;
  }
  area() {
    return Math.trunc((this.radius * this.radius * 355) / 113);
  }
  mark() {
    return "o";
  }
}

class Triangle extends Shape {
  constructor(base, height) {
    super();
    this.base = base;
    this.height = height;
  }
  area() {
    return Math.trunc((this.base * this.height) / 2);
  }
  mark() {
    return "^";
  }
}

function makeShapes() {
  let first = null;
  for (let i = 1; i <= 300; i++) {
    const kind = Math.trunc((i * i) / 7) % 3;
    const made = kind === 0 ? new Square(i) : kind === 1 ? new Disc(i) : new Triangle(i, i + 3);
    made.speed = new Vector(Math.trunc(i / 50) + 1, 3 - Math.trunc(i / 40));
    made.next = first;
    first = made;
  }
  return first;
}

function main() {
  const first = makeShapes();
  let checksum = 0;
  let previous = "";
  for (let round = 0; round < 60000; round++) {
    let picture = "";
    for (let shape = first; shape !== null; shape = shape.next) {
      shape.move();
      checksum += Math.trunc(shape.area() / 1000) + shape.place.x;
      if (shape instanceof Disc) checksum -= shape.radius;
      if (shape.place.x > 400) picture += shape.mark();
    }
    if (picture === previous) checksum++;
    previous = picture;
  }
  console.log(`${checksum} ${previous}`);
}

main();
