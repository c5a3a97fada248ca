// Sieves the primes into a set, one member at a time, and counts the twins among them.
import { BitSet } from "./bit-set.mjs";

function primesUpTo(limit) {
  const primes = new BitSet(limit + 3);
  primes.addRange(2, limit);
  for (let p = 2; p * p <= limit; p++) {
    if (!primes.has(p)) continue;
    for (let multiple = p * p; multiple <= limit; multiple += p) primes.delete(multiple);
  }
  return primes;
}

function main() {
  let twins = 0;
  for (let round = 0; round < 30; round++) {
    const limit = 2000000 + 1000 * round;
    const primes = primesUpTo(limit);
    for (let n = 3; n < limit; n += 2) if (primes.has(n) && primes.has(n + 2)) twins++;
  }
  console.log(`${twins}`);
}

main();
