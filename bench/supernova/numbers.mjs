// Recursion and arithmetic: Fibonacci, Ackermann, trial division, Euclid and Collatz.
function fibonacci(n) {
  return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
}

function ackermann(m, n) {
  if (m === 0) return n + 1;
  return ackermann(m - 1, n === 0 ? 1 : ackermann(m, n - 1));
}

function isPrime(n) {
  for (let d = 2; d * d <= n; d++) if (n % d === 0) return false;
  return true;
}

function gcd(first, second) {
  let a = first;
  let b = second;
  while (b !== 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

function collatz(start) {
  let steps = 0;
  for (let n = start; n !== 1; steps++) n = n % 2 === 0 ? n / 2 : 3 * n + 1;
  return steps;
}

function main() {
  console.log(`${fibonacci(35)}\n${ackermann(3, 9)}`);
  let primes = 0;
  let divisors = 0;
  for (let n = 2; n < 600000; n++) {
    if (isPrime(n)) primes++;
    divisors += gcd(n, 720720);
  }
  let steps = 0;
  for (let n = 1; n < 100000; n++) steps += collatz(n);
  console.log(`${primes} ${divisors} ${steps}`);
}

main();
