const TOWN_COUNT = 50000;
const ROADS_PER_TOWN = 5;
const SEARCHES = 16;

let seed = 12345;

function random(limit) {
  seed = (seed * 48271) % 2147483647;
  return seed % limit;
}

/** A binary heap of objects with a `priority`. */
class Heap {
  items = [];

  insert(item) {
    const { items } = this;
    let hole = items.length;
    while (hole > 0 && item.priority < items[(hole - 1) >> 1].priority) {
      items[hole] = items[(hole - 1) >> 1];
      hole = (hole - 1) >> 1;
    }
    items[hole] = item;
  }

  deleteMin() {
    const { items } = this;
    const least = items[0];
    const last = items.pop();
    if (items.length === 0) return least;
    let hole = 0;
    for (let child = 1; child < items.length; child = 2 * hole + 1) {
      if (child + 1 < items.length && items[child + 1].priority < items[child].priority) child++;
      if (last.priority <= items[child].priority) break;
      items[hole] = items[child];
      hole = child;
    }
    items[hole] = last;
    return least;
  }
}

function randomMap() {
  const towns = [];
  for (let town = 0; town < TOWN_COUNT; town++) {
    const roads = [];
    for (let k = 0; k < ROADS_PER_TOWN; k++) roads.push({ target: random(TOWN_COUNT), length: random(1000) + 1 });
    towns.push(roads);
  }
  return towns;
}

function distances(towns, start) {
  const distance = new Array(towns.length).fill(-1);
  const pending = new Heap();
  distance[start] = 0;
  pending.insert({ town: start, priority: 0 });
  while (pending.items.length > 0) {
    const { town, priority } = pending.deleteMin();
    if (priority !== distance[town]) continue;
    for (const { target, length } of towns[town]) {
      const total = priority + length;
      if (distance[target] < 0 || total < distance[target]) {
        distance[target] = total;
        pending.insert({ town: target, priority: total });
      }
    }
  }
  return distance;
}

function depth(towns, start) {
  const hops = new Array(towns.length).fill(-1);
  const waiting = [start];
  hops[start] = 0;
  let deepest = 0;
  for (const town of waiting) {
    deepest = hops[town];
    for (const { target } of towns[town]) {
      if (hops[target] < 0) {
        hops[target] = deepest + 1;
        waiting.push(target);
      }
    }
  }
  return deepest;
}

const towns = randomMap();
const tally = new Map();
let checksum = 0;
for (let start = 0; start < SEARCHES; start++) {
  for (const distance of distances(towns, start)) tally.set(distance, (tally.get(distance) ?? 0) + 1);
  checksum += depth(towns, start);
}
for (const [distance, count] of tally) checksum = (checksum * 31 + (distance + 1) * count) % 1000000007;
console.log(checksum);
