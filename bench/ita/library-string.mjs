// Builds a text piece by piece, then scans it, searches it and splits it.
const seed = Int32Array.of(1);

function below(limit) {
  seed[0] = Math.imul(seed[0], 1103515245) + 12345;
  return (seed[0] >>> 8) % limit;
}

function work() {
  let text = "";
  for (let line = 0; line < 10000; line++) {
    text += `item ${below(100000)}`;
    for (let letters = below(8); letters > 0; letters--) text += String.fromCharCode(97 + below(26));
    text += ", ";
  }
  let total = 0;
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) === 101) total++;
  for (let found = text.indexOf("77"); found >= 0; found = text.indexOf("77", found + 1)) total++;
  for (const piece of text.split(", ")) total += (piece.endsWith("z") ? 1 : 0) + piece.length;
  return total;
}

let total = 0;
for (let round = 0; round < 100; round++) total += work();
console.log(`${total}`);
