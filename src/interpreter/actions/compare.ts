/** Comparisons, each joined to the jump that depends on it. */
import type { CompareOperator, ValueType } from "../../ir/nodes.ts";
import type { Slot } from "../registers.ts";
import { type Step, step } from "../step.ts";
import type { Comparison, Table } from "./shapes.ts";

const INT: Table<CompareOperator, Comparison> = {
  equal: (a, b, target) => (m) => (m.int(a) === m.int(b) ? target : undefined),
  less: (a, b, target) => (m) => (m.int(a) < m.int(b) ? target : undefined),
  lessUnsigned: (a, b, target) => (m) => (m.unsigned(a) < m.unsigned(b) ? target : undefined),
};

const LONG: Table<CompareOperator, Comparison> = {
  equal: (a, b, target) => (m) => (m.int(a) === m.int(b) && m.high(a) === m.high(b) ? target : undefined),
  less: (a, b, target) => (m) => {
    const left = m.high(a);
    const right = m.high(b);
    return (left === right ? m.unsigned(a) < m.unsigned(b) : left < right) ? target : undefined;
  },
  lessUnsigned: (a, b, target) => (m) => {
    const left = m.high(a);
    const right = m.high(b);
    return (left === right ? m.unsigned(a) < m.unsigned(b) : left >>> 0 < right >>> 0) ? target : undefined;
  },
};

const FLOAT: Table<CompareOperator, Comparison> = {
  equal: (a, b, target) => (m) => (m.float(a) === m.float(b) ? target : undefined),
  less: (a, b, target) => (m) => (m.float(a) < m.float(b) ? target : undefined),
  lessEqual: (a, b, target) => (m) => (m.float(a) <= m.float(b) ? target : undefined),
};

const DOUBLE: Table<CompareOperator, Comparison> = {
  equal: (a, b, target) => (m) => (m.double(a) === m.double(b) ? target : undefined),
  less: (a, b, target) => (m) => (m.double(a) < m.double(b) ? target : undefined),
  lessEqual: (a, b, target) => (m) => (m.double(a) <= m.double(b) ? target : undefined),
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
  const comparison = COMPARISONS[type][operator];
  if (comparison !== undefined) return step(comparison(a, b, whenTrue), whenFalse);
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
  return step((m) => (m.int(value) === 0 ? whenZero : undefined), whenNonZero);
}

/** A table is used when it would have at most this many entries for each value. */
const SPARSEST_TABLE = 8;

export function jumpByValue(value: Slot, targets: ReadonlyMap<number, Step>, otherwise: Step): Step {
  const sorted = [...targets.keys()].sort((a, b) => a - b);
  const least = sorted.at(0) ?? 0;
  const length = (sorted.at(-1) ?? 0) - least + 1;
  if (length > SPARSEST_TABLE * sorted.length) return step((m) => targets.get(m.int(value)), otherwise);
  const table = Array.from({ length }, (_, index) => targets.get(least + index));
  return step((m) => {
    const index = m.int(value) - least;
    return index >= 0 && index < length ? table[index] : undefined;
  }, otherwise);
}
