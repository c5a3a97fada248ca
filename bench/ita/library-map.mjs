// Counts numbers, of which some are then dropped.
const seed = Int32Array.of(1);

function below(limit) {
  seed[0] = Math.imul(seed[0], 1103515245) + 12345;
  return (seed[0] >>> 8) % limit;
}

function countNumbers() {
  const counts = new Map();
  for (let i = 0; i < 200000; i++) {
    const key = below(50000);
    if (i % 8 === 0) counts.delete(key);
    else counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return counts.size;
}

let total = 0;
for (let round = 0; round < 30; round++) total += countNumbers();
console.log(`${total}`);
