/** The choices that are one vector instruction: the lesser or the greater of two values, and a magnitude. */
import { type Definitions, isSameAtom, lookThrough } from "../../../analysis/values.ts";
import { integerOf } from "../../../fold.ts";
import type { Expression, ExpressionOf } from "../../../nodes.ts";
import { GREATER, isFloat, isUnsigned, LESS, mirrored, ordersOf } from "../../../operators.ts";

export type Extremum = "least" | "greatest" | "leastUnsigned" | "greatestUnsigned";

export function extremumFor(isLeast: boolean, unsigned: boolean): Extremum {
  if (unsigned) return isLeast ? "leastUnsigned" : "greatestUnsigned";
  return isLeast ? "least" : "greatest";
}

type Choice = ExpressionOf<"conditional">;

/** The choice with its condition as a comparison, and with any test of that against zero taken away. */
function compared(
  node: Choice,
  definitions: Definitions,
): [ExpressionOf<"compare">, Expression, Expression] | undefined {
  const test = lookThrough(node.condition, definitions);
  if (test.kind !== "compare") return undefined;
  const isWrapped = integerOf(test.right) === 0n && lookThrough(test.left, definitions).kind === "compare";
  if (isWrapped && test.operator === "notEqual") return compared({ ...node, condition: test.left }, definitions);
  if (isWrapped && test.operator === "equal")
    return compared({ ...node, condition: test.left, whenTrue: node.whenFalse, whenFalse: node.whenTrue }, definitions);
  return [test, node.whenTrue, node.whenFalse];
}

export function asExtremum(
  node: Choice,
  definitions: Definitions,
): { readonly isLeast: boolean; readonly unsigned: boolean; readonly operands: readonly Expression[] } | undefined {
  const [test, chosen, other] = compared(node, definitions) ?? [];
  if (test === undefined || chosen === undefined || other === undefined) return undefined;
  const isStraight = isSameAtom(test.left, chosen) && isSameAtom(test.right, other);
  if (!isStraight && !(isSameAtom(test.right, chosen) && isSameAtom(test.left, other))) return undefined;
  const orders = isStraight ? ordersOf(test.operator) : mirrored(ordersOf(test.operator));
  // Two equal floats may be zeros of different signs.
  const direction = isFloat(chosen.type) ? orders : orders & (LESS | GREATER);
  if (direction !== LESS && direction !== GREATER) return undefined;
  return { isLeast: direction === LESS, unsigned: isUnsigned(test.operator), operands: [other, chosen] };
}

/** The `a` of `a < 0 ? -a : a`. */
export function asMagnitude(node: Choice, definitions: Definitions): Expression | undefined {
  const [test, chosen, other] = compared(node, definitions) ?? [];
  if (!test || !chosen || !other || integerOf(test.right) !== 0n || isUnsigned(test.operator)) return undefined;
  const direction = ordersOf(test.operator) & (LESS | GREATER);
  if (direction !== LESS && direction !== GREATER) return undefined;
  const [negated, plain] = direction === LESS ? [chosen, other] : [other, chosen];
  const negation = lookThrough(negated, definitions);
  const isNegation = negation.kind === "binary" && negation.operator === "subtract" && integerOf(negation.left) === 0n;
  return isNegation && isSameAtom(negation.right, plain) && isSameAtom(test.left, plain) ? plain : undefined;
}
