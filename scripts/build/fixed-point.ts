/** Real numbers of high precision, as integers that count units of 2^-PRECISION, and a few series on them. */

/** Enough for the bits of 1 / (2 pi) that the largest double needs, with a margin for the series' own errors. */
export const PRECISION = 1400n;
export const ONE = 1n << PRECISION;

export function multiply(left: bigint, right: bigint): bigint {
  return (left * right) / ONE;
}

export function divide(dividend: bigint, divisor: bigint): bigint {
  return (dividend * ONE) / divisor;
}

/** The nearest double, for values of ordinary size. */
export function toDouble(value: bigint): number {
  const keptBits = 500;
  return Number(value / (ONE >> BigInt(keptBits))) / 2 ** keptBits;
}

export function fromDouble(value: number): bigint {
  const keptBits = 500;
  return BigInt(value * 2 ** keptBits) * (ONE >> BigInt(keptBits));
}

/** Adds terms until they vanish. `next` makes each from the one before it and its own position, which starts at 1. */
function series(first: bigint, next: (term: bigint, position: bigint) => bigint): bigint {
  let total = 0n;
  for (let term = first, position = 1n; term !== 0n; term = next(term, position++)) total += term;
  return total;
}

export function exponential(x: bigint): bigint {
  return series(ONE, (term, n) => multiply(term, x) / n);
}

export function sine(x: bigint): bigint {
  const square = multiply(x, x);
  return series(x, (term, n) => -multiply(term, square) / (2n * n * (2n * n + 1n)));
}

/** Twice the inverse hyperbolic tangent of (x - 1) / (x + 1). */
export function logarithm(x: bigint): bigint {
  const ratio = divide(x - ONE, x + ONE);
  const square = multiply(ratio, ratio);
  return 2n * series(ratio, (term, n) => (multiply(term, square) * (2n * n - 1n)) / (2n * n + 1n));
}

/** By Euler's series, which converges quickly even at 1. */
export function arctangent(x: bigint): bigint {
  const first = divide(x, ONE + multiply(x, x));
  const ratio = multiply(first, x);
  return series(first, (term, n) => (multiply(term, ratio) * 2n * n) / (2n * n + 1n));
}
