/** What each operator and each kind of expression may do. Passes ask here, and never go by a name. */
import type { CompareOperator, Expression, Lane, Operator, ResultType } from "./nodes.ts";

/** The three ways in which two values can be ordered, as bits. */
export const [LESS, EQUAL, GREATER] = [1, 2, 4];
export const ANY_ORDER = LESS | EQUAL | GREATER;

/** Whatever is left out does not hold. */
export interface Traits {
  /** The scalars that it takes. */
  readonly on?: "integers" | "floats" | "numbers";
  /** The lanes for which WebAssembly has it as a vector instruction. */
  readonly lanes?: readonly Lane[];
  /** On integers, its operands may be swapped and regrouped. */
  readonly commutes?: true;
  /** On integers, the right operand that leaves the left as it is. */
  readonly identity?: bigint;
  /** On integers, it is slow, and traps if its right operand is zero. */
  readonly divides?: true;
  /** Its right operand is a count of bits, which stays a scalar for vectors. */
  readonly shifts?: true;
  /** The low bits of its result need only the low bits of its operands. */
  readonly isModular?: true;
  readonly isUnsigned?: true;
  /** For a comparison, the orders in which it holds. */
  readonly orders?: number;
}

const FLOATS: readonly Lane[] = ["f32", "f64"];
const UP_TO_32: readonly Lane[] = ["i8", "i16", "i32"];
const FROM_16: readonly Lane[] = ["i16", "i32", "i64"];
const INTEGERS: readonly Lane[] = ["i8", ...FROM_16];
const ALL: readonly Lane[] = [...INTEGERS, ...FLOATS];

export const OPERATORS: Readonly<Record<Operator, Traits>> = {
  add: { on: "numbers", lanes: ALL, commutes: true, identity: 0n, isModular: true },
  subtract: { on: "numbers", lanes: ALL, identity: 0n, isModular: true },
  multiply: { on: "numbers", lanes: [...FROM_16, ...FLOATS], commutes: true, identity: 1n, isModular: true },
  divide: { on: "numbers", lanes: FLOATS, identity: 1n, divides: true },
  divideUnsigned: { on: "integers", identity: 1n, divides: true, isUnsigned: true },
  remainder: { on: "integers", divides: true },
  remainderUnsigned: { on: "integers", divides: true, isUnsigned: true },
  and: { on: "integers", lanes: INTEGERS, commutes: true, identity: -1n, isModular: true },
  or: { on: "integers", lanes: INTEGERS, commutes: true, identity: 0n, isModular: true },
  xor: { on: "integers", lanes: INTEGERS, commutes: true, identity: 0n, isModular: true },
  shiftLeft: { on: "integers", lanes: INTEGERS, identity: 0n, shifts: true, isModular: true },
  shiftRight: { on: "integers", lanes: INTEGERS, identity: 0n, shifts: true },
  shiftRightUnsigned: { on: "integers", lanes: INTEGERS, identity: 0n, shifts: true, isUnsigned: true },
  rotateLeft: { on: "integers", identity: 0n, shifts: true },
  minimum: { on: "floats", lanes: FLOATS },
  maximum: { on: "floats", lanes: FLOATS },
  copySign: { on: "floats" },

  equal: { on: "numbers", lanes: ALL, orders: EQUAL },
  notEqual: { on: "numbers", lanes: ALL, orders: LESS | GREATER },
  less: { on: "numbers", lanes: ALL, orders: LESS },
  lessEqual: { on: "numbers", lanes: ALL, orders: LESS | EQUAL },
  greater: { on: "numbers", lanes: ALL, orders: GREATER },
  greaterEqual: { on: "numbers", lanes: ALL, orders: GREATER | EQUAL },
  lessUnsigned: { on: "integers", lanes: UP_TO_32, orders: LESS, isUnsigned: true },
  lessEqualUnsigned: { on: "integers", lanes: UP_TO_32, orders: LESS | EQUAL, isUnsigned: true },
  greaterUnsigned: { on: "integers", lanes: UP_TO_32, orders: GREATER, isUnsigned: true },
  greaterEqualUnsigned: { on: "integers", lanes: UP_TO_32, orders: GREATER | EQUAL, isUnsigned: true },

  leadingZeros: { on: "integers" },
  trailingZeros: { on: "integers" },
  countOnes: { on: "integers" },
  extend8: { on: "integers" },
  extend16: { on: "integers" },
  negate: { on: "floats", lanes: FLOATS },
  absolute: { on: "floats", lanes: FLOATS },
  squareRoot: { on: "floats", lanes: FLOATS },
  floor: { on: "floats", lanes: FLOATS },
  ceiling: { on: "floats", lanes: FLOATS },
  truncate: { on: "floats", lanes: FLOATS },
  nearest: { on: "floats", lanes: FLOATS },

  /** A scalar in every lane. */
  splat: { lanes: ALL },
  /** The lane at the one index; a narrow one keeps its sign. */
  extractLane: { lanes: ALL },
  replaceLane: { lanes: ALL },
  /** The bytes at sixteen indices into the 32 of two vectors. */
  shuffle: { lanes: ["i8"] },
  /** The bits of the first operand where the third has ones, and else those of the second. */
  select: { lanes: ALL },
  /** `b < a ? b : a` and `a < b ? b : a`, exactly so for floats too. */
  least: { lanes: [...UP_TO_32, ...FLOATS], commutes: true },
  greatest: { lanes: [...UP_TO_32, ...FLOATS], commutes: true },
  leastUnsigned: { lanes: UP_TO_32, commutes: true, isUnsigned: true },
  greatestUnsigned: { lanes: UP_TO_32, commutes: true, isUnsigned: true },
  /** `a < 0 ? -a : a`. */
  magnitude: { lanes: INTEGERS },
  /** Half of the operand's lanes, at twice their width. Here and below, `lanes` are those of the result. */
  widenLow: { lanes: FROM_16 },
  widenHigh: { lanes: FROM_16 },
  widenLowUnsigned: { lanes: FROM_16, isUnsigned: true },
  widenHighUnsigned: { lanes: FROM_16, isUnsigned: true },
  /** The sums of neighbouring lanes of half the width. */
  addPairs: { lanes: ["i16", "i32"] },
  addPairsUnsigned: { lanes: ["i16", "i32"], isUnsigned: true },
  /** `addPairs` of the whole products of two vectors' signed 16-bit lanes. */
  dot: { lanes: ["i32"] },
  /** From as many `i32` lanes, counting from the lowest. */
  fromIntegers: { lanes: FLOATS },
  fromUnsigned: { lanes: FLOATS, isUnsigned: true },
  /** Into as many signed `i32` lanes, saturating. Its `lanes` are those of the operand. */
  toIntegers: { lanes: FLOATS },
  /** From the two lowest `f32` lanes, and into them. */
  promote: { lanes: ["f64"] },
  demote: { lanes: ["f32"] },
};

