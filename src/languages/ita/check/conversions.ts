/** How an expression becomes a value, a condition, or a value of another type. */

import type { Help } from "../../../diagnostics/catalogue.ts";
import type { Note } from "../../../diagnostics/diagnostic.ts";
import type { Span } from "../../../source/span.ts";
import { textOf } from "../../../source/span.ts";
import { applying, surround } from "../../shared/edits.ts";
import { asOperand } from "../messages/fixes.ts";
import { hints, messages } from "../messages/index.ts";
import type * as ast from "../syntax/ast.ts";
import { anyInvalid, type Checker, invalid } from "./checker.ts";
import type { Routine } from "./entities.ts";
import { checkExpression } from "./expressions.ts";
import { converted, foldedPointer } from "./folding.ts";
import { refuseIncomplete } from "./incomplete.ts";
import { textHint } from "./standard-classes.ts";
import { knownValueOf, literalText } from "./tree/constants.ts";
import { bitWidthOf, isPlace } from "./tree/walk.ts";
import type { Expression, ExpressionOf, Initializer } from "./tree.ts";
import { describe } from "./types/describe.ts";
import { conforms, isSubtype, pointerFit, sameType } from "./types/relations.ts";
import {
  classOf,
  INT,
  isArithmetic,
  isBool,
  isComplete,
  isScalar,
  type PointerType,
  pointerTo,
  type Type,
  UNSIGNED,
  withoutConst,
} from "./types.ts";
import { unwidened } from "./wide-sizes.ts";

/** An array becomes the address of its first element, a function its address, and a bit-field an integer. */
export function decayed(node: Expression): Expression {
  const { type, span } = node;
  if (type.kind === "array" || type.kind === "function") {
    const target = type.kind === "array" ? type.element : type;
    return foldedPointer({ kind: "address", operand: node, type: pointerTo(target), span });
  }
  const holder = node.kind === "assign" || node.kind === "update" ? node.target : node;
  return asBitField(node, bitWidthOf(holder));
}

/** The value of a bit-field of that width, in the type that gcc computes with. */
export function asBitField(node: Expression, width: number | undefined): Expression {
  const { type } = node;
  if (width === undefined || type.kind !== "integer" || width === 64) return node;
  return converted(node, width > 32 ? { ...type, bits: width } : width === 32 && !type.signed ? UNSIGNED : INT);
}

/** The overloads that an expression names, if it is the name or the address of several. */
export function overloadsIn(node: Expression): ExpressionOf<"routine"> | undefined {
  const named = node.kind === "address" ? node.operand : node;
  return named.kind === "routine" && named.candidates.length > 1 ? named : undefined;
}

export function asValue(checker: Checker, node: Expression): Expression {
  const overloads = overloadsIn(node);
  if (overloads !== undefined) return checker.error(node.span, messages.unchosenOverload(overloads.candidates[0].name));
  const value = (checker.foldsConstants ? constantFor(checker, node) : undefined) ?? decayed(node);
  if (value.type.kind === "void") return checker.error(node.span, messages.voidValue());
  if (!isComplete(value.type)) return refuseIncomplete(checker, value.type, node.span);
  return value;
}

function constantFor(checker: Checker, node: Expression): Expression | undefined {
  const automatic = node.kind === "variable" ? checker.constants.get(node.variable) : undefined;
  return automatic === undefined ? knownValueOf(node) : { ...unwidened(automatic), span: node.span };
}

export function checkValue(checker: Checker, node: ast.Expression): Expression {
  return asValue(checker, checkExpression(checker, node));
}

export function asCondition(checker: Checker, value: Expression): Expression {
  if (value.kind === "address" && value.operand.kind === "routine" && value.span.macro === undefined) {
    checker.warning(value.span, messages.functionAsCondition(value.operand.candidates[0].name));
  }
  if (anyInvalid(value) || isScalar(value.type)) return value;
  const help =
    value.type.kind === "set" ? applying(hints.compareWithEmptySet, asOperand(value.span, "", " != {}")) : undefined;
  return checker.error(value.span, messages.notACondition(describe(value.type), help));
}

