// Maps, filters, folds and sorts lists through closures.
class Cell {
  constructor(value, next) {
    this.value = value;
    this.next = next;
  }
}

function map(list, change) {
  return list === null ? null : new Cell(change(list.value), map(list.next, change));
}

function filter(list, keeps) {
  if (list === null) return null;
  return keeps(list.value) ? new Cell(list.value, filter(list.next, keeps)) : filter(list.next, keeps);
}

function fold(list, start, combine) {
  let total = start;
  for (let cell = list; cell !== null; cell = cell.next) total = combine(total, cell.value);
  return total;
}

function sort(list, after) {
  if (list === null) return after;
  const pivot = list.value;
  const notSmaller = filter(list.next, (n) => pivot <= n);
  const larger = sort(notSmaller, after);
  const smaller = filter(list.next, (n) => pivot > n);
  return sort(smaller, new Cell(pivot, larger));
}

function main() {
  let numbers = null;
  for (let i = 0; i < 1000; i++) numbers = new Cell(i, numbers);
  let checksum = 0;
  for (let round = 1; round <= 1500; round++) {
    const operand = round * 3 + 1000;
    const shifted = map(numbers, (n) => n + operand);
    const scrambled = map(shifted, (n) => (n * operand) % 10007);
    checksum = fold(sort(scrambled, null), checksum, (total, n) => (total * 31 + n) % 1000003);
  }
  console.log(`${checksum}`);
}

main();
