/**
 * `size_t` has 32 bits and `long` has 64, but programs are written where neither is narrower, and expect
 * `fseek(f, -sizeof x, SEEK_CUR)` to go back. So arithmetic on sizes whose value goes to a 64-bit integer is done
 * again in 64 bits. A constant has lost its operands, and keeps that result as its `wideValue`. A cast ends the matter.
 */

import { arithmetic, converted, integerConstant, unary } from "./folding.ts";
import { operandsOf } from "./tree/walk.ts";
import type { Expression } from "./tree.ts";
import { isSize, type Type, UNSIGNED, UNSIGNED_LONG } from "./types.ts";

/** The expression as an `unsigned long`, if there is arithmetic in it to do again for a value of `target`. */
export function widened(node: Expression, target: Type): Expression | undefined {
  if (!isSize(node.type) || target.kind !== "integer" || target.size !== 8) return undefined;
  const [type, span] = [UNSIGNED_LONG, node.span];
  switch (node.kind) {
    case "integer":
      return node.wideValue === undefined ? undefined : integerConstant(node.wideValue, type, span);
    case "unary":
      return unary(node.operator, wideOperand(node.operand), span);
    case "arithmetic":
      return arithmetic(node.operator, [wideOperand(node.left), wideOperand(node.right)], type, span);
    case "conditional":
      return { ...node, whenTrue: wideOperand(node.whenTrue), whenFalse: wideOperand(node.whenFalse), type };
    case "comma":
      return { ...node, right: converted(node.right, type), type };
    default:
      return undefined;
  }
}

/** An `int` that was made a size keeps its sign. */
function wideOperand(node: Expression): Expression {
  const isFromInt = node.kind === "convert" && node.operand.type.kind === "integer" && node.operand.type.size <= 4;
  return converted(isFromInt && !isSize(node.operand.type) ? node.operand : node, UNSIGNED_LONG);
}

/** A size's value as it stands in 32 bits. */
export function unwidened(node: Expression): Expression {
  if (node.kind === "integer") return { ...node, wideValue: undefined };
  return { kind: "convert", operand: node, type: UNSIGNED, span: node.span };
}

/** For a division or an ordering in `type`. If that is signed, it would take a size that wrapped round for negative. */
export function asMagnitude(node: Expression, type: Type): Expression {
  const isMisread = type.kind === "integer" && type.signed && mayWrap(node);
  return isMisread ? unwidened(node) : node;
}

function mayWrap(node: Expression): boolean {
  if (!isSize(node.type)) return false;
  if (node.kind === "integer") return BigInt.asIntN(64, node.wideValue ?? 0n) < 0n;
  if (node.kind === "unary" || (node.kind === "arithmetic" && node.operator === "-")) return true;
  return ["arithmetic", "conditional", "comma"].includes(node.kind) && operandsOf(node).some(mayWrap);
}
