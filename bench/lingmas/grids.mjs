// Arrays of arrays: a product of matrices, shortest paths, a knapsack table and the game of life.
function grid(rows, columns, value) {
  return Array.from({ length: rows }, () => new Array(columns).fill(value));
}

function multiply(a, b) {
  const n = a.length;
  const product = grid(n, n, 0.5);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < n; j++) {
      let sum = 0;
      for (let k = 0; k < n; k++) sum += a[i][k] * b[k][j];
      product[i][j] = sum;
    }
  }
  return product;
}

function matrices(n) {
  let m = grid(n, n, 0.5);
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) m[i][j] = ((i * 7 + j * 3) % 11) / (5 * n);
  for (let step = 0; step < 4; step++) m = multiply(m, m);
  return m[n >> 1][Math.trunc(n / 3)];
}

function shortestPaths(n) {
  const distance = grid(n, n, 0);
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) distance[i][j] = ((i * 131 + j * j * 17) % 997) + 1;
  for (let k = 0; k < n; k++) {
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) {
        if (distance[i][k] + distance[k][j] < distance[i][j]) distance[i][j] = distance[i][k] + distance[k][j];
      }
    }
  }
  let total = 0;
  for (let i = 0; i < n; i++) total += distance[i][n - 1 - i];
  return total;
}

function knapsack(items, room) {
  const best = grid(items + 1, room + 1, 0);
  for (let item = 1; item <= items; item++) {
    const weight = ((item * 37) % 101) + 1;
    const worth = (item * 91) % 211;
    for (let free = 0; free <= room; free++) {
      best[item][free] = best[item - 1][free];
      if (weight <= free) best[item][free] = Math.max(best[item][free], best[item - 1][free - weight] + worth);
    }
  }
  return best[items][room];
}

const side = 100;
let board = grid(side, side, false);

function neighbours(row, column) {
  let count = 0;
  for (let down = -1; down <= 1; down++) {
    for (let across = -1; across <= 1; across++) {
      if ((down !== 0 || across !== 0) && board[(row + down + side) % side][(column + across + side) % side]) count++;
    }
  }
  return count;
}

function life(generations) {
  for (let row = 0; row < side; row++) {
    for (let column = 0; column < side; column++) board[row][column] = (row * row + column * 5 + row * column) % 7 < 3;
  }
  let births = 0;
  for (let generation = 0; generation < generations; generation++) {
    const next = grid(side, side, false);
    for (let row = 0; row < side; row++) {
      for (let column = 0; column < side; column++) {
        const count = neighbours(row, column);
        next[row][column] = count === 3 || (count === 2 && board[row][column]);
        if (next[row][column] && !board[row][column]) births++;
      }
    }
    board = next;
  }
  return births;
}

console.log(matrices(220).toFixed(8));
console.log(`${shortestPaths(320)}`);
for (let round = 0; round < 10; round++) console.log(`${knapsack(400, 3000 + round)}`);
console.log(`${life(300)}`);
