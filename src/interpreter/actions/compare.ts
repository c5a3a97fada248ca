/** Comparisons, each joined to the jump that depends on it. */

import type { CompareOperator, ValueType } from "../../ir/nodes.ts";
import type { Registers, Slot } from "../registers.ts";
import { scalar } from "../scalars.ts";
import type { Step } from "../step.ts";
import type { Comparison, Table } from "./shapes.ts";

const INT: Table<CompareOperator, Comparison> = {
  equal: (a, b, yes, no) => (m) => m.go(m.int(a) === m.int(b) ? yes : no),
  less: (a, b, yes, no) => (m) => m.go(m.int(a) < m.int(b) ? yes : no),
  lessUnsigned: (a, b, yes, no) => (m) => m.go(m.unsigned(a) < m.unsigned(b) ? yes : no),
};

/** For two `i64`. */
export function isLess(m: Registers, a: Slot, b: Slot): boolean {
  const left = m.high(a);
  const right = m.high(b);
  return left === right ? m.unsigned(a) < m.unsigned(b) : left < right;
}

const LONG: Table<CompareOperator, Comparison> = {
  equal: (a, b, yes, no) => (m) => m.go(m.int(a) === m.int(b) && m.high(a) === m.high(b) ? yes : no),
  less: (a, b, yes, no) => (m) => m.go(isLess(m, a, b) ? yes : no),
  lessUnsigned: (a, b, yes, no) => (m) => {
    const left = m.high(a);
    const right = m.high(b);
    return m.go((left === right ? m.unsigned(a) < m.unsigned(b) : left >>> 0 < right >>> 0) ? yes : no);
  },
};

const FLOAT: Table<CompareOperator, Comparison> = {
  equal: (a, b, yes, no) => (m) => m.go(m.float(a) === m.float(b) ? yes : no),
  less: (a, b, yes, no) => (m) => m.go(m.float(a) < m.float(b) ? yes : no),
  lessEqual: (a, b, yes, no) => (m) => m.go(m.float(a) <= m.float(b) ? yes : no),
};

const DOUBLE: Table<CompareOperator, Comparison> = {
  equal: (a, b, yes, no) => (m) => m.go(m.double(a) === m.double(b) ? yes : no),
  less: (a, b, yes, no) => (m) => m.go(m.double(a) < m.double(b) ? yes : no),
  lessEqual: (a, b, yes, no) => (m) => m.go(m.double(a) <= m.double(b) ? yes : no),
};

const COMPARISONS = { i32: INT, ref: INT, i64: LONG, f32: FLOAT, f64: DOUBLE } as const;

/** The operators that a table leaves out are others with their operands, or their outcomes, exchanged. */
export function compareAndJump(
  type: ValueType,
  operator: CompareOperator,
  [a, b]: readonly Slot[],
  whenTrue: Step,
  whenFalse: Step,
): Step {
  const comparison = COMPARISONS[scalar(type)][operator];
  if (comparison !== undefined) return comparison(a, b, whenTrue, whenFalse);
  switch (operator) {
    case "notEqual":
      return compareAndJump(type, "equal", [a, b], whenFalse, whenTrue);
    case "greater":
      return compareAndJump(type, "less", [b, a], whenTrue, whenFalse);
    case "greaterEqual":
      return compareAndJump(type, "lessEqual", [b, a], whenTrue, whenFalse);
    case "greaterUnsigned":
      return compareAndJump(type, "lessUnsigned", [b, a], whenTrue, whenFalse);
    case "greaterEqualUnsigned":
      return compareAndJump(type, "lessUnsigned", [a, b], whenFalse, whenTrue);
    case "lessEqual":
      return compareAndJump(type, "less", [b, a], whenFalse, whenTrue);
    case "lessEqualUnsigned":
      return compareAndJump(type, "lessUnsigned", [b, a], whenFalse, whenTrue);
    default:
      throw new Error(`${type} has no comparison ${operator}`);
  }
}

export function jumpUnlessZero(value: Slot, whenNonZero: Step, whenZero: Step): Step {
  return (m) => m.go(m.int(value) === 0 ? whenZero : whenNonZero);
}

/** A table is used when it would have at most this many entries for each value. */
const SPARSEST_TABLE = 8;

export function jumpByValue(value: Slot, targets: ReadonlyMap<number, Step>, otherwise: Step): Step {
  const sorted = [...targets.keys()].sort((a, b) => a - b);
  const least = sorted.at(0) ?? 0;
  const length = (sorted.at(-1) ?? 0) - least + 1;
  if (length > SPARSEST_TABLE * sorted.length) return (m) => targets.get(m.int(value)) ?? otherwise;
  const table = Array.from({ length }, (_, index) => targets.get(least + index) ?? otherwise);
  return (m) => {
    const index = m.int(value) - least;
    return index >= 0 && index < length ? table[index] : otherwise;
  };
}
