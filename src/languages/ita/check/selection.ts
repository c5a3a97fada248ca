/** `_Generic`, which chooses an expression by a type. */
import { messages, notes } from "../messages/index.ts";
import type * as ast from "../syntax/ast.ts";
import { anyInvalid, type Checker, invalid } from "./checker.ts";
import { decayed } from "./conversions.ts";
import { checkExpression } from "./expressions.ts";
import { bitWidthOf } from "./tree/walk.ts";
import type { Expression } from "./tree.ts";
import { resolveTypeName } from "./type-names.ts";
import { describe } from "./types/describe.ts";
import { sameQualifiedType } from "./types/relations.ts";
import { type Type, withoutConst } from "./types.ts";

/** Only the chosen expression is checked, since the others were written for other types. */
export function checkGenericSelection(checker: Checker, node: ast.ExpressionOf<"generic">): Expression {
  const subject = checkExpression(checker, node.subject);
  const type = withoutConst(bitWidthOf(subject) === undefined ? decayed(subject).type : subject.type);
  const types = node.associations.map((association) => association.type && resolveTypeName(checker, association.type));
  if (anyInvalid(subject) || types.some((other) => other?.kind === "error")) return invalid(node.span);
  const [match, rival] = node.associations.filter(
    (_, index) => types[index] && selects(types[index], { ...type, isVolatile: false }),
  );
  if (rival !== undefined)
    return checker.error(rival.span, messages.ambiguousSelection(describe(type)), notes.firstUse(match.span));
  const chosen = match ?? node.associations.find((association) => association.type === undefined);
  for (const other of node.associations)
    if (other !== chosen) checker.forNamesOnly(() => checkExpression(checker, other.value));
  if (chosen === undefined) return checker.error(node.subject.span, messages.noSelection(describe(type)));
  return checkExpression(checker, chosen.value);
}

/** Stricter than the rest of the checker, which lets `volatile` go, and any enum stand for another. */
function selects(a: Type, b: Type): boolean {
  if (!sameQualifiedType(a, b) || Boolean(a.isVolatile) !== Boolean(b.isVolatile)) return false;
  if (a.kind === "pointer" && b.kind === "pointer") return selects(a.target, b.target);
  if (a.kind === "array" && b.kind === "array") return selects(a.element, b.element);
  return (
    a.kind !== "integer" ||
    b.kind !== "integer" ||
    (a.enumeration ?? b.enumeration) === (b.enumeration ?? a.enumeration)
  );
}
