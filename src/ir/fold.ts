/** Operations on constants, with exactly the results that they would have at run time. */
import { constant } from "./build/expressions.ts";
import type { BinaryOperator, CompareOperator, Constant, Expression, UnaryOperator, ValueType } from "./nodes.ts";
import { EQUAL, GREATER, isFloat, isInteger, isUnsigned, LESS, ordersOf, widthOf } from "./operators.ts";

/** The value of an integer constant. */
export function integerOf(node: Expression): bigint | undefined {
  return node.kind === "constant" && isInteger(node.type) ? BigInt(node.value) : undefined;
}

export function foldIntegers(operator: BinaryOperator, a: bigint, b: bigint, width: number): bigint | undefined {
  const [unsignedA, unsignedB] = [BigInt.asUintN(width, a), BigInt.asUintN(width, b)];
  const count = unsignedB % BigInt(width);
  switch (operator) {
    case "add":
      return a + b;
    case "subtract":
      return a - b;
    case "multiply":
      return a * b;
    case "divide":
      return b === 0n ? undefined : a / b;
    case "divideUnsigned":
      return b === 0n ? undefined : unsignedA / unsignedB;
    case "remainder":
      return b === 0n ? undefined : a % b;
    case "remainderUnsigned":
      return b === 0n ? undefined : unsignedA % unsignedB;
    case "and":
      return a & b;
    case "or":
      return a | b;
    case "xor":
      return a ^ b;
    case "shiftLeft":
      return a << count;
    case "shiftRight":
      return a >> count;
    case "shiftRightUnsigned":
      return unsignedA >> count;
    case "rotateLeft":
      return (unsignedA << count) | (unsignedA >> (BigInt(width) - count));
    default:
      return undefined;
  }
}

function foldFloats(operator: BinaryOperator, a: number, b: number): number | undefined {
  switch (operator) {
    case "add":
      return a + b;
    case "subtract":
      return a - b;
    case "multiply":
      return a * b;
    case "divide":
      return a / b;
    default:
      return undefined;
  }
}

function foldComparison(operator: CompareOperator, left: Constant, right: Constant): boolean {
  const [a, b] = [left, right].map(({ type, value }) =>
    isUnsigned(operator) ? BigInt.asUintN(widthOf(type), BigInt(value)) : value,
  );
  return (ordersOf(operator) & (a < b ? LESS : a > b ? GREATER : EQUAL)) !== 0;
}

function foldUnary(operator: UnaryOperator, { value }: Constant): number | bigint | undefined {
  switch (operator) {
    case "extend8":
      return BigInt.asIntN(8, BigInt(value));
    case "extend16":
      return BigInt.asIntN(16, BigInt(value));
    case "negate":
      return -value;
    case "absolute":
      return Math.abs(Number(value));
    case "squareRoot":
      return Math.sqrt(Number(value));
    default:
      return undefined;
  }
}

function foldConversion(type: ValueType, mode: string, { type: from, value }: Constant): number | bigint | undefined {
  if (mode === "bits" && isFloat(type) !== isFloat(from)) {
    const view = new DataView(new ArrayBuffer(8));
    if (from === "f64") view.setFloat64(0, Number(value));
    else if (from === "i64") view.setBigInt64(0, BigInt(value));
    else return undefined;
    return type === "f64" ? view.getFloat64(0) : view.getBigInt64(0);
  }
  if (isFloat(from)) {
    if (isFloat(type)) return value;
    return Number(value) > (mode === "signed" ? -(2 ** 31) : -1) && value < 2 ** 31
      ? Math.trunc(Number(value))
      : undefined;
  }
  const integer = mode === "signed" ? BigInt(value) : BigInt.asUintN(widthOf(from), BigInt(value));
  // Going through a double would round twice.
  return type === "f32" && !Number.isSafeInteger(Number(integer)) ? undefined : integer;
}

/** JavaScript does not keep the bits of a NaN, so whatever takes or gives one is left for run time. */
function isNumber(node: Expression): node is Constant {
  return node.kind === "constant" && !Number.isNaN(node.value);
}

function foldedValue(node: Expression): number | bigint | undefined {
  switch (node.kind) {
    case "unary":
      return isNumber(node.operand) ? foldUnary(node.operator, node.operand) : undefined;
    case "convert":
      return isNumber(node.operand) ? foldConversion(node.type, node.mode, node.operand) : undefined;
    case "binary":
    case "compare": {
      const { left, right } = node;
      if (!isNumber(left) || !isNumber(right)) return undefined;
      if (node.kind === "compare") return Number(foldComparison(node.operator, left, right));
      if (isFloat(node.type)) return foldFloats(node.operator, Number(left.value), Number(right.value));
      return foldIntegers(node.operator, BigInt(left.value), BigInt(right.value), widthOf(node.type));
    }
    default:
      return undefined;
  }
}

/** The constant that an operation on constants gives, where that can be known. */
export function fold(node: Expression): Constant | undefined {
  const value = foldedValue(node);
  return value === undefined || Number.isNaN(value) || node.type === "void" ? undefined : constant(node.type, value);
}
