/** Initialisers and compound literals. */

import { messages } from "../messages/index.ts";
import type * as ast from "../syntax/ast.ts";
import { anyInvalid, type Checker, invalid } from "./checker.ts";
import { assignable } from "./conversions.ts";
import type { Variable } from "./entities.ts";
import { checkExpression } from "./expressions.ts";
import { converted, truthConstant } from "./folding.ts";
import { refuseIncomplete } from "./incomplete.ts";
import { ListReader } from "./list-reader.ts";
import { constantSet } from "./tree/constant-sets.ts";
import { constantPointer } from "./tree/constants.ts";
import { valuesOf } from "./tree/walk.ts";
import type { Expression, Initializer } from "./tree.ts";
import { limited, resolveTypeName } from "./type-names.ts";
import { describe } from "./types/describe.ts";
import { sizeOf } from "./types/sizes.ts";
import { ERROR, hasVariableSize, holds, isAggregate, isComplete, type Type } from "./types.ts";
import { initializeStatic } from "./variables.ts";
import { warnIfRecoded, warnIfTruncated } from "./warnings/syntactic.ts";

/** `type` is the one given, with its length filled in if it is an array that had none. */
export interface Initialization {
  readonly initializer: Initializer;
  readonly type: Type;
}

/** Only a static variable has room for the elements of a flexible member. */
export function checkInitializer(
  checker: Checker,
  type: Type,
  node: ast.Expression,
  duration: Variable["duration"] = "automatic",
): Initialization {
  if (hasVariableSize(type))
    return { initializer: checker.error(node.span, messages.initializedVariableArray()), type };
  const initializer = initializerFor(checker, type, node, duration === "static");
  if (type.kind === "float") warnIfTruncated(checker, node);
  if (type.kind !== "array" || type.length !== undefined) return { initializer, type };
  if (initializer.kind === "error") return { initializer, type: ERROR };
  let length = 0;
  if (initializer.kind === "aggregate")
    for (const index of initializer.parts.keys()) length = Math.max(length, index + 1);
  else if (initializer.type.kind === "array") length = initializer.type.length ?? 0;
  return { initializer, type: limited(checker, { ...type, length, alias: undefined }, node.span) };
}

function hasUnknownFields(type: Type): boolean {
  return type.kind === "record" && type.record.hasUnknownFields === true;
}

export function initializerFor(checker: Checker, type: Type, node: ast.Expression, mayGrow = false): Initializer {
  if (node.kind !== "braces" || type.kind === "set") return wholeValue(checker, type, checkExpression(checker, node));
  const { items } = node;
  if (type.kind === "error" || (!checker.session.skipped.globals.isEmpty && holds(type, hasUnknownFields))) {
    checker.forNamesOnly(() => items.map(({ value }) => initializerFor(checker, ERROR, value)));
    return invalid(node.span);
  }
  const [first, second] = items;
  const isPlain = first !== undefined && first.designators.length === 0 && first.upTo === undefined;
  const isText = isPlain && first.value.kind === "string" && type.kind === "array" && type.element.kind === "integer";
  if (isAggregate(type) && !isText) return new ListReader(checker, type, mayGrow).read(items);
  if (first === undefined) return converted(truthConstant(false, node.span), type);
  const message = messages.tooManyInitializers(describe(type));
  if (!isPlain || (isText && second !== undefined)) return checker.error((second ?? first).span, message);
  if (second !== undefined) checker.looseEnd(second.span, message);
  return initializerFor(checker, type, first.value);
}

export function isTextFor(type: Type, value: Expression): boolean {
  if (value.kind !== "string" || type.kind !== "array" || value.type.kind !== "array") return false;
  return type.element.kind === "integer" && sizeOf(type.element) === sizeOf(value.type.element);
}

export function wholeValue(checker: Checker, type: Type, value: Expression): Initializer {
  if (type.kind !== "array" || anyInvalid(value)) return assignable(checker, value, type);
  if (!isTextFor(type, value)) return checker.error(value.span, messages.arrayNeedsBraces());
  warnIfRecoded(checker, type.element, value);
  // The final zero may be left out.
  const needed = sizeOf(value.type) / sizeOf(type.element);
  if (type.length !== undefined && needed - 1 > type.length)
    checker.looseEnd(value.span, messages.stringTooLong(needed, type.length));
  return value;
}

function isConstant(value: Expression): boolean {
  if (value.type.kind === "set") return constantSet(value) !== undefined;
  if (value.kind === "float" || value.kind === "string" || anyInvalid(value)) return true;
  // A compound literal of the file scope stands for its own initialiser.
  if (value.kind === "variable") return value.variable.name === "" && value.variable.initializer !== undefined;
  return constantPointer(value) !== undefined;
}

export function requireConstant(checker: Checker, initializer: Initializer): void {
  const changing = valuesOf(initializer).find((value) => !isConstant(value));
  if (changing !== undefined) checker.error(changing.span, messages.initializerNotConstant());
}

export function checkCompoundLiteral(checker: Checker, node: ast.ExpressionOf<"compoundLiteral">): Expression {
  const { span } = node;
  const written = resolveTypeName(checker, node.type);
  if (written.kind === "set") return checkExpression(checker, node.initializer);
  if (written.kind !== "array" && !isComplete(written)) return refuseIncomplete(checker, written, span);
  if (checker.code === undefined || checker.foldsConstants) {
    const variable: Variable = { ...checker.automatic({ text: "", span }, written), duration: "static" };
    initializeStatic(checker, variable, node.initializer);
    checker.session.program.variables.push(variable);
    return { kind: "variable", variable, type: variable.type, span };
  }
  const { initializer, type } = checkInitializer(checker, written, node.initializer);
  return { kind: "literal", variable: checker.automatic({ text: "", span }, type), initializer, type, span };
}
