// Counts words that are drawn from a vocabulary.
const seed = Int32Array.of(1);

function below(limit) {
  seed[0] = Math.imul(seed[0], 1103515245) + 12345;
  return (seed[0] >>> 8) % limit;
}

function countWords(words) {
  const counts = new Map();
  for (let i = 0; i < 200000; i++) {
    const word = words[below(words.length)];
    counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return counts.get(words[0]) ?? 0;
}

const words = Array.from({ length: 5000 }, () => `word${below(1000000)}`);
let total = 0;
for (let round = 0; round < 30; round++) total += countWords(words);
console.log(`${total}`);
