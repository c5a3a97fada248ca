/** Expressions that name memory: subscripts, fields and dereferences, and their addresses. */

import { withSuggestion } from "../../../diagnostics/suggest.ts";
import { type Span, textOf } from "../../../source/span.ts";
import { messages, notes, tolerated } from "../messages/index.ts";
import type * as ast from "../syntax/ast.ts";
import { anyInvalid, type Checker, invalid } from "./checker.ts";
import { asValue, refuseAsInteger } from "./conversions.ts";
import { checkExpression } from "./expressions.ts";
import { foldedPointer } from "./folding.ts";
import { refuseIncomplete } from "./incomplete.ts";
import { checkReceiver, objectMember } from "./objects.ts";
import { movePointer } from "./operators.ts";
import { indexHint } from "./standard-classes.ts";
import { bitWidthOf, isPlace, rootOf } from "./tree/walk.ts";
import type { Expression } from "./tree.ts";
import { describe } from "./types/describe.ts";
import { asConst, classOf, namedFieldsOf, pointerTo, type RecordDefinition, type Type } from "./types.ts";

export function dereference(checker: Checker, pointer: Expression, span: Span): Expression {
  if (anyInvalid(pointer)) return invalid(span);
  if (pointer.type.kind !== "pointer") return checker.error(span, messages.notAPointer(describe(pointer.type)));
  return { kind: "dereference", pointer, type: pointer.type.target, span };
}

export function addressOf(checker: Checker, operand: Expression, span: Span): Expression {
  if (anyInvalid(operand)) return invalid(span);
  if (operand.kind !== "routine" && !isPlace(operand)) return checker.error(span, messages.noAddress());
  if (bitWidthOf(operand) !== undefined) return checker.error(span, messages.bitFieldHasNoAddress());
  const root = rootOf(operand);
  if (root.kind === "variable" && root.variable.isRegister)
    checker.tolerate(span, tolerated.registerAddress(root.variable.name));
  const target = isRedefinedAttribute(checker, operand) ? asConst(operand.type) : operand.type;
  return foldedPointer({ kind: "address", operand, type: pointerTo(target), span });
}

/** A write through the address of such an attribute would escape the check of its narrower type. */
function isRedefinedAttribute(checker: Checker, node: Expression): boolean {
  if (node.kind !== "attribute") return false;
  const { owner, name, redefines } = node.attribute;
  return redefines !== undefined || checker.session.redefinedAttributes.has(`${owner.name}.${name}`);
}

export function checkIndex(checker: Checker, node: ast.ExpressionOf<"index">): Expression {
  const operands = [checkExpression(checker, node.target), checkExpression(checker, node.index)];
  const isReversed = operands[0].type.kind === "integer" && ["array", "pointer"].includes(operands[1].type.kind);
  const [target, index] = isReversed ? operands.reverse() : operands;
  return subscript(checker, target, asValue(checker, index), node.span);
}

function subscript(checker: Checker, target: Expression, index: Expression, span: Span): Expression {
  if (anyInvalid(target, index)) return invalid(span);
  const { type } = target;
  if (type.kind !== "array" && type.kind !== "pointer") {
    const message = messages.notAnArray(describe(type));
    return checker.error(span, { ...message, help: indexHint(target, index) ?? message.help });
  }
  if (index.type.kind !== "integer") return refuseAsInteger(checker, index);
  if (type.kind === "pointer") return dereference(checker, movePointer(checker, "+", target, index, span), span);
  return { kind: "element", array: target, index, type: type.element, span };
}

/** The indexes that lead to a named field, through the anonymous structs and unions around it. */
export function findField(record: RecordDefinition, name: string): number[] | undefined {
  for (const [index, field] of (record.fields ?? []).entries()) {
    if (field.name === name) return [index];
    const inner = field.name === undefined && field.type.kind === "record" && findField(field.type.record, name);
    if (inner) return [index, ...inner];
  }
  return undefined;
}

export function fieldNamesOf(record: RecordDefinition): string[] {
  return namedFieldsOf(record).flatMap(({ name }) => name ?? []);
}

/** The type of an element or a field. */
export function partOf(type: Type, index: number): Type {
  if (type.kind === "array") return type.element;
  return (type.kind === "record" && type.record.fields?.[index]?.type) || { kind: "error" };
}

/** The path to a field of a type; undefined after an error. */
export function fieldPath(checker: Checker, type: Type, name: ast.Name): number[] | undefined {
  if (type.kind === "error") return undefined;
  if (type.kind !== "record") checker.error(name.span, messages.hasNoMembers(describe(type), name.text, type.kind));
  else if (type.record.fields === undefined) refuseIncomplete(checker, type, name.span);
  else {
    const path = findField(type.record, name.text);
    checker.symbols?.useField(name, type.record);
    if (path !== undefined || type.record.hasUnknownFields) return path;
    const message = messages.unknownMember(describe(type), name.text);
    const note = notes.declaredHere(describe(type), type.record.span);
    checker.error(name.span, withSuggestion(message, name.text, fieldNamesOf(type.record)), note);
  }
  return undefined;
}

function selectField(checker: Checker, whole: Expression, name: ast.Name, span: Span): Expression {
  const path = fieldPath(checker, whole.type, name);
  if (path === undefined) return invalid(span);
  return path.reduce((record, index): Expression => {
    const type = partOf(record.type, index);
    return { kind: "field", record, index, type: record.type.isConst ? asConst(type) : type, span };
  }, whole);
}

/** What stands before the `.`, or what the pointer before the `->` points to. */
export function checkMemberTarget(checker: Checker, node: ast.ExpressionOf<"member">): Expression {
  const target = checkReceiver(checker, node.target);
  const { type } = target;
  checker.symbols?.select(node.name, type);
  const hasMembers = (part: Type): boolean => part.kind === "record" || classOf(part) !== undefined;
  const isWrong = node.operator === "." ? type.kind === "pointer" && hasMembers(type.target) : hasMembers(type);
  if (isWrong) {
    const mended = `${textOf(node.target.span)}${node.operator === "." ? "->" : "."}${node.name.text}`;
    return checker.error(node.span, messages.wrongMemberOperator(node.operator, describe(type), mended));
  }
  return node.operator === "." ? target : dereference(checker, asValue(checker, target), node.span);
}

export function memberOf(checker: Checker, target: Expression, node: ast.ExpressionOf<"member">): Expression {
  if (classOf(target.type) === undefined) return selectField(checker, target, node.name, node.span);
  return objectMember(checker, target, node);
}

export function checkMember(checker: Checker, node: ast.ExpressionOf<"member">): Expression {
  return memberOf(checker, checkMemberTarget(checker, node), node);
}
