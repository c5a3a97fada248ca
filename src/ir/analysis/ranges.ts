/** Interval arithmetic on signed integers. */
import { integerOf } from "../fold.ts";
import type { BinaryOperator, CheckedOperator, Expression, Storage } from "../nodes.ts";
import { widthOf } from "../operators.ts";

/** Both ends are included. */
export interface Range {
  readonly low: bigint;
  readonly high: bigint;
}

function signedRange(bits: bigint): Range {
  return { low: -(2n ** (bits - 1n)), high: 2n ** (bits - 1n) - 1n };
}

const [ALL_32, ALL_64] = [signedRange(32n), signedRange(64n)];
export const BOOLEAN: Range = { low: 0n, high: 1n };
export const UNSIGNED_32: Range = { low: 0n, high: 2n ** 32n - 1n };
const NARROW: Partial<Record<Storage, Range>> = {
  i8: signedRange(8n),
  u8: { low: 0n, high: 255n },
  i16: signedRange(16n),
  u16: { low: 0n, high: 65535n },
};

export function wholeRange(type: string): Range {
  return NARROW[type as Storage] ?? (type === "i64" ? ALL_64 : ALL_32);
}

function least(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}

function greatest(a: bigint, b: bigint): bigint {
  return a > b ? a : b;
}

export function isWithin(inner: Range, outer: Range): boolean {
  return inner.low >= outer.low && inner.high <= outer.high;
}

export function union(a: Range, b: Range): Range {
  return isWithin(b, a) ? a : { low: least(a.low, b.low), high: greatest(a.high, b.high) };
}

/** Ranges with nothing in common describe code that never runs, where any answer will do. */
export function intersection(a: Range, b: Range): Range {
  if (isWithin(a, b) || a.low > b.high || b.low > a.high) return a;
  return { low: greatest(a.low, b.low), high: least(a.high, b.high) };
}

/** The range of the true result, before any wrapping. */
export function exactRange(operator: CheckedOperator, a: Range, b: Range): Range {
  if (operator === "add") return { low: a.low + b.low, high: a.high + b.high };
  if (operator === "subtract") return { low: a.low - b.high, high: a.high - b.low };
  const corners = [a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high];
  return { low: corners.reduce(least), high: corners.reduce(greatest) };
}

function shiftRange(operator: BinaryOperator, a: Range, b: Range, width: number): Range | undefined {
  if (b.low !== b.high) return operator !== "shiftLeft" && a.low >= 0n ? { low: 0n, high: a.high } : undefined;
  const count = BigInt.asUintN(width, b.low) % BigInt(width);
  if (operator === "shiftLeft") return { low: a.low << count, high: a.high << count };
  if (operator === "shiftRight" || a.low >= 0n) return { low: a.low >> count, high: a.high >> count };
  return { low: 0n, high: BigInt.asUintN(width, -1n) >> count };
}

/** The bits above both values' own are copies of their signs, and so are those of the result. */
function bitwiseRange(a: Range, b: Range): Range | undefined {
  return [NARROW.i8, NARROW.i16].find((range) => range && isWithin(a, range) && isWithin(b, range));
}

function binaryRange(operator: BinaryOperator, a: Range, b: Range, width: number): Range | undefined {
  switch (operator) {
    case "add":
    case "subtract":
    case "multiply":
      return exactRange(operator, a, b);
    case "divide":
    case "divideUnsigned":
      if (b.low < 0n) return undefined;
      if (operator === "divideUnsigned" && a.low < 0n)
        return { low: 0n, high: BigInt.asUintN(width, -1n) / greatest(b.low, 1n) };
      return { low: least(a.low / greatest(b.low, 1n), 0n), high: greatest(a.high / greatest(b.low, 1n), 0n) };
    case "remainder": {
      const limit = greatest(greatest(-b.low, b.high), 1n) - 1n;
      return { low: greatest(least(a.low, 0n), -limit), high: least(greatest(a.high, 0n), limit) };
    }
    case "remainderUnsigned":
      return b.low >= 0n && b.high > 0n ? { low: 0n, high: b.high - 1n } : undefined;
    case "and": {
      const limits = [a, b].filter(({ low }) => low >= 0n).map(({ high }) => high);
      return limits.length > 0 ? { low: 0n, high: limits.reduce(least) } : bitwiseRange(a, b);
    }
    case "or":
    case "xor":
      if (a.low < 0n || b.low < 0n) return bitwiseRange(a, b);
      return {
        low: operator === "or" ? greatest(a.low, b.low) : 0n,
        high: (1n << BigInt((a.high | b.high).toString(2).length)) - 1n,
      };
    case "shiftLeft":
    case "shiftRight":
    case "shiftRightUnsigned":
      return shiftRange(operator, a, b, width);
    default:
      return undefined;
  }
}

function estimate(node: Expression, rangeOf: (atom: Expression) => Range): Range | undefined {
  switch (node.kind) {
    case "binary":
      return binaryRange(node.operator, rangeOf(node.left), rangeOf(node.right), widthOf(node.type));
    case "compare":
    case "overflows":
    case "instanceOf":
      return BOOLEAN;
    case "load":
      return wholeRange(node.storage);
    case "conditional":
      return union(rangeOf(node.whenTrue), rangeOf(node.whenFalse));
    case "unary":
      if (node.operator === "extend8" || node.operator === "extend16")
        return NARROW[node.operator === "extend8" ? "i8" : "i16"];
      return { low: 0n, high: BigInt(widthOf(node.type)) };
    case "convert": {
      if (node.operand.type === "f32" || node.operand.type === "f64") return undefined;
      const range = rangeOf(node.operand);
      return node.mode === "unsigned" && node.type === "i64" && range.low < 0n ? UNSIGNED_32 : range;
    }
    case "local":
      return rangeOf(node);
    default: {
      const value = integerOf(node);
      return value === undefined ? undefined : { low: value, high: value };
    }
  }
}

/** The range of an integer operation's result, given those of its operands. */
export function resultRange(node: Expression, rangeOf: (atom: Expression) => Range): Range {
  const [range, whole] = [estimate(node, rangeOf), wholeRange(node.type)];
  return range !== undefined && isWithin(range, whole) ? range : whole;
}
