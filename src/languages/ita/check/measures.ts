/** `sizeof` and `_Alignof`. */
import type { Span } from "../../../source/span.ts";
import { messages } from "../messages/index.ts";
import type * as ast from "../syntax/ast.ts";
import { type Checker, invalid } from "./checker.ts";
import { checkExpression } from "./expressions.ts";
import { integerConstant } from "./folding.ts";
import { refuseIncomplete } from "./incomplete.ts";
import { afterLengths, withoutAccess } from "./lengths.ts";
import { bitWidthOf, hasEffects } from "./tree/walk.ts";
import type { Expression } from "./tree.ts";
import { resolveTypeName } from "./type-names.ts";
import { alignmentOf, alignmentOfVariable, layoutOf, sizeOf } from "./types/sizes.ts";
import { hasConstantSize, hasVariableSize, isComplete, SIZE, type Type } from "./types.ts";

export function checkTypeMeasure(checker: Checker, node: ast.ExpressionOf<"sizeofType" | "alignof">): Expression {
  const by = node.kind === "alignof" ? alignmentOf : sizeOf;
  return afterLengths(checker, () => measure(checker, resolveTypeName(checker, node.type), by, node.span));
}

/** The operand is evaluated only if its size varies. */
export function checkValueMeasure(
  checker: Checker,
  node: ast.ExpressionOf<"sizeofValue" | "alignofValue">,
): Expression {
  const { span } = node;
  const operand = checker.having({ foldsConstants: false }, () => checkExpression(checker, node.operand));
  if (bitWidthOf(operand) !== undefined) return checker.error(span, messages.bitFieldHasNoAddress());
  if (node.kind === "alignofValue") return measure(checker, operand.type, () => alignmentOfPlace(operand), span);
  if (operand.kind === "variable" && operand.variable.isWrittenAsArray) {
    checker.warning(span, messages.sizeOfParameter(operand.variable.name));
  }
  const size = measure(checker, operand.type, sizeOf, span);
  if (!hasVariableSize(operand.type) || !hasEffects(operand)) return size;
  return { kind: "comma", left: withoutAccess(operand), right: size, type: size.type, span };
}

function alignmentOfPlace(node: Expression): number {
  if (node.kind === "variable") return alignmentOfVariable(node.variable, node.type);
  if (node.kind === "routine") return node.candidates[0].alignment ?? 1;
  if (node.kind !== "field" || node.record.type.kind !== "record") return alignmentOf(node.type);
  return layoutOf(node.record.type.record).positions[node.index].alignment;
}

/** gcc's C measures `void` and functions too. */
function measure(checker: Checker, type: Type, by: (type: Type) => number, span: Span): Expression {
  if (type.kind === "error") return invalid(span);
  const isTolerated = !checker.isIta && (type.kind === "void" || type.kind === "function");
  if (!isComplete(type) && !isTolerated) return refuseIncomplete(checker, type, span);
  if (by === sizeOf) checker.code?.measures.push({ type, span });
  if (by === sizeOf && !hasConstantSize(type)) return { kind: "sizeOf", measured: type, type: SIZE, span };
  return integerConstant(BigInt(by(type)), SIZE, span);
}
