/** Identities on one operation whose operands are atoms. Each rule gives something cheaper, which may be a tree, or nothing. */

import { BOOLEAN, isWithin, UNSIGNED_32, wholeRange } from "../../analysis/ranges.ts";
import { isSameAtom } from "../../analysis/values.ts";
import {
  add,
  compare,
  constant,
  convert,
  i32,
  not,
  notEqual,
  subtract,
  typeOf,
  zero,
} from "../../build/expressions.ts";
import { foldIntegers, integerOf } from "../../fold.ts";
import type { BinaryOperator, Expression, ExpressionOf } from "../../nodes.ts";
import {
  ANY_ORDER,
  comparisonFor,
  EQUAL,
  GREATER,
  isFloat,
  isUnsigned,
  LESS,
  mirrored,
  OPERATORS,
  ordersOf,
  widthOf,
} from "../../operators.ts";
import type { Facts } from "./facts.ts";
import { lowHalfOf, narrowed } from "./narrowing.ts";

const LONGEST_DISTANCE = 4;

function powerOfTwo(value: bigint): number | undefined {
  return value > 0n && (value & (value - 1n)) === 0n ? value.toString(2).length - 1 : undefined;
}

function withConstant(node: ExpressionOf<"binary">, value: bigint, facts: Facts): Expression | undefined {
  const { operator, left, type } = node;
  const becomes = (replacement: BinaryOperator, operand: bigint | number, base = left): Expression => ({
    ...node,
    operator: replacement,
    left: base,
    right: constant(type === "ref" ? "i32" : type, operand),
  });
  const power = powerOfTwo(value);
  if (value === OPERATORS[operator].identity) return left;
  if (value === 0n && (operator === "multiply" || operator === "and")) return zero(type);
  if (operator === "subtract") return becomes("add", -value);
  if (power !== undefined && operator === "multiply") return becomes("shiftLeft", power);
  if (power !== undefined && operator === "divideUnsigned") return becomes("shiftRightUnsigned", power);
  if (power !== undefined && operator === "divide" && facts.isMultipleOf(left, value))
    return becomes("shiftRight", power);
  if (power !== undefined && operator === "remainderUnsigned") return becomes("and", value - 1n);
  const isBelow = (limit: bigint): boolean => isWithin(facts.rangeOf(left), { low: 0n, high: limit - 1n });
  if (operator === "remainderUnsigned" && isBelow(value)) return left;
  if (operator === "and" && powerOfTwo(value + 1n) !== undefined && isBelow(value + 1n)) return left;
  const inner = facts.operationOf(left);
  const earlier = inner.kind === "binary" && inner.operator === operator ? integerOf(inner.right) : undefined;
  // An addition that a check has covered stays as it is written, so that the two are still seen to belong together.
  if (inner.kind !== "binary" || earlier === undefined || !OPERATORS[operator].commutes || type === "i64")
    return undefined;
  return becomes(operator, foldIntegers(operator, earlier, value, widthOf(type)) ?? 0n, inner.left);
}

/** Whether the second count of a shift is `width - first` or `-first`, which are the same modulo the width. */
function isComplement(first: Expression, second: Expression, width: bigint, facts: Facts): boolean {
  // Neither a mask nor a change of integer type alters the low bits, which are all that a shift looks at.
  const bare = (count: Expression): Expression => {
    const node = facts.operationOf(count);
    if (node.kind === "convert" && !isFloat(node.operand.type)) return bare(node.operand);
    const isMasked = node.kind === "binary" && node.operator === "and" && integerOf(node.right) === width - 1n;
    return isMasked ? bare(node.left) : count;
  };
  const node = facts.operationOf(bare(second));
  if (node.kind !== "binary" || node.operator !== "subtract") return false;
  const isWhole = integerOf(node.left) === 0n || integerOf(node.left) === width;
  return isWhole && isSameAtom(bare(node.right), bare(first));
}

/** `x << n | x >>> (width - n)`. */
function asRotation(node: ExpressionOf<"binary">, facts: Facts): Expression | undefined {
  const halves = [node.left, node.right].map((half) => facts.operationOf(half));
  const [up, down] = ["shiftLeft", "shiftRightUnsigned"].map((operator) =>
    halves.find((half) => half.kind === "binary" && half.operator === operator),
  );
  if (up?.kind !== "binary" || down?.kind !== "binary" || !isSameAtom(up.left, down.left)) return undefined;
  const [a, b] = [integerOf(up.right) ?? 0n, integerOf(down.right) ?? 0n];
  const width = BigInt(widthOf(node.type));
  const isRotation =
    (a > 0n && b > 0n && a + b === width) ||
    isComplement(up.right, down.right, width, facts) ||
    isComplement(down.right, up.right, width, facts);
  return isRotation ? { ...up, operator: "rotateLeft" } : undefined;
}

