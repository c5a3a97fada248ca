// Code that changes as it runs: a function that is swapped for another, and a pipeline that grows by stages.
const timesFive = (x) => (x * 5 + 7) % 1000003;
const timesEleven = (x) => (x * 11 + 7) % 1000003;

function alternate(rounds) {
  let step = (x) => (x * 3 + 7) % 1000003;
  let x = 1;
  for (let n = rounds; n > 0; n--) {
    if (x < 100000) step = timesFive;
    if (x > 900000) step = timesEleven;
    x = step(x);
  }
  return x;
}

function feed(rounds) {
  const added = [(x) => x * 2, (x) => Math.floor(x / 2), (x) => x + 9];
  const stages = [];
  for (let n = 0; n < 50; n++) stages.unshift(...added);
  let total = 0;
  for (let n = rounds; n > 0; n--) {
    let x = n;
    for (const stage of stages) x = stage(x);
    total += x;
  }
  return total;
}

console.log(`${alternate(30000000)}\n${feed(300000)}`);
