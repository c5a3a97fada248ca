// Objects: bodies made of small vectors, a search tree, and a heap of tasks.
function plus(a, b) {
  return { x: a.x + b.x, y: a.y + b.y };
}

function scaled(a, factor) {
  return { x: a.x * factor, y: a.y * factor };
}

function advance(bodies, time) {
  for (const body of bodies) {
    for (const other of bodies) {
      const gap = plus(other.place, scaled(body.place, -1));
      const squared = gap.x * gap.x + gap.y * gap.y + 0.5;
      body.speed = plus(body.speed, scaled(gap, (time * other.mass) / (squared * Math.sqrt(squared))));
    }
  }
  for (const body of bodies) body.place = plus(body.place, scaled(body.speed, time));
}

const bodies = Array.from({ length: 30 }, (_, i) => ({
  place: { x: i % 6, y: Math.trunc(i / 6) },
  speed: { x: 0, y: 0 },
  mass: 1 + (i % 3),
}));
for (let step = 0; step < 10000; step++) advance(bodies, 0.001);
console.log(`${bodies[7].place.x.toFixed(6)} ${bodies[7].place.y.toFixed(6)}`);

function insert(tree, key) {
  if (tree === null) return { key, left: null, right: null };
  if (key < tree.key) tree.left = insert(tree.left, key);
  else if (key > tree.key) tree.right = insert(tree.right, key);
  return tree;
}

function height(tree) {
  return tree === null ? 0 : 1 + Math.max(height(tree.left), height(tree.right));
}

let seed = 1;

function random() {
  seed = (seed * 75 + 74) % 65537;
  return seed;
}

for (let round = 0; round < 20; round++) {
  let root = null;
  for (let i = 0; i < 20000; i++) root = insert(root, random());
  console.log(`${height(root)}`);
}

class Heap {
  tasks = new Array(5001).fill(null);
  size = 0;

  push(task) {
    const { tasks } = this;
    let i = ++this.size;
    while (i > 1 && tasks[i >> 1].due > task.due) {
      tasks[i] = tasks[i >> 1];
      i >>= 1;
    }
    tasks[i] = task;
  }

  pop() {
    const { tasks } = this;
    const first = tasks[1];
    const last = tasks[this.size--];
    let i = 1;
    while (2 * i <= this.size) {
      let child = 2 * i;
      if (child < this.size && tasks[child + 1].due < tasks[child].due) child++;
      if (last.due <= tasks[child].due) break;
      tasks[i] = tasks[child];
      i = child;
    }
    tasks[i] = last;
    return first;
  }
}

const heap = new Heap();
for (let number = 0; number < 5000; number++) heap.push({ due: random(), number });
for (let step = 0; step < 800000; step++) {
  const task = heap.pop();
  heap.push({ due: task.due + random(), number: task.number });
}
const next = heap.pop();
console.log(`${next.due} ${next.number}`);
