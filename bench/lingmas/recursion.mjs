// Calls and whole numbers: Fibonacci, the queens, greatest common divisors, Collatz chains and modular powers.
function fibonacci(n) {
  return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
}

function isSafe(column, row, candidate) {
  for (let earlier = 0; earlier < row; earlier++) {
    const distance = Math.abs(column[earlier] - candidate);
    if (distance === 0 || distance === row - earlier) return false;
  }
  return true;
}

function queens(column, row) {
  if (row === column.length) return 1;
  let solutions = 0;
  for (let candidate = 0; candidate < column.length; candidate++) {
    if (!isSafe(column, row, candidate)) continue;
    column[row] = candidate;
    solutions += queens(column, row + 1);
  }
  return solutions;
}

function gcd(a, b) {
  return b === 0 ? a : gcd(b, a % b);
}

function chainLength(start) {
  let steps = 0;
  for (let n = start; n !== 1; steps++) n = n % 2 === 0 ? n / 2 : 3 * n + 1;
  return steps;
}

function power(base, exponent, modulus) {
  if (exponent === 0) return 1;
  const half = power((base * base) % modulus, exponent >> 1, modulus);
  return exponent % 2 === 0 ? half : (half * base) % modulus;
}

console.log(`${fibonacci(35)}`);
console.log(`${queens(new Array(11).fill(0), 0)}`);

let coprime = 0;
for (let a = 1; a <= 1200; a++) for (let b = 1; b <= 1200; b++) if (gcd(a, b) === 1) coprime++;
console.log(`${coprime}`);

let longest = 0;
for (let n = 1; n < 100000; n++) longest = Math.max(longest, chainLength(n));
console.log(`${longest}`);

let probable = 0;
for (let n = 3; n < 40000; n += 2) for (let base = 2; base < 12; base++) if (power(base, n - 1, n) === 1) probable++;
console.log(`${probable}`);
