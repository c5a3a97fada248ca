// Integer loops and recursion: totients by Euclid's algorithm, Collatz steps and Fibonacci numbers.
function gcd(a, b) {
  while (b !== 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

function totients(limit) {
  let total = 0;
  for (let n = limit; n > 0; n--) {
    for (let k = n; k > 0; k--) if (gcd(n, k) === 1) total++;
  }
  return total;
}

function allSteps(limit) {
  let steps = 0;
  for (let start = limit; start > 0; start--) {
    for (let n = start; n !== 1; steps++) n = n % 2 === 0 ? n / 2 : n * 3 + 1;
  }
  return steps;
}

function fibonacci(n) {
  return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
}

console.log(`${totients(3000)}\n${allSteps(100000)}\n${fibonacci(37)}`);
