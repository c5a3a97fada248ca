/** Declarations of variables, and assignments. */

import { replacing, withEdits } from "../../shared/edits.ts";
import { entry } from "../../shared/maps.ts";
import { declarationMessages } from "../messages/declarations.ts";
import { mistakes } from "../messages/mistakes.ts";
import { snippet } from "../messages/snippet.ts";
import { syntaxMessages } from "../messages/syntax.ts";
import { typeMessages } from "../messages/types.ts";
import type * as ast from "../syntax/ast.ts";
import { constantOf } from "./constants.ts";
import {
  checkLiteralLength,
  declaredShape,
  type Shape,
  shapeOf,
  shapesDiffer,
  startingValue,
  withShape,
} from "./construction.ts";
import { type Context, noteUse } from "./context.ts";
import { writtenBounds } from "./defaults.ts";
import { checkAs, checkOperand, checkValue, readVariable } from "./expressions.ts";
import { declare, findType, findValue, reportUndeclaredVariable, resolveType } from "./names.ts";
import { coerce, coerceStored, isTyped, type Operand, ownType } from "./operands.ts";
import { checkOperandTypes } from "./operators.ts";
import { checkChangeable, followedVariable } from "./places.ts";
import { recordSharedType } from "./recording.ts";
import type { Expression, Statement, Variable } from "./tree.ts";
import { baseOf, declarationText, INT, isUnknown, sameType, type Type, UNKNOWN } from "./types.ts";

interface Declared {
  readonly name: ast.Name;
  readonly type: Type;
  readonly shape: Shape;
  readonly role: "variable" | "constant";
  readonly declarator?: ast.Declarator;
}

/** A header's text may mean another type in each file that includes it, or another constant. */
function isSameVariable(first: Variable, second: Variable): boolean {
  const valuesDiffer = first.value !== undefined && second.value !== undefined && !Object.is(first.value, second.value);
  return sameType(first.type, second.type) && !valuesDiffer;
}

/** The variable that an earlier file got from the same text, by including it too. */
function includedBefore(context: Context, variable: Variable, shape: Shape): Variable | undefined {
  if (!variable.isTopLevel) return undefined;
  const [{ program, diagnostics }, { name, span, role }] = [context, variable];
  recordSharedType(context, variable.type, span);
  const declared = entry(program.globals, span.file.identity, () => new Map<number, Variable[]>());
  const copies = entry(declared, span.start, () => []);
  const earlier = copies.find(
    (copy) => isSameVariable(copy, variable) && !shapesDiffer(shape, program.declaredBounds.get(copy) ?? []),
  );
  if (earlier !== undefined) return earlier;
  copies.push(variable);
  if (copies.length === 2 && role === "variable" && !copies.some((copy) => isUnknown(copy.type)))
    diagnostics.warning(span, declarationMessages.unsharedVariable(name));
  return undefined;
}

/** Gives no statement for a variable that has had its own. */
function declareVariable(
  context: Context,
  { name, type, shape, role, declarator }: Declared,
  value: Expression,
): Statement[] {
  const variable: Variable = {
    name: name.text,
    span: name.span,
    type,
    owner: context.routine,
    role,
    isTopLevel: context.unit.scopes.depth === 0,
    startsAssigned: value.kind !== "null" || isUnknown(value.type),
    value: role === "constant" ? constantOf(value) : undefined,
  };
  const earlier = includedBefore(context, variable, shape);
  declare(context, name, {
    kind: "variable",
    variable: earlier ?? variable,
    declarator,
    isGlobal: variable.isTopLevel,
  });
  if (earlier !== undefined) return [];
  if (shape.length > 0) context.program.declaredBounds.set(variable, shape);
  if (!variable.startsAssigned) context.flow.declare(variable);
  return [{ kind: "declare", variable, value, span: name.span }];
}

/** Gives several names the one value of `operand`, through a variable that has no name. */
function declareAll(context: Context, names: readonly Declared[], operand: Operand): Statement[] {
  const initialize = (declared: Declared, source: Operand): Statement[] =>
    declareVariable(
      context,
      declared,
      withShape(context, declared.shape, coerceStored(context, source, declared.type)),
    );
  if (names.length === 1 || operand.kind === "bareNull")
    return names.flatMap((declared) => initialize(declared, operand));
  const { span } = operand;
  const value = coerce(context, operand, names[0].type);
  for (const { shape } of names) checkLiteralLength(context, shape, value);
  const { routine: owner } = context;
  const variable: Variable = {
    name: "",
    span,
    type: value.type,
    owner,
    role: "constant",
    startsAssigned: true,
    value: constantOf(value),
  };
  const copies = names.flatMap((declared) => initialize(declared, readVariable(context, variable, span)));
  return copies.length === 0 ? [] : [{ kind: "declare", variable, value, span }, ...copies];
}

