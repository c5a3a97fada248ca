// Fills, shuffles, sorts and sums growing arrays.
const seed = Int32Array.of(1);

function below(limit) {
  seed[0] = Math.imul(seed[0], 1103515245) + 12345;
  return (seed[0] >>> 8) % limit;
}

function play(start) {
  const numbers = [];
  for (let i = 0; i < 50000; i++) numbers.push(below(1000));
  for (let i = 1; i < numbers.length; i++) numbers[i] = (numbers[i] + numbers[i - 1]) & 1023;
  for (let i = 1; i < numbers.length; i++) {
    const j = below(i);
    const item = numbers[i];
    numbers[i] = numbers[j];
    numbers[j] = item;
  }
  const sample = numbers.slice(0, 1000);
  sample.sort((a, b) => a - b);
  let total = start + sample[500];
  while (numbers.length > 0) total = (total + numbers.pop()) & 0xffffff;
  return total;
}

let total = 0;
for (let round = 0; round < 200; round++) total = play(total);
console.log(`${total}`);
