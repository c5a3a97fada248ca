/** The types that operators take and give. */

import type { Text } from "../../../diagnostics/text.ts";
import type { Span } from "../../../source/span.ts";
import { joinSpans, textOf } from "../../../source/span.ts";
import { surround, withEdits } from "../../shared/edits.ts";
import { hints, messages } from "../messages/index.ts";
import type * as ast from "../syntax/ast.ts";
import { anyInvalid, type Checker, invalid } from "./checker.ts";
import {
  asCondition,
  asValue,
  checkCondition,
  checkValue,
  decayed,
  isNull,
  isZero,
  mismatchHint,
  mixesPointerAndInteger,
  reportPointerMismatch,
} from "./conversions.ts";
import { checkExpression } from "./expressions.ts";
import * as fold from "./folding.ts";
import { refuseIncomplete } from "./incomplete.ts";
import { temporaryFor } from "./lengths.ts";
import { addressOf, dereference } from "./places.ts";
import { checkMembership } from "./sets.ts";
import { textOperatorHint } from "./standard-classes.ts";
import { constantDistance, constantPointer, literalText } from "./tree/constants.ts";
import { hasEffects } from "./tree/walk.ts";
import type { ArithmeticOperator, ComparisonOperator, Expression } from "./tree.ts";
import { describe } from "./types/describe.ts";
import { ancestorsOf } from "./types/generics.ts";
import { isSubtype, pointerFit, sameType } from "./types/relations.ts";
import { sizeOf } from "./types/sizes.ts";
import {
  asConst,
  classOf,
  commonType,
  hasConstantSize,
  INT,
  isArithmetic,
  isComplete,
  type PointerType,
  pointerTo,
  promoted,
  SET,
  type Type,
  VOID,
  withoutConst,
} from "./types.ts";
import { warnAboutOperation } from "./warnings/syntactic.ts";
import { asMagnitude } from "./wide-sizes.ts";

/** Two operands, with the span of their operator and of the whole. */
export interface Operation {
  readonly left: Expression;
  readonly right: Expression;
  readonly operatorSpan: Span;
  readonly span: Span;
}

export function checkUnary(checker: Checker, node: ast.ExpressionOf<"unary">): Expression {
  const { operator, span } = node;
  if (operator === "&") return addressOf(checker, checkExpression(checker, node.operand), span);
  const operand = checkValue(checker, node.operand);
  if (anyInvalid(operand)) return invalid(span);
  if (operator === "*") return dereference(checker, operand, span);
  if (operator === "!") return fold.unary(operator, asCondition(checker, operand), span);
  if (operator === "~" ? operand.type.kind !== "integer" : !isArithmetic(operand.type)) {
    return checker.error(span, messages.invalidOperand(operator, describe(operand.type)));
  }
  const value = fold.converted(operand, promoted(operand.type));
  if (operator !== "+") return fold.unary(operator, value, span);
  return fold.constantTruth(value) === undefined ? { kind: "convert", operand: value, type: value.type, span } : value;
}

export function checkBinary(checker: Checker, node: ast.ExpressionOf<"binary">): Expression {
  const { operator, operatorSpan, span } = node;
  if (operator === "in") return checkMembership(checker, node);
  if (operator === ",") {
    const [left, right] = [node.left, node.right].map((operand) => decayed(checkExpression(checker, operand)));
    return { kind: "comma", left, right, type: right.type, span };
  }
  const [left, right] = [checkValue(checker, node.left), checkValue(checker, node.right)];
  if (anyInvalid(left, right)) return invalid(span);
  warnAboutOperation(checker, node, left, right);
  switch (operator) {
    case "&&":
    case "||":
      return fold.logical(operator, asCondition(checker, left), asCondition(checker, right), span);
    case "<":
    case "<=":
    case ">":
    case ">=":
    case "==":
    case "!=":
      return compare(checker, operator, { left, right, operatorSpan, span });
    default:
      return calculate(checker, operator, { left, right, operatorSpan, span });
  }
}

function reportOperands(checker: Checker, operator: string, operation: Operation): Expression {
  const [left, right] = [operation.left, operation.right].map(({ type }) => describe(withoutConst(type)));
  return checker.error(
    operation.operatorSpan,
    messages.invalidOperands(operator, left, right, operandHint(operator, operation)),
  );
}

