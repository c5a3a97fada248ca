/** Arithmetic and comparisons on numbers. Integers have no width, so nothing wraps. */
import { messages, Refused } from "../messages.ts";
import type { Arithmetic, Comparison } from "./parse.ts";

export type Numeric = bigint | number;

const WIDEST_SHIFT = 64n;
/** A power with a larger exponent, or of a larger base, is worked out in reals. */
const LARGEST_EXPONENT = 64n;

function onIntegers(operator: Arithmetic, a: bigint, b: bigint, floors: boolean): Numeric {
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "/":
    case "%": {
      if (b === 0n) throw new Refused(messages.divisionByZero);
      const quotient = a / b - (floors && a % b !== 0n && a < 0n !== b < 0n ? 1n : 0n);
      return operator === "/" ? quotient : a - quotient * b;
    }
    case "÷":
      if (b === 0n) throw new Refused(messages.divisionByZero);
      return Number(a) / Number(b);
    case "**":
      return b >= 0n && b <= LARGEST_EXPONENT && BigInt.asIntN(64, a) === a ? a ** b : Number(a) ** Number(b);
    case "&":
      return a & b;
    case "|":
      return a | b;
    case "^":
      return a ^ b;
    case "<<":
      return a << (b % WIDEST_SHIFT);
    case ">>":
      return a >> (b % WIDEST_SHIFT);
  }
}

export function calculate(operator: Arithmetic, left: Numeric, right: Numeric, floors = false): Numeric {
  if (typeof left === "bigint" && typeof right === "bigint") return onIntegers(operator, left, right, floors);
  const [a, b] = [Number(left), Number(right)];
  const result = { "+": a + b, "-": a - b, "*": a * b, "/": a / b, "÷": a / b, "**": a ** b, "%": a % b }[
    operator as string
  ];
  if (result === undefined) throw new Refused(messages.unexpected(operator));
  return result;
}

export function holds<Ordered extends Numeric | string>(operator: Comparison, a: Ordered, b: Ordered): boolean {
  const isEqual = a <= b && a >= b;
  return { "==": isEqual, "!=": !isEqual, "<": a < b, "<=": a <= b, ">": a > b, ">=": a >= b }[operator];
}