export function checkCondition(checker: Checker, node: ast.Expression): Expression {
  const value = checkValue(checker, node);
  if (node.kind === "assignment" && node.operator === undefined && !node.isParenthesized && !anyInvalid(value)) {
    checker.warning(node.operatorSpan, messages.assignmentAsCondition());
  }
  return asCondition(checker, value);
}

export function checkInteger(checker: Checker, node: ast.Expression): Expression {
  const value = checkValue(checker, node);
  return anyInvalid(value) || value.type.kind === "integer" ? value : refuseAsInteger(checker, value, node.span);
}

export function refuseAsInteger(checker: Checker, value: Expression, span = value.span): Expression {
  const message = messages.integerExpected(describe(value.type));
  const help = literalText(value)?.length === 1 ? mismatchHint(value, INT) : message.help;
  return checker.error(span, { ...message, help });
}

/** Gives undefined after an error. */
export function checkConstantInteger(checker: Checker, node: ast.Expression): bigint | undefined {
  const value = checkInteger(checker, node);
  if (value.kind === "integer") return value.value;
  if (!anyInvalid(value)) checker.error(node.span, messages.constantExpected());
  return undefined;
}

/** `NULL`, which also stands for no object. */
export function isNull(node: Expression): boolean {
  return (
    node.kind === "integer" && node.value === 0n && node.type.kind === "pointer" && node.type.target.kind === "void"
  );
}

export function isZero(node: Expression): boolean {
  return node.kind === "integer" && node.value === 0n && node.type.kind === "integer";
}

/** The overload that has the type which `target` points to. */
function chosenOverload(node: Expression, target: Type): Routine | undefined {
  return overloadsIn(node)?.candidates.find(({ type }) => sameType(pointerTo(type), target));
}

function withOverloadChosen(checker: Checker, node: Expression, target: Type): Expression {
  const routine = chosenOverload(node, target);
  if (routine === undefined) return node;
  checker.symbols?.choose(overloadsIn(node)?.candidates ?? [], routine);
  return decayed({ kind: "routine", candidates: [routine], type: routine.type, span: node.span });
}

/** Whether the expression may be assigned to a variable of `target`, leaving aside `0` as a pointer. */
export function fits(node: Expression, target: Type): boolean {
  if (overloadsIn(node) !== undefined) return chosenOverload(node, target) !== undefined;
  if (isNull(node) && (target.kind === "class" || target.kind === "parameter")) return true;
  return conforms(decayed(node).type, target);
}

/** The conversion of an assignment, which arguments, results and initialisers go through too. */
export function assignable(checker: Checker, node: Expression, target: Type, ...notes: Note[]): Expression {
  const value = asValue(checker, withOverloadChosen(checker, node, target));
  if (anyInvalid(value) || target.kind === "error") return invalid(node.span);
  if (fits(value, target) || (isZero(value) && target.kind === "pointer")) return converted(value, target);
  const [from, to] = [describe(withoutConst(value.type)), describe(withoutConst(target))];
  const help = mismatchHint(value, target);
  if (value.type.kind === "pointer" && target.kind === "pointer") {
    reportPointerMismatch(checker, value.type, target, value.span, notes);
  } else if (mixesPointerAndInteger(value.type, target)) {
    checker.looseEnd(value.span, messages.pointerIntegerMix(from, to, help), ...notes);
  } else {
    return checker.error(value.span, messages.typeMismatch(from, to, help), ...notes);
  }
  return converted(value, target);
}

export function mixesPointerAndInteger(a: Type, b: Type): boolean {
  return (a.kind === "pointer" && b.kind === "integer") || (a.kind === "integer" && b.kind === "pointer");
}