function operandHint(operator: string, { left, right }: Operation): Text | undefined {
  const kinds = [left.type.kind, right.type.kind];
  const forText = textOperatorHint(operator, [left, right]);
  if (forText !== undefined) return forText;
  if (kinds.includes("parameter")) return hints.boundTheParameter;
  if (kinds.every((kind) => kind === "class")) return hints.referenceOperators;
  if (kinds.includes("record")) return hints.useFields;
  if (kinds.includes("set")) return kinds.includes("integer") ? hints.wrapInBraces : hints.setOperators;
  if (kinds.includes("float") && operator === "%") return hints.useFmod;
  if (kinds.includes("float") && operator === "^") return hints.usePow;
  if (operator === "+" && kinds.every((kind) => kind === "pointer")) return hints.useStrcat;
  return mismatchHint(right, left.type) ?? mismatchHint(left, right.type);
}

/** The operators that have an `op=` form. */
export function calculate(checker: Checker, operator: ArithmeticOperator, operation: Operation): Expression {
  const { left, right, span } = operation;
  const isBasic = operator === "+" || operator === "-" || operator === "*" || operator === "/";
  const areIntegers = left.type.kind === "integer" && right.type.kind === "integer";
  if (isArithmetic(left.type) && isArithmetic(right.type) && (isBasic || areIntegers)) {
    if (areIntegers && (operator === "/" || operator === "%") && isZero(right) && checker.code !== undefined) {
      checker.warning(operation.operatorSpan, messages.divisionByZero());
    }
    const type = operator === "<<" || operator === ">>" ? promoted(left.type) : commonType(left.type, right.type);
    const divides = operator === "/" || operator === "%";
    return fold.arithmetic(
      operator,
      divides ? [asMagnitude(left, type), asMagnitude(right, type)] : [left, right],
      type,
      span,
    );
  }
  if (isBasic && left.type.kind === "set" && right.type.kind === "set") {
    return { kind: "setOperation", operator, left, right, type: SET, span };
  }
  if ((operator === "+" || operator === "-") && left.type.kind === "pointer" && right.type.kind === "integer") {
    return movePointer(checker, operator, left, right, span);
  }
  if (operator === "+" && left.type.kind === "integer" && right.type.kind === "pointer") {
    return movePointer(checker, operator, right, left, span);
  }
  if (operator === "-" && left.type.kind === "pointer" && right.type.kind === "pointer") {
    if (sameType(left.type.target, right.type.target)) return distance(checker, left.type, operation);
  }
  return reportOperands(checker, operator, operation);
}

/** As in gcc, a pointer to `void` moves by bytes. */
function hasStep(checker: Checker, { target }: PointerType, span: Span): boolean {
  if (isComplete(target) || target.kind === "void") return true;
  refuseIncomplete(checker, target, span);
  return false;
}

export function movePointer(
  checker: Checker,
  operator: "+" | "-",
  pointer: Expression,
  index: Expression,
  span: Span,
): Expression {
  if (pointer.type.kind !== "pointer" || !hasStep(checker, pointer.type, span)) return invalid(span);
  const moved: Expression = { kind: "offset", operator, pointer, index, type: withoutConst(pointer.type), span };
  return pointer.kind === "integer" ? fold.foldedPointer(moved) : moved;
}

function distance(checker: Checker, type: PointerType, { left, right, span }: Operation): Expression {
  if (!hasStep(checker, type, span)) return invalid(span);
  const bytes = hasConstantSize(type.target) ? constantDistance(left, right) : undefined;
  if (bytes === undefined) return { kind: "distance", left, right, type: INT, span };
  return fold.integerConstant(BigInt(bytes) / BigInt(sizeOf(type.target) || 1), INT, span);
}