/** `low <= x & x <= high`, or its opposite, is one unsigned comparison. */
function asRangeTest({ operator, left, right }: ExpressionOf<"binary">, facts: Facts): Expression | undefined {
  const tests = [facts.operationOf(left), facts.operationOf(right)];
  const [first] = tests;
  if (first.kind !== "compare") return undefined;
  let [low, high]: (bigint | undefined)[] = [];
  for (const test of tests) {
    if (test.kind !== "compare" || isUnsigned(test.operator) || !isSameAtom(test.left, first.left)) return undefined;
    const [limit, own] = [integerOf(test.right), ordersOf(test.operator)];
    const orders = operator === "and" ? own : ANY_ORDER & ~own;
    const margin = orders & EQUAL ? 0n : 1n;
    if (limit !== undefined && (orders & ~EQUAL) === GREATER) low = limit + margin;
    if (limit !== undefined && (orders & ~EQUAL) === LESS) high = limit - margin;
  }
  if (low === undefined || high === undefined || low > high) return undefined;
  const type = first.left.type === "i64" ? "i64" : "i32";
  const distance = subtract(first.left, constant(type, low));
  return compare(operator === "and" ? "lessEqualUnsigned" : "greaterUnsigned", distance, constant(type, high - low));
}

/** `(base + index) - base`, as in a check of bounds, where `base` is the address of a variable. */
function distanceFromStart({ left, right }: ExpressionOf<"binary">, facts: Facts): Expression | undefined {
  if (right.kind !== "address" && right.kind !== "slotAddress") return undefined;
  const terms: Expression[] = [];
  let rest = left;
  while (!isSameAtom(rest, right)) {
    const sum = facts.operationOf(rest);
    if (sum.kind !== "binary" || sum.operator !== "add" || sum.right.type !== "i32") return undefined;
    if (terms.unshift(sum.right) > LONGEST_DISTANCE) return undefined;
    rest = sum.left;
  }
  return terms.reduce(add);
}

function simplifyBinary(node: ExpressionOf<"binary">, facts: Facts): Expression | undefined {
  const { operator, left, right } = node;
  if (isFloat(node.type))
    return right.kind === "constant" && right.value === 1 && OPERATORS[operator].identity === 1n ? left : undefined;
  if (left.kind === "constant" && right.kind !== "constant" && OPERATORS[operator].commutes)
    return { ...node, left: right, right: left };
  if (
    (operator === "divide" || operator === "remainder") &&
    facts.rangeOf(left).low >= 0n &&
    facts.rangeOf(right).low >= 0n
  ) {
    return { ...node, operator: `${operator}Unsigned` };
  }
  const value = integerOf(right);
  if (value !== undefined) return withConstant(node, value, facts);
  if ((operator === "subtract" || operator === "xor") && isSameAtom(left, right)) return zero(node.type);
  if (operator === "subtract") return distanceFromStart(node, facts);
  if (operator !== "and" && operator !== "or") return undefined;
  return asRangeTest(node, facts) ?? (operator === "or" ? asRotation(node, facts) : undefined);
}

/** The `a > b` of `(a > b) - (a < b)`, which is how a function that orders integers usually gives its answer. */
function threeWaySource(atom: Expression, facts: Facts): ExpressionOf<"compare"> | undefined {
  const node = facts.operationOf(atom);
  if (node.kind !== "binary" || node.operator !== "subtract") return undefined;
  const [above, below] = [facts.operationOf(node.left), facts.operationOf(node.right)];
  if (above.kind !== "compare" || below.kind !== "compare" || isFloat(above.left.type)) return undefined;
  const isPair =
    ordersOf(above.operator) === GREATER && below.operator === comparisonFor(LESS, isUnsigned(above.operator));
  const isSame = isSameAtom(above.left, below.left) && isSameAtom(above.right, below.right);
  return isPair && isSame ? above : undefined;
}

/** What is zero exactly when a signed remainder by a power of two is. */
function asLowBits(node: Expression): Expression | undefined {
  const divisor = node.kind === "binary" && node.operator === "remainder" ? integerOf(node.right) : undefined;
  if (node.kind !== "binary" || divisor === undefined || powerOfTwo(divisor) === undefined) return undefined;
  return { ...node, operator: "and", right: constant(typeOf(node.right), divisor - 1n) };
}

