// Spells numbers, tallies words and writes out formulas: joins and comparisons of short and long strings.
function spell(n) {
  let digits = "";
  for (let rest = n; rest > 0; rest = Math.trunc(rest / 10)) digits = "0123456789"[rest % 10] + digits;
  return digits;
}

function brackets(depth) {
  return depth === 0 ? "x" : `(${brackets(depth - 1)} + ${brackets(depth - 1)})`;
}

class Tally {
  first = null;
  add(word) {
    let entry = this.first;
    while (entry !== null && entry.key !== word) entry = entry.next;
    if (entry === null) {
      entry = { key: word, count: 0, next: this.first };
      this.first = entry;
    }
    return ++entry.count;
  }
}

function main() {
  const tally = new Tally();
  let checksum = 0;
  for (let i = 0; i < 400000; i++) checksum += tally.add(`item-${spell(1000 + ((i * 7919) % 61))}`);
  console.log(`${checksum}`);

  let previous = "";
  let repeats = 0;
  for (let i = 0; i < 2000; i++) {
    let line = "";
    for (let j = 1; j < 500; j++) line += `${spell(j * 31 + Math.trunc(i / 2))}, `;
    if (line === previous) repeats++;
    previous = line;
  }
  for (let i = 0; i < 200; i++) {
    const formula = brackets(12);
    if (formula === previous) repeats++;
    previous = formula;
  }
  console.log(`${repeats}`);
}

main();