/** An initialiser covers every name since the one before it. */
export function checkVariables(
  context: Context,
  { type: written, declarators, isConstant }: ast.Variables,
): Statement[] {
  const statements: Statement[][] = [];
  const lastInitialized = declarators.findLastIndex(({ initial }) => initial !== undefined);
  let waiting: Declared[] = [];
  for (const [index, declarator] of declarators.entries()) {
    const { name, dimensions, initial } = declarator;
    const type = resolveType(context, written, dimensions.length);
    const bounds = dimensions.map((dimension) => writtenBounds(dimension, (bound) => checkAs(context, bound, INT)));
    const declared: Declared = {
      name,
      type,
      shape: shapeOf(context, type, bounds, name.span),
      role: isConstant ? "constant" : "variable",
      declarator,
    };
    if (index > lastInitialized) {
      if (isConstant) context.diagnostics.error(name.span, declarationMessages.constantWithoutValue(name.text));
      statements.push(declareVariable(context, declared, startingValue(context, type, declared.shape, name.span)));
      continue;
    }
    waiting.push(declared);
    if (initial === undefined) continue;
    statements.push(declareAll(context, waiting, checkOperand(context, initial)));
    waiting = [];
  }
  return statements.flat();
}

/** `john = person(...)` declares `john`. Any other assignment to an undeclared name is an error. */
function assignUndeclared(context: Context, name: ast.Name, written: ast.Expression): Statement[] {
  const operand = checkOperand(context, written);
  const isConstructor = written.kind === "call" && findType(context, written.callee)?.kind === "struct";
  if (isConstructor && isTyped(operand) && ["struct", "unknown"].includes(operand.type.kind)) {
    return declareVariable(context, { name, type: operand.type, shape: [], role: "variable" }, operand);
  }
  if (isTyped(operand)) noteUse(context, operand);
  const type = ownType(operand) ?? UNKNOWN;
  const declaration = declarationText(isUnknown(type) ? INT : type, name.text);
  reportUndeclaredVariable(
    context,
    name,
    `${declaration} = ${snippet(written.span)};`,
    isUnknown(type) ? undefined : replacing("span", declaration),
  );
  return [];
}

/** `node *p;` and `node *p = q;` parse as products. They are reported, and taken for the declarations that they are in C. */
export function checkPointerDeclaration(
  context: Context,
  target: ast.Expression,
  initial?: ast.Expression,
): Statement[] | undefined {
  if (target.kind !== "binary" || target.operator !== "*") return undefined;
  const { left, right, operatorSpan } = target;
  if (left.kind !== "name" || right.kind !== "name") return undefined;
  if (findValue(context, left.name) !== undefined || findType(context, left.name) === undefined) return undefined;
  const edits = replacing({ ...operatorSpan, start: left.span.end, end: right.span.start }, " ");
  context.diagnostics.error(operatorSpan, syntaxMessages.foreignSyntax(withEdits(mistakes.pointer, edits)));
  const type = { name: left.name, rank: 0, span: left.span };
  const declarators = [{ name: right.name, dimensions: [], initial, span: right.span }];
  return checkVariables(context, { kind: "variables", isConstant: false, type, declarators, span: target.span });
}

/** `v = v + {x}` is how other languages grow a list, and here it always fails. */
function warnOfGrowth({ diagnostics }: Context, target: Expression, added: Expression): void {
  if (added.kind === "array" && added.elements.length > 0) {
    diagnostics.warning(target.span, typeMessages.arrayCannotGrow(snippet(target.span), snippet(added.span)));
  }
}

function checkUpdate(context: Context, written: ast.Assignment, operator: ast.ArithmeticOperator): Statement[] {
  const target = checkValue(context, written.target);
  const isArray = baseOf(target.type).kind === "array";
  const value = isArray ? checkAs(context, written.value, target.type) : checkValue(context, written.value);
  if (!checkChangeable(context, target, typeMessages.notAssignable(snippet(target.span)))) return [];
  if (isNumberForNumber(target, value)) coerce(context, value, target.type);
  else if (checkOperandTypes(context, { ...written, operator }, target, value)) warnOfGrowth(context, target, value);
  return [{ kind: "update", target, operator, value, span: written.span }];
}

/** In `n += 0.5` it is the right side that must be converted, whichever type is the wider. */
function isNumberForNumber(target: Expression, value: Expression): boolean {
  return target.type.kind === "int" && value.type.kind === "float";
}

export function checkAssignment(context: Context, written: ast.Assignment): Statement[] {
  if (written.operator !== undefined) return checkUpdate(context, written, written.operator);
  if (written.target.kind === "name" && findValue(context, written.target.name) === undefined) {
    return assignUndeclared(context, written.target.name, written.value);
  }
  const place = checkOperand(context, written.target);
  const operand = checkOperand(context, written.value);
  const target = isTyped(place) ? place : coerce(context, place, UNKNOWN);
  if (!checkChangeable(context, target, typeMessages.notAssignable(snippet(target.span)))) return [];
  const value = coerceStored(context, operand, target.type);
  checkLiteralLength(context, declaredShape(context, target), value);
  if (value.kind === "join" && value.left.kind === "variable" && target.kind === "variable") {
    if (value.left.variable === target.variable) warnOfGrowth(context, target, value.right);
  }
  const variable = followedVariable(context, target);
  if (variable && operand.kind === "bareNull") context.flow.declare(variable);
  else if (variable) context.flow.assign(variable);
  return [{ kind: "assign", target, value, span: written.span }];
}
