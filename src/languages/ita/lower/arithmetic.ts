/** Arithmetic and comparisons. */

import {
  binary,
  compare,
  conditional,
  constant,
  i32,
  nonZero,
  not,
  subtract,
  typeOf,
  unary,
  zero,
} from "../../../ir/build/expressions.ts";
import { fail } from "../../../ir/build/statements.ts";
import { fault } from "../../../ir/faults.ts";
import type * as ir from "../../../ir/nodes.ts";
import type { ArithmeticOperator, ComparisonOperator, ExpressionOf } from "../check/tree.ts";
import { sizeOf } from "../check/types/sizes.ts";
import { hasVariableSize, isAggregate } from "../check/types.ts";
import { faults } from "../messages/faults.ts";
import { arithmetic } from "./checked/uses.ts";
import { areEqual } from "./copying.ts";
import { lowerValue } from "./expressions.ts";
import type { Frame } from "./frame.ts";
import { isSigned, toPrecision } from "./representation.ts";
import { lowerEmptinessTest } from "./sets.ts";
import { lowerSize } from "./sizes.ts";

/** Each operator for signed operands and floats, then for unsigned ones if that differs. */
const OPERATORS: Record<ArithmeticOperator, readonly [ir.BinaryOperator, ir.BinaryOperator?]> = {
  "+": ["add"],
  "-": ["subtract"],
  "*": ["multiply"],
  "/": ["divide", "divideUnsigned"],
  "%": ["remainder", "remainderUnsigned"],
  "&": ["and"],
  "|": ["or"],
  "^": ["xor"],
  "<<": ["shiftLeft"],
  ">>": ["shiftRight", "shiftRightUnsigned"],
};

const COMPARISONS: Record<ComparisonOperator, readonly [ir.CompareOperator, ir.CompareOperator?]> = {
  "==": ["equal"],
  "!=": ["notEqual"],
  "<": ["less", "lessUnsigned"],
  "<=": ["lessEqual", "lessEqualUnsigned"],
  ">": ["greater", "greaterUnsigned"],
  ">=": ["greaterEqual", "greaterEqualUnsigned"],
};

export function lowerUnary(frame: Frame, node: ExpressionOf<"unary">): ir.Expression {
  const { operator, operand, type } = node;
  const value = lowerValue(frame, operand);
  if (operator === "!") return not(value);
  if (operator === "~") return toPrecision(binary("xor", value, constant(typeOf(value), -1)), type);
  if (type.kind === "float") return unary("negate", value);
  return toPrecision(arithmetic(frame, "subtract", [zero(typeOf(value)), value], node), type);
}

export function lowerArithmetic(frame: Frame, node: ExpressionOf<"arithmetic">): ir.Expression {
  const [signed, unsigned = signed] = OPERATORS[node.operator];
  const left = lowerValue(frame, node.left);
  let right = lowerValue(frame, node.right);
  const divides = node.type.kind === "integer" && (node.operator === "/" || node.operator === "%");
  const isSafe = (right.kind === "constant" && Number(right.value) !== 0) || frame.context.target === "standardLibrary";
  if (divides && !isSafe) {
    right = nonZero(right, [fail(fault("DIVISION_BY_ZERO", faults.divisionByZero, frame.userSite(node.span)))]);
  }
  return toPrecision(arithmetic(frame, isSigned(node.type) ? signed : unsigned, [left, right], node), node.type);
}

export function lowerComparison(frame: Frame, node: ExpressionOf<"comparison">): ir.Expression {
  const type = frame.typeOf(node.left);
  if (type.kind === "set" || isAggregate(type)) {
    const same =
      lowerEmptinessTest(frame, node.left, node.right) ??
      lowerEmptinessTest(frame, node.right, node.left) ??
      areEqual(frame, type, lowerValue(frame, node.left), lowerValue(frame, node.right));
    return node.operator === "==" ? same : not(same);
  }
  const [left, right] = [lowerValue(frame, node.left), lowerValue(frame, node.right)];
  const [signed, unsigned = signed] = COMPARISONS[node.operator];
  return compare(isSigned(type) ? signed : unsigned, left, right);
}

export function lowerDistance(frame: Frame, node: ExpressionOf<"distance">): ir.Expression {
  const type = frame.typeOf(node.left);
  const size = type.kind === "pointer" ? sizeOf(type.target) : 1;
  const bytes = subtract(lowerValue(frame, node.left), lowerValue(frame, node.right));
  if (type.kind === "pointer" && hasVariableSize(type.target)) {
    return binary(
      "divide",
      bytes,
      frame.builder.using(lowerSize(frame, type.target), (step) => conditional(step, step, i32(1))),
    );
  }
  if (size <= 1) return bytes;
  // The division is exact, so a shift does it even for a negative distance.
  return Number.isInteger(Math.log2(size))
    ? binary("shiftRight", bytes, i32(Math.log2(size)))
    : binary("divide", bytes, i32(size));
}
