/** 64-bit integers as the compiler itself works with them, in literals and constants. */

export const LEAST_INTEGER = -(2n ** 63n);
export const LARGEST_INTEGER = 2n ** 63n - 1n;

export function fitsInteger(value: bigint): boolean {
  return value >= LEAST_INTEGER && value <= LARGEST_INTEGER;
}

/** With no limit on its size. Division rounds toward zero, and has no result when the divisor is zero. */
export function exactResult(operator: "+" | "-" | "*" | "/" | "%", left: bigint, right: bigint): bigint | undefined {
  switch (operator) {
    case "+":
      return left + right;
    case "-":
      return left - right;
    case "*":
      return left * right;
    case "/":
      return right === 0n ? undefined : left / right;
    case "%":
      return right === 0n ? undefined : left % right;
  }
}