export function reportPointerMismatch(
  checker: Checker,
  from: PointerType,
  to: PointerType,
  span: Span,
  notes: readonly Note[] = [],
): void {
  const fit = pointerFit(from, to);
  const [source, target] = [from, to].map((type) => describe(withoutConst(type)));
  const columns = from.target.kind === "array" && to.target.kind === "pointer" ? from.target.length : undefined;
  const help = columns === undefined ? undefined : hints.matrixParameter(columns);
  const message =
    fit === "dropsConst" ? messages.constDropped(source, target) : messages.incompatiblePointers(source, target, help);
  if (fit === "differsInSign") checker.warning(span, message, ...notes);
  else if (fit !== "fits") checker.looseEnd(span, message, ...notes);
}

/** The likely fix for a value of the wrong type. */
export function mismatchHint(value: Expression, target: Type): Help | undefined {
  const { type, span } = value;
  const requoted = (help: Help, quote: string): Help => {
    const inside = textOf(span).slice(1, -1);
    return /^(\\.|[^'"\\])$/.test(inside) ? applying(help, [{ at: span, text: quote + inside + quote }]) : help;
  };
  const asText = textHint(value, target);
  if (asText !== undefined) return asText;
  const isText = target.kind === "pointer" && target.target.kind === "integer" && target.target.size === 1;
  if (literalText(value)?.length === 1 && target.kind === "integer") return requoted(hints.singleQuotes, "'");
  if (isText && value.kind === "integer" && value.span.file.text[value.span.start] === "'")
    return requoted(hints.doubleQuotes, '"');
  if (target.kind === "pointer" && sameType(type, target.target)) {
    if (value.kind === "new") return hints.referenceNeedsNoStar;
    return isPlace(value) ? applying(hints.takeAddress, asOperand(span, "&")) : undefined;
  }
  if (type.kind === "pointer" && type.target.kind === "function") return hints.callIt;
  if (type.kind === "pointer" && sameType(type.target, target))
    return applying(hints.dereference, asOperand(span, "*"));
  if (target.kind === "set" && type.kind === "integer") return applying(hints.wrapInBraces, surround(span, "{", "}"));
  if (target.kind !== "class") return undefined;
  if (isZero(value)) return applying(hints.useNull, [{ at: span, text: "NULL" }]);
  if (isSubtype(target, type)) {
    const guard = describe(withoutConst(target));
    return applying(hints.useGuard(guard), asOperand(span, `(${guard}) `));
  }
  return type.kind === "class" && type.definition === target.definition ? hints.genericsAreInvariant : undefined;
}

export function cast(checker: Checker, operand: Expression, target: Type, span: Span): Expression {
  const type = withoutConst(target);
  if (type.kind === "void") return { kind: "convert", operand: decayed(operand), type, span };
  const value = asValue(checker, withOverloadChosen(checker, operand, type));
  if (anyInvalid(value) || type.kind === "error") return invalid(span);
  if (classOf(type) !== undefined && classOf(value.type) !== undefined)
    return { kind: "guard", object: value, type, span };
  const isAllowed =
    (isArithmetic(value.type) && isArithmetic(type)) ||
    (isScalar(value.type) && isBool(type) && classOf(value.type) === undefined) ||
    mixesPointerAndInteger(value.type, type) ||
    fits(value, type) ||
    (value.type.kind === "pointer" && type.kind === "pointer");
  if (!isAllowed) {
    return (
      castToUnion(checker, value, type, span) ??
      checker.error(span, messages.invalidCast(describe(value.type), describe(type)))
    );
  }
  const result = converted(value, type, span);
  if (result.kind === "integer") return unwidened(result);
  // A cast is never a place, even when it changes nothing.
  return result === value ? { kind: "convert", operand: value, type, span } : result;
}

/** gcc's way to make a union from a value of one of its members' types. */
function castToUnion(checker: Checker, value: Expression, type: Type, span: Span): Expression | undefined {
  const fields = type.kind === "record" && type.record.keyword === "union" ? (type.record.fields ?? []) : [];
  const index = fields.findIndex((field) => sameType(field.type, value.type));
  if (index < 0) return undefined;
  const initializer: Initializer = { kind: "aggregate", parts: new Map([[index, value]]) };
  return { kind: "literal", variable: checker.automatic({ text: "", span }, type), initializer, type, span };
}
