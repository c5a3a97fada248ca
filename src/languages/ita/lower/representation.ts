/** How the values of each type travel and lie in memory. An array or a record travels as its address. */
import { binary, constant, convert, i32, notEqual, typeOf, unary, zero } from "../../../ir/build/expressions.ts";
import type * as ir from "../../../ir/nodes.ts";
import type { ExpressionOf } from "../check/tree.ts";
import { type FunctionType, isAggregate, isBool, type Type } from "../check/types.ts";

export function valueTypeOf(type: Type): ir.ValueType {
  if (type.kind === "integer") return type.size === 8 ? "i64" : "i32";
  if (type.kind === "float") return type.size === 8 ? "f64" : "f32";
  return type.kind === "pointer" && type.target.kind === "function" ? "i32" : "ref";
}

export function storageOf(type: Type): ir.Storage {
  if (type.kind !== "integer" || type.size > 2) return valueTypeOf(type);
  if (type.size === 1) return type.signed ? "i8" : "u8";
  return type.signed ? "i16" : "u16";
}

export function isSigned(type: Type): boolean {
  return type.kind === "float" || (type.kind === "integer" && type.signed);
}

export function resultTypeOf(result: Type): ir.ResultType {
  return result.kind === "void" || isAggregate(result) ? "void" : valueTypeOf(result);
}

/**
 * The parameters are: `self` for a member; where to put a record that is returned; those declared, a record as the
 * address of a copy that the callee owns; and the address of the variadic arguments.
 */
export function signatureOf({ result, parameters, variadic }: FunctionType, isMember: boolean): ir.Signature {
  const address = (isPresent: boolean): ir.ValueType[] => (isPresent ? ["ref"] : []);
  return {
    parameters: [
      ...address(isMember),
      ...address(isAggregate(result)),
      ...parameters.map(valueTypeOf),
      ...address(variadic),
    ],
    result: resultTypeOf(result),
  };
}

export function constantOf(node: ExpressionOf<"integer" | "float">, type: Type): ir.Constant {
  return constant(valueTypeOf(type), node.value);
}

export function extractBits(unit: ir.Expression, offset: number, width: number, hasSign: boolean): ir.Expression {
  const size = unit.type === "i64" ? 64 : 32;
  const raised = binary("shiftLeft", unit, constant(typeOf(unit), size - offset - width));
  return binary(hasSign ? "shiftRight" : "shiftRightUnsigned", raised, constant(typeOf(unit), size - width));
}

/** The type of a wide bit-field is kept extended to 64 bits. */
export function toPrecision(value: ir.Expression, type: Type): ir.Expression {
  return type.kind === "integer" && type.bits !== undefined ? extractBits(value, 0, type.bits, type.signed) : value;
}

/** Types narrower than `int` are kept extended to 32 bits. */
function narrowed(value: ir.Expression, from: Type, to: Type): ir.Expression {
  if (to.kind !== "integer" || to.size > 2) return toPrecision(value, to);
  const fits =
    from.kind === "integer" && (from.signed === to.signed ? from.size <= to.size : to.signed && from.size < to.size);
  if (fits) return value;
  if (to.signed) return unary(to.size === 1 ? "extend8" : "extend16", value);
  return binary("and", value, i32(to.size === 1 ? 0xff : 0xffff));
}

export function convertValue(value: ir.Expression, from: Type, to: Type): ir.Expression {
  if (isBool(to)) return isBool(from) ? value : notEqual(value, zero(typeOf(value)));
  const machineType = (type: Type): ir.ValueType => (valueTypeOf(type) === "ref" ? "i32" : valueTypeOf(type));
  if (machineType(from) === machineType(to)) return narrowed(value, from, to);
  const isSignedSide = from.kind === "float" ? isSigned(to) || storageOf(to) !== valueTypeOf(to) : isSigned(from);
  return narrowed(convert(machineType(to), value, isSignedSide ? "signed" : "unsigned"), from, to);
}
