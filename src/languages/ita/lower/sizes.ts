/** Sizes that may be known only when the program runs. */
import { i32, multiply } from "../../../ir/build/expressions.ts";
import type * as ir from "../../../ir/nodes.ts";
import { sizeOf } from "../check/types/sizes.ts";
import { type ArrayType, hasVariableSize, INT, type Type } from "../check/types.ts";
import type { Frame } from "./frame.ts";
import { read } from "./locations.ts";
import { convertValue } from "./representation.ts";
import { locationOf } from "./variables.ts";

export function lengthOf(
  frame: Frame,
  { length = 0, variableLength }: ArrayType,
): { value: ir.Expression; type: Type } {
  if (variableLength === undefined) return { value: i32(length), type: INT };
  return { value: read(frame, locationOf(frame, variableLength), variableLength.type), type: variableLength.type };
}

export function lowerSize(frame: Frame, type: Type): ir.Expression {
  if (type.kind !== "array" || !hasVariableSize(type)) return i32(sizeOf(type));
  const length = lengthOf(frame, type);
  return multiply(convertValue(length.value, length.type, INT), lowerSize(frame, type.element));
}
