/** Shorter instructions for what shows only once operations are nested. */
import { compare, i32, not, sizeOfStorage } from "../../ir/build/expressions.ts";
import { fold, integerOf } from "../../ir/fold.ts";
import type { Image } from "../../ir/image/image.ts";
import type { Expression, ExpressionOf, Storage } from "../../ir/nodes.ts";
import { ANY_ORDER, comparisonFor, isFloat, isUnsigned, machineType, ordersOf } from "../../ir/operators.ts";

function isZero(node: Expression): boolean {
  return node.kind === "constant" && Number(node.value) === 0 && !isFloat(node.type);
}

/** A value that is zero when `condition` is, and only then. */
export function asCondition(condition: Expression): Expression {
  const isRedundant =
    condition.kind === "compare" &&
    condition.operator === "notEqual" &&
    isZero(condition.right) &&
    machineType(condition.left.type) === "i32";
  return isRedundant ? condition.left : condition;
}

/** 1 where `condition` is zero, and else 0. */
export function negated(condition: Expression): Expression {
  if (condition.kind !== "compare") return not(condition);
  const { operator, left, right } = condition;
  // NaN is in no order.
  if (isFloat(left.type) && operator !== "equal" && operator !== "notEqual") return not(condition);
  return compare(comparisonFor(ANY_ORDER & ~ordersOf(operator), isUnsigned(operator)), left, right);
}

function combineTest(node: ExpressionOf<"compare">): Expression {
  const { operator, left, right } = node;
  if (!isZero(right)) return node;
  if (operator === "greaterUnsigned") return compare("notEqual", left, right);
  if (operator !== "equal" && operator !== "lessEqualUnsigned") return node;
  return left.kind === "compare" ? negated(left) : compare("equal", left, right);
}

function combineMask(node: ExpressionOf<"binary">): Expression {
  const { left, right } = node;
  if (left.kind !== "load" || right.kind !== "constant") return node;
  if (left.storage === "i8" && right.value === 0xff) return { ...left, storage: "u8" };
  return left.storage === "i16" && right.value === 0xffff ? { ...left, storage: "u16" } : node;
}

/** A narrow store keeps only the low bits, so they need not be picked out first. */
export function withoutNeedlessCut(storage: Storage, value: Expression): Expression {
  const bits = 8 * sizeOfStorage(storage);
  if (bits >= 32) return value;
  if (value.kind === "unary" && (value.operator === "extend16" || (value.operator === "extend8" && bits === 8)))
    return value.operand;
  const isMask = value.kind === "binary" && value.operator === "and" && value.right.kind === "constant";
  return isMask && (~Number(integerOf(value.right)) & (2 ** bits - 1)) === 0 ? value.left : value;
}

/** The operands have been combined already. */
export function combine(node: Expression, image: Image): Expression {
  if (node.kind === "address") return i32(image.addressOf(node.name));
  if (node.kind === "compare") return combineTest(node);
  if (node.kind === "binary" && node.operator === "and") return combineMask(node);
  const mayFold = node.kind === "convert" || (node.kind === "binary" && node.left.kind === "constant");
  return (mayFold ? fold(node) : undefined) ?? node;
}
