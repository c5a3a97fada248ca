import { exactResult, fitsInteger } from "../../shared/integers.ts";
import type { ArithmeticOperator } from "../syntax/ast.ts";
import type { Expression, Value } from "./tree.ts";
import { baseOf } from "./types.ts";

const LARGEST_EXPONENT = 63n;

function calculate(operator: ArithmeticOperator, left: bigint, right: bigint): bigint | undefined {
  if (operator !== "^") return exactResult(operator, left, right);
  return right < 0n || right > LARGEST_EXPONENT ? undefined : left ** right;
}

function integer(value: bigint | undefined): bigint | undefined {
  return value !== undefined && fitsInteger(value) ? value : undefined;
}

/** The value of an expression made of literals and constants. One that would fail has none, and fails when it runs. */
export function constantOf(expression: Expression): Value | undefined {
  switch (expression.kind) {
    case "literal":
      return expression.value;
    case "variable":
      return expression.variable.value;
    case "convert":
      return baseOf(expression.type) === baseOf(expression.operand.type) ? constantOf(expression.operand) : undefined;
    case "negate": {
      const value = constantOf(expression.operand);
      if (typeof value === "bigint") return integer(-value);
      return typeof value === "number" ? -value : undefined;
    }
    case "arithmetic":
    case "join": {
      const [left, right] = [constantOf(expression.left), constantOf(expression.right)];
      if (typeof left === "string" && typeof right === "string") return shortJoin(left, right);
      if (expression.kind !== "arithmetic" || typeof left !== "bigint" || typeof right !== "bigint") return undefined;
      return integer(calculate(expression.operator, left, right));
    }
    default:
      return undefined;
  }
}

const LONGEST_JOINED = 1024;

/** A few constants that each double the one before must not fill the compiler's memory. */
function shortJoin(left: string, right: string): string | undefined {
  return left.length + right.length > LONGEST_JOINED ? undefined : left + right;
}
