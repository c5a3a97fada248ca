// Searches mazes breadth first, with a bounded queue that checks every use.
const SIDE = 512;
const CAPACITY = 4096;
const UNSEEN = -1;
const WALL = -2;

function check(condition) {
  if (!condition) throw new Error("broken contract");
}

class Queue {
  items = new Int32Array(CAPACITY);
  first = 0;
  count = 0;

  checkInvariant() {
    check(this.first >= 0 && this.first < CAPACITY && this.count >= 0 && this.count <= CAPACITY);
  }

  isEmpty() {
    const result = !this.count;
    check(result === (this.count === 0));
    return result;
  }

  put(item) {
    const before = this.count;
    check(before < CAPACITY);
    this.items[(this.first + this.count++) % CAPACITY] = item;
    this.checkInvariant();
    check(this.count === before + 1);
  }

  get() {
    const before = this.count;
    check(before !== 0);
    const item = this.items[this.first];
    this.first = (this.first + 1) % CAPACITY;
    this.count--;
    this.checkInvariant();
    check(this.count === before - 1);
    return item;
  }
}

const distance = new Int32Array(SIDE * SIDE);

function makeMaze(start) {
  let seed = start;
  for (let cell = 0; cell < SIDE * SIDE; cell++) {
    const row = (cell / SIDE) | 0;
    const column = cell % SIDE;
    const isBorder = row === 0 || column === 0 || row === SIDE - 1 || column === SIDE - 1;
    seed = (Math.imul(seed, 1103515245) + 12345) | 0;
    distance[cell] = isBorder || seed >>> 29 === 0 ? WALL : UNSEEN;
  }
  return seed;
}

function visit(waiting, cell, steps) {
  check(cell >= 0 && cell < SIDE * SIDE);
  if (distance[cell] !== UNSEEN) return;
  distance[cell] = steps;
  waiting.put(cell);
}

function farthestFrom(start) {
  const waiting = new Queue();
  let steps = 0;
  visit(waiting, start, 0);
  while (!waiting.isEmpty()) {
    const cell = waiting.get();
    steps = distance[cell];
    visit(waiting, cell - 1, steps + 1);
    visit(waiting, cell + 1, steps + 1);
    visit(waiting, cell - SIDE, steps + 1);
    visit(waiting, cell + SIDE, steps + 1);
  }
  check(steps >= 0);
  return steps;
}

function main() {
  let seed = 1;
  let total = 0;
  for (let round = 0; round < 60; round++) {
    seed = makeMaze(seed);
    total += farthestFrom((SIDE * SIDE) / 2 + SIDE / 2);
  }
  console.log(`${total}`);
}

main();
