// Simulates events with a priority queue whose every method has a contract.
const CAPACITY = 4096;

function check(condition) {
  if (!condition) throw new Error("broken contract");
}

class Heap {
  keys = new Int32Array(CAPACITY);
  count = 0;

  checkInvariant() {
    check(this.count >= 0 && this.count <= CAPACITY && (this.count < 2 || this.keys[0] <= this.keys[1]));
  }

  least() {
    check(this.count > 0);
    return this.keys[0];
  }

  insert(key) {
    const { keys, count: before } = this;
    check(before < CAPACITY);
    let place = this.count++;
    while (place > 0 && keys[(place - 1) >> 1] > key) {
      keys[place] = keys[(place - 1) >> 1];
      place = (place - 1) >> 1;
    }
    keys[place] = key;
    this.checkInvariant();
    check(this.count === before + 1 && keys[0] <= key);
  }

  take() {
    const { keys, count: before } = this;
    check(before > 0);
    const count = --this.count;
    const taken = keys[0];
    const key = keys[count];
    let place = 0;
    for (let child = 1; child < count; child = 2 * place + 1) {
      if (child + 1 < count && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= key) break;
      keys[place] = keys[child];
      place = child;
    }
    keys[place] = key;
    this.checkInvariant();
    check(this.count === before - 1 && (this.count === 0 || taken <= keys[0]));
    return taken;
  }
}

function main() {
  const events = new Heap();
  let seed = 1;
  for (let i = 0; i < 1000; i++) events.insert(i);
  for (let step = 0; step < 3000000; step++) {
    seed = (Math.imul(seed, 1103515245) + 12345) | 0;
    events.insert(events.take() + (seed >>> 20));
  }
  console.log(`${events.least()}`);
}

main();
