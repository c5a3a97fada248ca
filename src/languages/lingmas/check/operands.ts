/** `{...}` and `null` take their type from where they stand, so they wait as operands until that is known. */

import type { Help } from "../../../diagnostics/catalogue.ts";
import type { Span } from "../../../source/span.ts";
import { writeInstead } from "../../shared/advice.ts";
import { snippet, writeAround } from "../messages/snippet.ts";
import { typeHelp as help, typeMessages as messages } from "../messages/types.ts";
import { buildStruct } from "./construction.ts";
import { type Context, invalid, noteUse, reject } from "./context.ts";
import { recordSameType } from "./recording.ts";
import type { Expression } from "./tree.ts";
import {
  arrayOf,
  baseOf,
  isIncomplete,
  isNumeric,
  isOpaque,
  isRecursive,
  isUnknown,
  sameType,
  type Type,
  typeName,
  UNKNOWN,
} from "./types.ts";

interface List {
  readonly kind: "list";
  readonly elements: readonly Operand[];
  readonly span: Span;
}

export type Operand = Expression | List | { readonly kind: "bareNull"; readonly span: Span };

export function isTyped(operand: Operand): operand is Expression {
  return operand.kind !== "list" && operand.kind !== "bareNull";
}

export function describeOperand(operand: Operand): string {
  if (isTyped(operand)) return typeName(operand.type);
  return operand.kind === "list" ? "{...}" : "null";
}

/** Whether `coerce` would accept the operand. */
export function fits(operand: Operand, type: Type): boolean {
  if (isTyped(operand)) return sameType(operand.type, type);
  const base = baseOf(type);
  if (operand.kind === "bareNull" || base.kind === "unknown" || isIncomplete(base)) return true;
  if (base.kind === "array") return operand.elements.every((element) => fits(element, base.element));
  if (base.kind !== "struct" || operand.elements.length > base.fields.length) return false;
  return operand.elements.every((element, index) => fits(element, base.fields[index].type));
}

/** Whether `wanted(e)` is allowed for an `e` of type `found`. */
export function isConvertible(found: Type, wanted: Type): boolean {
  const [from, to] = [baseOf(found), baseOf(wanted)];
  if (sameType(from, to) || to.kind === "string") return true;
  if (to.kind === "int") return from.kind === "float" || from.kind === "string" || from.kind === "enum";
  if (to.kind === "float") return from.kind === "int" || from.kind === "string";
  return to.kind === "enum" && from.kind === "int";
}

/** What to type so that `value` has the wanted type. */
export function conversionHelp(value: Expression, wanted: Type): Help | undefined {
  const { span } = value;
  const found = baseOf(value.type);
  if (typeName(value.type) === typeName(wanted)) return help.namesakes(typeName(wanted));
  if (value.kind === "literal" && value.type.kind === "int" && wanted.kind === "float") {
    return writeInstead(`${value.value}.0`, span);
  }
  if (wanted.kind === "bool" && isNumeric(found))
    return writeAround(span, "", found.kind === "int" ? " != 0" : " != 0.0");
  if (wanted.kind === "bool" && found.kind === "string") return writeAround(span, "", ' != ""');
  if (wanted.kind === "array" && sameType(wanted.element, value.type)) return writeAround(span, "{", "}");
  if (found.kind === "array" && sameType(found.element, wanted)) return help.chooseElement(snippet(span));
  if (wanted.kind === "enum" && found.kind !== "int") return help.chooseMember(wanted.members);
  if (isConvertible(value.type, wanted)) return writeAround(span, `${typeName(wanted)}(`, ")");
  return wanted.kind === "struct" ? help.buildStruct(wanted.name) : undefined;
}

/** Records that a value is read, which a variable must have. */
function read(context: Context, value: Expression): Expression {
  if (value.type.kind === "void") return reject(context, value.span, messages.noResult(snippet(value.span)));
  if (value.kind === "variable") {
    const { earlyReads } = context.program;
    const { variable, span } = value;
    context.flow.ifNeverAssigned(variable, () => earlyReads.set(variable, earlyReads.get(variable) ?? span));
  }
  return value;
}

function coerceList(context: Context, { elements, span }: List, type: Type): Expression {
  const base = baseOf(type);
  if (base.kind === "unknown" || isIncomplete(base)) return invalid(span);
  if (base.kind === "array") {
    return {
      kind: "array",
      elements: elements.map((element) => coerceStored(context, element, base.element)),
      type,
      span,
    };
  }
  if (base.kind !== "struct") {
    return reject(context, span, messages.typeMismatch(typeName(type), "{...}", help.addBrackets));
  }
  if (isOpaque(base, context.unit.file)) return reject(context, span, messages.abstractType(base.name));
  if (elements.length > base.fields.length) {
    const fields = base.fields.map(({ name }) => name);
    return reject(context, elements[fields.length].span, messages.tooManyFields(typeName(type), fields));
  }
  const given = elements.map((element, index) => ({
    index,
    value: coerceStored(context, element, base.fields[index].type),
  }));
  return buildStruct(context, type, given, span);
}

/** The operand as a value of `type`. There are no implicit conversions. */
export function coerce(context: Context, operand: Operand, type: Type): Expression {
  if (operand.kind === "bareNull")
    return reject(
      context,
      operand.span,
      messages.misplacedNull(isRecursive(type) ? help.emptyLink(typeName(type)) : undefined),
    );
  if (operand.kind === "list") return coerceList(context, operand, type);
  const value = read(context, operand);
  noteUse(context, value, type);
  if (sameType(value.type, type)) {
    recordSameType(context, value.type, type);
    return value;
  }
  return reject(
    context,
    value.span,
    messages.typeMismatch(typeName(type), typeName(value.type), conversionHelp(value, type)),
  );
}

/** `coerce`, for what goes straight into a variable, an element or a field, and so may be `null`. */
export function coerceStored(context: Context, operand: Operand, type: Type): Expression {
  return operand.kind === "bareNull" ? { kind: "null", type, span: operand.span } : coerce(context, operand, type);
}

/** The type that an operand has by itself. That of a list comes from its first element that has one. */
export function ownType(operand: Operand): Type | undefined {
  if (operand.kind !== "list") return isTyped(operand) ? operand.type : undefined;
  for (const element of operand.elements) {
    const type = ownType(element);
    if (type !== undefined) return isUnknown(type) ? UNKNOWN : arrayOf(type);
  }
  return undefined;
}

/** The operand as a value, where any type will do. */
export function settle(context: Context, operand: Operand): Expression {
  const type = ownType(operand);
  if (type === undefined && operand.kind === "list") return reject(context, operand.span, messages.untypedList());
  return coerce(context, operand, type ?? UNKNOWN);
}
