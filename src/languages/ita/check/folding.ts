/** Builds the nodes of arithmetic, working out at once those whose operands are constants. */

import type { Span } from "../../../source/span.ts";
import { exactResult } from "../../shared/integers.ts";
import { constantPointer } from "./tree/constants.ts";
import type { ArithmeticOperator, ComparisonOperator, Expression } from "./tree.ts";
import { sameType } from "./types/relations.ts";
import { sizeOf } from "./types/sizes.ts";
import {
  hasConstantSize,
  INT,
  type IntegerType,
  isBool,
  isSize,
  precisionOf,
  type Type,
  UNSIGNED_LONG,
  withoutConst,
} from "./types.ts";
import { widened } from "./wide-sizes.ts";

/** The constant of that type which keeps the low bits of `value`. */
export function integerConstant(value: bigint, type: Type, span: Span): Expression {
  const bits = type.kind === "integer" ? precisionOf(type) : sizeOf(type) * 8;
  const isSigned = type.kind === "integer" && type.signed;
  return { kind: "integer", value: isSigned ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value), type, span };
}

/** Gives a constant of type `size_t` the value that `calculate` finds for it in 64 bits. */
function withWideValue(constant: Expression, calculate: () => Expression): Expression {
  if (constant.kind !== "integer" || !isSize(constant.type)) return constant;
  const wide = calculate();
  return wide.kind === "integer" && wide.value !== constant.value ? { ...constant, wideValue: wide.value } : constant;
}

export function floatConstant(value: number, type: Type, span: Span): Expression {
  return { kind: "float", value: sizeOf(type) === 4 ? Math.fround(value) : value, type, span };
}

export function truthConstant(value: boolean, span: Span): Expression {
  return integerConstant(value ? 1n : 0n, INT, span);
}

/** Whether a constant condition holds; undefined for any other. */
export function constantTruth(node: Expression): boolean | undefined {
  if (node.kind === "integer") return node.value !== 0n;
  return node.kind === "float" ? node.value !== 0 : undefined;
}

export function rangeOf(type: IntegerType): readonly [bigint, bigint] {
  const count = 1n << BigInt(type.size * 8);
  return type.signed ? [-count / 2n, count / 2n - 1n] : [0n, count - 1n];
}

/** As at run time, a type narrower than `int` takes the low bits of the saturated `int`. */
function saturated(value: number, type: IntegerType): bigint {
  const [least, greatest] = rangeOf(type.size < 4 ? INT : type);
  if (Number.isNaN(value)) return 0n;
  return value <= least ? least : value >= greatest ? greatest : BigInt(Math.trunc(value));
}

/** Rounding to a double and then to a float could round twice, so the bits that a double drops are kept as one. */
function toFloat(value: bigint, type: Type): number {
  const isWide = sizeOf(type) === 4 && (value > 2n ** 53n || value < -(2n ** 53n));
  return Number(isWide && (value & 0x7ffn) !== 0n ? (value & ~0x7ffn) | 0x800n : value);
}

/** The value as another type, which the caller knows that it can have. */
export function converted(operand: Expression, target: Type, span = operand.span): Expression {
  const type = withoutConst(target);
  if (operand.type.kind === "error" || type.kind === "error") return { kind: "error", type: { kind: "error" }, span };
  const wide = widened(operand, type);
  if (wide !== undefined) return converted(wide, type, span);
  const truth = constantTruth(operand);
  if (truth === undefined || type.kind === "void") {
    return sameType(operand.type, type) && bitsOf(operand.type) === bitsOf(type)
      ? operand
      : { kind: "convert", operand, type, span };
  }
  if (isBool(type)) return integerConstant(truth ? 1n : 0n, type, span);
  if (operand.kind === "float") {
    if (type.kind === "integer") return integerConstant(saturated(operand.value, type), type, span);
    return floatConstant(operand.value, type, span);
  }
  const value = operand.kind === "integer" ? operand.value : 0n;
  if (type.kind === "float") return floatConstant(toFloat(value, type), type, span);
  return withWideValue(integerConstant(value, type, span), () => converted(operand, UNSIGNED_LONG));
}