function compare(checker: Checker, operator: ComparisonOperator, operation: Operation): Expression {
  const { left, right, span } = operation;
  const isEquality = operator === "==" || operator === "!=";
  if (isEquality && classOf(left.type) !== undefined && classOf(right.type) !== undefined) {
    return fold.comparison(operator, left, right, span);
  }
  const isTextPair = left.type.kind === "pointer" && right.type.kind === "pointer" && !isNull(left) && !isNull(right);
  if (isTextPair && (literalText(left) ?? literalText(right)) !== undefined) {
    const between = { file: span.file, start: left.span.end, end: right.span.start };
    const isPlain = left.span.file === right.span.file && textOf(between).trim() === operator;
    const edits = isPlain && [
      ...surround(joinSpans(left.span, right.span), "strcmp(", `) ${operator} 0`),
      { at: between, text: ", " },
    ];
    checker.warning(operation.operatorSpan, withEdits(messages.stringComparison(operator), edits));
  }
  const type = sharedType(checker, operation);
  const isOrdered = type !== undefined && (isArithmetic(type) || type.kind === "pointer");
  if (type === undefined || type.kind === "record" || !(isEquality || isOrdered)) {
    return reportOperands(checker, operator, operation);
  }
  const [first, second] = [left, right].map((side) =>
    fold.converted(isEquality ? side : asMagnitude(side, type), type),
  );
  return fold.comparison(operator, first, second, span);
}

/** The type in which two values are compared, or which `?:` gives. */
function sharedType(checker: Checker, { left, right, operatorSpan }: Operation): Type | undefined {
  const [a, b] = [left.type, right.type];
  if (isArithmetic(a) && isArithmetic(b)) return commonType(a, b);
  const takesNull = (type: Type, other: Expression): boolean =>
    type.kind === "pointer"
      ? isNull(other) || isZero(other)
      : ["class", "parameter"].includes(type.kind) && isNull(other);
  if (takesNull(a, right) && !(isNull(left) && b.kind === "pointer")) return a;
  if (takesNull(b, left)) return b;
  if (a.kind === "pointer" && b.kind === "pointer") return sharedPointer(checker, a, b, operatorSpan);
  if (mixesPointerAndInteger(a, b)) {
    const help = mismatchHint(right, a) ?? mismatchHint(left, b);
    checker.looseEnd(operatorSpan, messages.pointerIntegerMix(describe(b), describe(a), help));
    return a.kind === "pointer" ? a : b;
  }
  if (isSubtype(b, a)) return a;
  const own = classOf(a);
  return own && [...ancestorsOf(own)].find((ancestor) => isSubtype(b, ancestor));
}

function sharedPointer(checker: Checker, a: PointerType, b: PointerType, span: Span): Type {
  const target = b.target.kind === "void" ? b.target : a.target;
  const isReadOnly = pointerFit(a, pointerTo(VOID)) === "dropsConst" || pointerFit(b, pointerTo(VOID)) === "dropsConst";
  const shared = pointerTo(isReadOnly ? asConst(target) : target);
  if (target.kind !== "function" || b.target.kind === "function") reportPointerMismatch(checker, b, shared, span);
  return shared;
}

export function checkConditional(checker: Checker, node: ast.ExpressionOf<"conditional">): Expression {
  const { whenTrue, whenFalse, span } = node;
  if (whenTrue !== undefined) {
    const condition = checkCondition(checker, node.condition);
    return choose(checker, condition, [checkExpression(checker, whenTrue), checkExpression(checker, whenFalse)], span);
  }
  // `a ?: b` evaluates `a` once.
  const first = checkValue(checker, node.condition);
  const kept = hasEffects(first) ? temporaryFor(checker, first) : undefined;
  const tested: Expression = kept ? { kind: "variable", variable: kept.variable, type: first.type, span } : first;
  const value = choose(checker, asCondition(checker, tested), [tested, checkExpression(checker, whenFalse)], span);
  return kept ? { kind: "statements", body: [kept], value, type: value.type, span } : value;
}

function choose(checker: Checker, condition: Expression, arms: readonly Expression[], span: Span): Expression {
  const isVoid = arms.some(({ type }) => type.kind === "void");
  const [left, right] = arms.map((arm) => (isVoid ? decayed(arm) : asValue(checker, arm)));
  if (anyInvalid(condition, left, right)) return invalid(span);
  const type = isVoid ? VOID : sharedType(checker, { left, right, operatorSpan: span, span });
  if (type === undefined)
    return checker.error(span, messages.branchMismatch(describe(left.type), describe(right.type)));
  const [whenTrue, whenFalse] = [left, right].map((arm) => fold.converted(arm, type));
  const truth = fold.constantTruth(condition);
  const chosen = truth ? whenTrue : whenFalse;
  if (truth !== undefined && (chosen.kind === "float" || constantPointer(chosen) !== undefined)) return chosen;
  return { kind: "conditional", condition, whenTrue, whenFalse, type: withoutConst(type), span };
}
