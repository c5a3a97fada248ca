// Counts people out of a circle: each one who is passed over goes to the back of the queue, which is a growing ring.
class Queue {
  items = new Int32Array(4);
  head = 0;
  count = 0;

  push(item) {
    if (this.count === this.items.length) this.grow();
    this.items[(this.head + this.count++) & (this.items.length - 1)] = item;
  }

  pop() {
    const item = this.items[this.head];
    this.head = (this.head + 1) & (this.items.length - 1);
    this.count--;
    return item;
  }

  grow() {
    const moved = new Int32Array(2 * this.count);
    moved.set(this.items.subarray(this.head));
    moved.set(this.items.subarray(0, this.head), this.count - this.head);
    this.items = moved;
    this.head = 0;
  }
}

function survivor(people, step) {
  const circle = new Queue();
  for (let person = 0; person < people; person++) circle.push(person);
  while (circle.count > 1) {
    for (let passed = 1; passed < step; passed++) circle.push(circle.pop());
    circle.pop();
  }
  return circle.pop();
}

let total = 0;
for (let round = 0; round < 200; round++) total += survivor(50000 + round, 2 + (round % 7));
console.log(`${total}`);
