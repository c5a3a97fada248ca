/** `=`, `op=`, `++` and `--`, and what they may change. */

import { type Span, textOf } from "../../../source/span.ts";
import { messages, notes } from "../messages/index.ts";
import type * as ast from "../syntax/ast.ts";
import { anyInvalid, type Checker, invalid } from "./checker.ts";
import { asBitField, assignable, checkValue } from "./conversions.ts";
import { checkExpression } from "./expressions.ts";
import { converted, integerConstant } from "./folding.ts";
import { refuseIncomplete } from "./incomplete.ts";
import { mayWrite } from "./objects.ts";
import { calculate } from "./operators.ts";
import { bitWidthOf, hasEffects, isPlace, isSameExpression, rootOf } from "./tree/walk.ts";
import type { ArithmeticOperator, Expression, ExpressionOf } from "./tree.ts";
import { describe } from "./types/describe.ts";
import { holds, INT, isArithmetic, isComplete, withoutConst } from "./types.ts";
import { warnAboutAssignment, warnIfTruncated } from "./warnings/syntactic.ts";
import { asMagnitude, widened } from "./wide-sizes.ts";

/** The same expression if it can be assigned, and an invalid one after saying why not. */
export function asTarget(checker: Checker, target: Expression): Expression {
  const { type, span } = target;
  if (anyInvalid(target)) return target;
  const root = rootOf(target);
  if (!isPlace(target) || type.kind === "function") return checker.error(span, messages.notAssignable());
  if (root.kind === "attribute" && !mayWrite(checker, root.object, root.attribute)) {
    const { name, owner } = root.attribute;
    const isInherited = root.object.kind === "self";
    const message = messages.readOnlyAttribute(name, owner.name, isInherited ? checker.class?.name : undefined);
    return checker.error(span, message, notes.declaredHere(name, root.attribute.span));
  }
  if (type.kind === "array") {
    return checker.error(span, messages.arrayAssignment(type.element.kind === "integer" && type.element.size === 1));
  }
  if (!isComplete(type)) return refuseIncomplete(checker, type, span);
  if (root.kind !== "string" && !holds(type, (part) => part.isConst === true)) return target;
  const declaration = root.kind === "variable" ? [notes.declaredHere(root.variable.name, root.variable.span)] : [];
  return checker.error(span, messages.constAssignment(textOf(span)), ...declaration);
}

export function checkAssignment(checker: Checker, node: ast.ExpressionOf<"assignment">): Expression {
  const { span, operator } = node;
  const target = asTarget(checker, checkExpression(checker, node.target));
  if (operator !== undefined) {
    return update(checker, target, operator, checkValue(checker, node.value), node.operatorSpan, span);
  }
  const value = assignable(checker, checkExpression(checker, node.value), target.type);
  if (anyInvalid(target)) return invalid(span);
  warnAboutAssignment(checker, target, value);
  if (target.type.kind === "float") warnIfTruncated(checker, node.value);
  if (value.kind === "setOperation") {
    const operand = operandBeside(target, value);
    if (operand !== undefined) return update(checker, target, value.operator, operand, span, span);
  }
  return { kind: "assign", target, value, type: withoutConst(target.type), span };
}

/** The `t` of `s = s + t`, which is checked as `s += t` so that the set is changed in place and not copied. */
function operandBeside(
  target: Expression,
  { operator, left, right }: ExpressionOf<"setOperation">,
): Expression | undefined {
  const isSwapped = operator !== "-" && isSameExpression(target, right);
  if (!isSwapped && !isSameExpression(target, left)) return undefined;
  const operand = isSwapped ? left : right;
  const isLocal = target.kind === "variable" && target.variable.duration === "automatic";
  return isLocal || !hasEffects(operand) ? operand : undefined;
}

export function checkIncrement(checker: Checker, node: ast.ExpressionOf<"prefix" | "postfix">): Expression {
  const { span, operator } = node;
  const target = asTarget(checker, checkExpression(checker, node.operand));
  if (!anyInvalid(target) && !isArithmetic(target.type) && target.type.kind !== "pointer") {
    return checker.error(span, messages.invalidOperand(operator, describe(target.type)));
  }
  const updated = update(checker, target, operator === "++" ? "+" : "-", integerConstant(1n, INT, span), span, span);
  return updated.kind === "update" ? { ...updated, yieldsOld: node.kind === "postfix" } : updated;
}

export function update(
  checker: Checker,
  target: Expression,
  operator: ArithmeticOperator,
  operand: Expression,
  operatorSpan: Span,
  span: Span,
): Expression {
  if (anyInvalid(target, operand)) return invalid(span);
  const type = withoutConst(target.type);
  const current: Expression = { kind: "current", type, span: target.span };
  const left = asBitField(current, bitWidthOf(target));
  // `value` must hold the very operand that lowering evaluates ahead of it.
  const whole = operator === "/" || operator === "%" ? asMagnitude(operand, left.type) : operand;
  const wide = widened(whole, left.type);
  const right = wide === undefined ? whole : converted(wide, left.type);
  const value = assignable(checker, calculate(checker, operator, { left, right, operatorSpan, span }), type);
  return { kind: "update", target, operand: right, value, yieldsOld: false, type, span };
}