function bitsOf(type: Type): number | undefined {
  return type.kind === "integer" ? type.bits : undefined;
}

function integerResult(operator: ArithmeticOperator, left: bigint, right: bigint, bits: bigint): bigint | undefined {
  switch (operator) {
    case "+":
    case "-":
    case "*":
    case "/":
    case "%":
      return exactResult(operator, left, right);
    case "&":
      return left & right;
    case "|":
      return left | right;
    case "^":
      return left ^ right;
    case "<<":
      return left << (right & (bits - 1n));
    case ">>":
      return left >> (right & (bits - 1n));
  }
}

function floatResult(operator: ArithmeticOperator, left: number, right: number): number {
  if (operator === "+" || operator === "-") return operator === "+" ? left + right : left - right;
  return operator === "*" ? left * right : left / right;
}

/** Both operands are converted to `type`. */
export function arithmetic(
  operator: ArithmeticOperator,
  operands: readonly [Expression, Expression],
  type: Type,
  span: Span,
): Expression {
  const [left, right] = operands.map((operand) => converted(operand, type));
  if (left.kind === "float" && right.kind === "float") {
    return floatConstant(floatResult(operator, left.value, right.value), type, span);
  }
  if (left.kind === "integer" && right.kind === "integer") {
    const value = integerResult(operator, left.value, right.value, BigInt(sizeOf(type) * 8));
    const again = (): Expression => arithmetic(operator, [left, right], UNSIGNED_LONG, span);
    if (value !== undefined) return withWideValue(integerConstant(value, type, span), again);
  }
  return { kind: "arithmetic", operator, left, right, type, span };
}

const COMPARISONS: Record<ComparisonOperator, (left: bigint | number, right: bigint | number) => boolean> = {
  "==": (left, right) => left === right,
  "!=": (left, right) => left !== right,
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
};

export function comparison(operator: ComparisonOperator, left: Expression, right: Expression, span: Span): Expression {
  if ((left.kind === "integer" || left.kind === "float") && (right.kind === "integer" || right.kind === "float")) {
    return truthConstant(COMPARISONS[operator](left.value, right.value), span);
  }
  return { kind: "comparison", operator, left, right, type: INT, span };
}

export function logical(operator: "&&" | "||", left: Expression, right: Expression, span: Span): Expression {
  const first = constantTruth(left);
  const outcome = first === undefined || first === (operator === "||") ? first : constantTruth(right);
  if (outcome !== undefined) return truthConstant(outcome, span);
  return { kind: "logical", operator, left, right, type: INT, span };
}

/** The operand of `-` and `~` is promoted already. */
export function unary(operator: "-" | "~" | "!", operand: Expression, span: Span): Expression {
  const type = operator === "!" ? INT : withoutConst(operand.type);
  const truth = constantTruth(operand);
  if (operator === "!" && truth !== undefined) return truthConstant(!truth, span);
  if (operand.kind === "float") return floatConstant(-operand.value, type, span);
  if (operand.kind !== "integer") return { kind: "unary", operator, operand, type, span };
  const again = (): Expression => unary(operator, converted(operand, UNSIGNED_LONG), span);
  return withWideValue(integerConstant(operator === "-" ? -operand.value : ~operand.value, type, span), again);
}

/** An address reckoned from a constant, as in `&((T *)0)->field`, is a constant. */
export function foldedPointer(pointer: Expression): Expression {
  const known = constantPointer(pointer);
  if (known === undefined || known.base !== undefined) return pointer;
  if (pointer.type.kind === "pointer" && !hasConstantSize(pointer.type.target)) return pointer;
  return integerConstant(BigInt(known.offset), pointer.type, pointer.span);
}
