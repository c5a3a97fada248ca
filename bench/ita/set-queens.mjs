// Counts the ways to place queens on a board, with small sets that each step changes and restores.
import { BitSet } from "./bit-set.mjs";

const SIZE = 12;

function count(row, columns, rising, falling) {
  if (row === SIZE) return 1;
  let total = 0;
  for (let column = 0; column < SIZE; column++) {
    const up = row + column;
    const down = row - column + SIZE;
    if (columns.has(column) || rising.has(up) || falling.has(down)) continue;
    columns.add(column);
    rising.add(up);
    falling.add(down);
    total += count(row + 1, columns, rising, falling);
    columns.delete(column);
    rising.delete(up);
    falling.delete(down);
  }
  return total;
}

function main() {
  let total = 0;
  for (let round = 0; round < 3; round++)
    total += count(0, new BitSet(SIZE), new BitSet(2 * SIZE), new BitSet(2 * SIZE));
  console.log(`${total}`);
}

main();
