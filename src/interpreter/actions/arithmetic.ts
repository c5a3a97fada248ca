/** Finds the action for an operator and a type. */

import type { BinaryOperator, ScalarType, UnaryOperator, ValueType } from "../../ir/nodes.ts";
import { scalar } from "../scalars.ts";
import { DOUBLE_BINARY, DOUBLE_UNARY, FLOAT_BINARY, FLOAT_UNARY } from "./float.ts";
import { INT_BINARY, INT_UNARY } from "./int.ts";
import { LONG_BINARY, LONG_UNARY } from "./long.ts";
import type { Binary, Table, Unary } from "./shapes.ts";

type Tables<Operator extends string, Operation> = Readonly<Record<ScalarType, Table<Operator, Operation>>>;

const UNARY: Tables<UnaryOperator, Unary> = {
  i32: INT_UNARY,
  ref: INT_UNARY,
  i64: LONG_UNARY,
  f32: FLOAT_UNARY,
  f64: DOUBLE_UNARY,
};

const BINARY: Tables<BinaryOperator, Binary> = {
  i32: INT_BINARY,
  ref: INT_BINARY,
  i64: LONG_BINARY,
  f32: FLOAT_BINARY,
  f64: DOUBLE_BINARY,
};

function missing(type: ValueType, operator: string): never {
  throw new Error(`${type} has no operator ${operator}`);
}

export function unaryAction(type: ValueType, operator: UnaryOperator): Unary {
  return UNARY[scalar(type)][operator] ?? missing(type, operator);
}

export function binaryAction(type: ValueType, operator: BinaryOperator): Binary {
  return BINARY[scalar(type)][operator] ?? missing(type, operator);
}