function simplifyComparison(node: ExpressionOf<"compare">, facts: Facts): Expression | undefined {
  const { operator, left, right } = node;
  if (isFloat(left.type)) return undefined;
  if (left.kind === "constant")
    return compare(comparisonFor(mirrored(ordersOf(operator)), isUnsigned(operator)), right, left);
  const outcome = facts.decide(operator, left, right);
  if (outcome !== undefined) return i32(Number(outcome));
  const isTruth = left.type === "i32" && integerOf(right) === 1n && isWithin(facts.rangeOf(left), BOOLEAN);
  if (isTruth && (operator === "equal" || operator === "notEqual")) return operator === "equal" ? left : not(left);
  if (integerOf(right) !== 0n || isUnsigned(operator)) return undefined;
  const ordering = threeWaySource(left, facts);
  if (ordering !== undefined)
    return { ...ordering, operator: comparisonFor(ordersOf(operator), isUnsigned(ordering.operator)) };
  if (operator !== "equal" && operator !== "notEqual") return undefined;
  if (operator === "notEqual" && left.type === "i32" && isWithin(facts.rangeOf(left), BOOLEAN)) return left;
  const inner = facts.operationOf(left);
  const bits = asLowBits(inner);
  if (bits) return { ...node, left: bits };
  if (operator !== "equal" || inner.kind !== "compare" || isFloat(inner.left.type)) return undefined;
  return { ...inner, operator: comparisonFor(ANY_ORDER & ~ordersOf(inner.operator), isUnsigned(inner.operator)) };
}

function simplifyConversion(node: ExpressionOf<"convert">, facts: Facts): Expression | undefined {
  const { type, mode, operand } = node;
  const isInteger = !isFloat(type) && !isFloat(operand.type);
  if (isInteger && widthOf(type) === widthOf(operand.type)) return operand;
  // Both are free for the engine where their signed or unsigned twin is not.
  if (isInteger && type === "i64" && mode === "signed" && facts.rangeOf(operand).low >= 0n)
    return { ...node, mode: "unsigned" };
  if (isFloat(type) && mode === "unsigned" && !isFloat(operand.type) && facts.rangeOf(operand).low >= 0n)
    return { ...node, mode: "signed" };
  const inner = facts.operationOf(operand);
  if (inner.kind !== "convert") return type === "i32" ? lowHalfOf(inner, facts) : undefined;
  const original = inner.operand;
  if (widthOf(original.type) !== widthOf(type) || isFloat(original.type) !== isFloat(type)) return undefined;
  if (mode === "bits" && inner.mode === "bits") return original;
  if (!isInteger) return undefined;
  const fits = type !== "i64" || isWithin(facts.rangeOf(original), mode === "signed" ? wholeRange("i32") : UNSIGNED_32);
  return fits ? original : undefined;
}

export function applyIdentity(node: Expression, facts: Facts): Expression | undefined {
  switch (node.kind) {
    case "binary":
      return simplifyBinary(node, facts) ?? narrowed(node, facts);
    case "compare":
      return simplifyComparison(node, facts) ?? narrowed(node, facts);
    case "convert":
      return simplifyConversion(node, facts);
    case "unary": {
      const narrow = node.operator === "extend8" ? "i8" : node.operator === "extend16" ? "i16" : undefined;
      return narrow && isWithin(facts.rangeOf(node.operand), wholeRange(narrow)) ? node.operand : undefined;
    }
    case "overflows": {
      const { operator, left, right } = node;
      if (facts.isExact(operator, left, right)) return i32(0);
      if (right.kind !== "constant")
        return left.kind === "constant" && operator !== "subtract" ? { ...node, left: right, right: left } : undefined;
      const negated = -BigInt(right.value);
      return operator === "subtract" && negated < 2n ** 63n
        ? { ...node, operator: "add", right: constant("i64", negated) }
        : undefined;
    }
    case "conditional": {
      const truth = isSameAtom(node.whenTrue, node.whenFalse) || facts.truthOf(node.condition);
      if (truth !== undefined) return truth ? node.whenTrue : node.whenFalse;
      const isTest = integerOf(node.whenTrue) === 1n && integerOf(node.whenFalse) === 0n;
      return isTest ? convert(typeOf(node), notEqual(node.condition, i32(0))) : undefined;
    }
    default:
      return undefined;
  }
}
