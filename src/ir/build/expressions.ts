/** Constructors for IR expressions. Each works out its node's type from its operands. */
import type {
  BinaryOperator,
  Body,
  Call,
  CompareOperator,
  Constant,
  Expression,
  Lane,
  Local,
  Operator,
  ResultType,
  Site,
  Storage,
  UnaryOperator,
  ValueType,
} from "../nodes.ts";

export function i32(value: number): Constant {
  return { kind: "constant", type: "i32", value: value | 0 };
}

export function i64(value: bigint | number): Constant {
  return { kind: "constant", type: "i64", value: BigInt.asIntN(64, BigInt(value)) };
}

export function f32(value: number): Constant {
  return { kind: "constant", type: "f32", value: Math.fround(value) };
}

export function f64(value: number): Constant {
  return { kind: "constant", type: "f64", value };
}

export function constant(type: ValueType, value: number | bigint): Constant {
  switch (type) {
    case "i32":
    case "ref":
      return {
        kind: "constant",
        type,
        value: typeof value === "number" ? value | 0 : Number(BigInt.asIntN(32, value)),
      };
    case "v128":
      return { kind: "constant", type, value: BigInt.asUintN(128, BigInt(value)) };
    case "i64":
      return i64(value);
    case "f32":
      return f32(Number(value));
    case "f64":
      return f64(Number(value));
  }
}

export function zero(type: ValueType): Constant {
  return constant(type, 0);
}

/** The type of an expression that is known to have a value. */
export function typeOf(expression: Expression): ValueType {
  if (expression.type === "void") throw new Error("a void call is used as a value");
  return expression.type;
}

export type { Local };

export function local(index: number, type: ValueType): Local {
  return { kind: "local", type, index };
}

export function global(name: string, type: ValueType): Expression {
  return { kind: "global", type, name };
}

export function address(name: string): Expression {
  return { kind: "address", type: "i32", name };
}

export function functionAddress(name: string): Expression {
  return { kind: "functionAddress", type: "i32", name };
}

export function unary(operator: UnaryOperator, operand: Expression): Expression {
  return { kind: "unary", type: typeOf(operand), operator, operand };
}

/** The result is a `ref` if either operand is, except for the distance between two. */
export function binary(operator: BinaryOperator, left: Expression, right: Expression): Expression {
  const isDistance = operator === "subtract" && right.type === "ref";
  const type = isDistance ? "i32" : right.type === "ref" ? "ref" : typeOf(left);
  return { kind: "binary", type, operator, left, right };
}

export function add(left: Expression, right: Expression): Expression {
  return binary("add", left, right);
}

export function subtract(left: Expression, right: Expression): Expression {
  return binary("subtract", left, right);
}

export function multiply(left: Expression, right: Expression): Expression {
  return binary("multiply", left, right);
}

export function compare(operator: CompareOperator, left: Expression, right: Expression): Expression {
  return { kind: "compare", type: "i32", operator, left, right };
}

export function equal(left: Expression, right: Expression): Expression {
  return compare("equal", left, right);
}

export function notEqual(left: Expression, right: Expression): Expression {
  return compare("notEqual", left, right);
}

/** 1 if `value`, of any type, is zero; else 0. */
export function not(value: Expression): Expression {
  return equal(value, zero(typeOf(value)));
}

export function conditional(condition: Expression, whenTrue: Expression, whenFalse: Expression): Expression {
  const type = whenFalse.type === "ref" ? "ref" : typeOf(whenTrue);
  return { kind: "conditional", type, condition, whenTrue, whenFalse };
}

/** Short-circuit "and". Gives `right` as it is, or 0. */
export function both(left: Expression, right: Expression): Expression {
  return conditional(left, right, i32(0));
}

/** Short-circuit "or". Gives 1, or `right` as it is. */
export function either(left: Expression, right: Expression): Expression {
  return conditional(left, i32(1), right);
}

export function convert(
  type: ValueType,
  operand: Expression,
  mode: "signed" | "unsigned" | "bits" = "signed",
): Expression {
  return operand.type === type ? operand : { kind: "convert", type, mode, operand };
}

export function typeOfStorage(storage: Storage): ValueType {
  return storage === "i8" || storage === "u8" || storage === "i16" || storage === "u16" ? "i32" : storage;
}

const STORAGE_SIZES = { i8: 1, u8: 1, i16: 2, u16: 2, i32: 4, ref: 4, f32: 4, i64: 8, f64: 8, v128: 16 } as const;

export function sizeOfStorage(storage: Storage): number {
  return STORAGE_SIZES[storage];
}

/** What a load gives back after `value` is stored so. */
export function asStored(storage: Storage, value: Expression): Expression {
  if (storage === "i8" || storage === "i16") return unary(storage === "i8" ? "extend8" : "extend16", value);
  return storage === "u8" || storage === "u16" ? binary("and", value, i32(storage === "u8" ? 0xff : 0xffff)) : value;
}

export function vector(
  operator: Operator,
  lane: Lane,
  operands: readonly Expression[],
  indices: readonly number[] = [],
): Expression {
  const type = operator === "extractLane" ? typeOfStorage(lane) : "v128";
  return { kind: "vector", type, operator, lane, operands, indices };
}

export function load(storage: Storage, base: Expression, offset = 0, region?: string): Expression {
  return { kind: "load", type: typeOfStorage(storage), storage, address: base, offset, region };
}

export function sequence(body: Body, value: Expression): Expression {
  return body.length === 0 ? value : { kind: "sequence", type: typeOf(value), body, value };
}

export function nonZero(value: Expression, otherwise: Body): Expression {
  return { kind: "nonZero", type: typeOf(value), value, otherwise };
}

export function checked(
  operator: "add" | "subtract" | "multiply",
  left: Expression,
  right: Expression,
  otherwise: Body,
): Expression {
  return { kind: "checked", type: "i64", operator, left, right, otherwise };
}

export function call(name: string, operands: readonly Expression[], type: ResultType, site?: Site): Call {
  return { kind: "call", type, callee: { kind: "direct", name }, arguments: operands, site };
}

export function callIndirect(target: Expression, operands: readonly Expression[], type: ResultType, site?: Site): Call {
  return { kind: "call", type, callee: { kind: "indirect", target }, arguments: operands, site };
}

export function callVirtual(
  layout: string,
  slot: number,
  operands: readonly Expression[],
  type: ResultType,
  site?: Site,
): Call {
  return { kind: "call", type, callee: { kind: "virtual", layout, slot }, arguments: operands, site };
}

export function allocate(layout: string, length?: Expression): Expression {
  return { kind: "allocate", type: "ref", layout, length };
}

export function instanceOf(object: Expression, layout: string): Expression {
  return { kind: "instanceOf", type: "i32", object, layout };
}

export function layoutConstant(object: Expression, layout: string, slot: number): Expression {
  return { kind: "layoutConstant", type: "i32", object, layout, slot };
}