interface Behaviour {
  /** The same operands always give the same value, and nothing else happens. */
  readonly isRepeatable?: true;
  /** It reads memory or a global, and changes nothing. */
  readonly reads?: true;
  /** It works on any operands, unless its operator `divides`. */
  readonly neverTraps?: true;
  /** It gives the address of something that no other such expression names, and so is never zero. */
  readonly namesObject?: true;
}

const PURE: Behaviour = { isRepeatable: true, neverTraps: true };

/** Of the flat form. A kind that is not listed may do anything. */
const KINDS: Readonly<Partial<Record<Expression["kind"], Behaviour>>> = {
  constant: PURE,
  local: PURE,
  address: { ...PURE, namesObject: true },
  slotAddress: { ...PURE, namesObject: true },
  functionAddress: { ...PURE, namesObject: true },
  unary: PURE,
  binary: PURE,
  compare: PURE,
  convert: PURE,
  vector: PURE,
  conditional: PURE,
  overflows: PURE,
  instanceOf: { isRepeatable: true },
  layoutConstant: { isRepeatable: true },
  global: { reads: true },
  load: { reads: true },
  allocate: { namesObject: true },
};

const UNSAFE: Behaviour = {};

export function behaviourOf({ kind }: Expression): Behaviour {
  return KINDS[kind] ?? UNSAFE;
}

export function isFloat(type: string): boolean {
  return type === "f32" || type === "f64";
}

export function isInteger(type: ResultType): boolean {
  return type === "i32" || type === "i64" || type === "ref";
}

/** To the machine, a `ref` is an `i32`. */
export function machineType<Type extends ResultType>(type: Type): Exclude<Type, "ref"> | "i32" {
  return type === "ref" ? "i32" : (type as Exclude<Type, "ref">);
}

export function widthOf(type: string): number {
  return type === "i64" || type === "f64" ? 64 : 32;
}

export function isDivision(node: Expression): boolean {
  return node.kind === "binary" && OPERATORS[node.operator].divides === true && isInteger(node.type);
}

/** Whether a flat operation may be run where the program would not have run it. */
export function canSpeculate(node: Expression): boolean {
  if (node.kind === "binary" && isDivision(node))
    return node.right.kind === "constant" && Number(node.right.value) !== 0;
  return behaviourOf(node).neverTraps === true;
}

export function isUnsigned(operator: Operator): boolean {
  return OPERATORS[operator].isUnsigned === true;
}

export function ordersOf(operator: CompareOperator): number {
  return OPERATORS[operator].orders ?? ANY_ORDER;
}

/** The orders of `b` and `a`, given those of `a` and `b`. */
export function mirrored(orders: number): number {
  return (orders & EQUAL) | (orders & LESS ? GREATER : 0) | (orders & GREATER ? LESS : 0);
}

const COMPARISONS = (Object.keys(OPERATORS) as Operator[]).filter(
  (operator): operator is CompareOperator => OPERATORS[operator].orders !== undefined,
);

/** The comparison that holds in these orders, which must be neither all nor none. */
export function comparisonFor(orders: number, unsigned: boolean): CompareOperator {
  const all = COMPARISONS.filter((operator) => ordersOf(operator) === orders);
  return unsigned ? all[all.length - 1] : all[0];
}
