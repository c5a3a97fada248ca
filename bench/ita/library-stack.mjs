// Sums, for each day of a series of prices, how many days in a row before it were no dearer.
const DAYS = 100000;
const prices = new Int32Array(DAYS);

function sumOfSpans() {
  const dearer = [];
  let total = 0;
  for (let day = 0; day < DAYS; day++) {
    while (dearer.length > 0 && prices[dearer[dearer.length - 1]] <= prices[day]) dearer.pop();
    total += dearer.length === 0 ? day + 1 : day - dearer[dearer.length - 1];
    dearer.push(day);
  }
  return total;
}

function setPrices(round) {
  for (let day = 0; day < DAYS; day++) prices[day] = ((day * (round + 1)) & 255) - (day >> 2);
}

let total = 0;
for (let round = 0; round < 300; round++) {
  setPrices(round);
  total = (total + sumOfSpans()) & 0xffffff;
}
console.log(`${total}`);
