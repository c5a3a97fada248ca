/** Checks the code inside definitions, at the place where each stands, which decides the names it sees. */

import { lastOf, type Span } from "../../../source/span.ts";
import { required } from "../../shared/maps.ts";
import { statementMessages, statementNotes } from "../messages/statements.ts";
import type * as ast from "../syntax/ast.ts";
import { constantOf } from "./constants.ts";
import { buildStruct, fieldValue } from "./construction.ts";
import { type Context, enterRoutine } from "./context.ts";
import type { DeferredExpression } from "./defaults.ts";
import { assumeAnything } from "./error-nodes.ts";
import { checkAs } from "./expressions.ts";
import { declare, findOwnType, inScope } from "./names.ts";
import { recordParameterBounds } from "./recording.ts";
import { declareSubprograms, linkLocalPrototype } from "./signatures.ts";
import { checkStatements } from "./statements.ts";
import type { Expression, Variable } from "./tree.ts";
import { declareTypes, isTypeDeclaration, namesType } from "./type-declarations.ts";
import { type DistinctType, type Field, isUnknown, typeName } from "./types.ts";

function localVariables({ unit }: Context): Variable[] {
  const variables = unit.scopes
    .meanings()
    .flatMap((meaning) => (meaning.kind === "variable" ? [meaning.variable] : []));
  return variables.filter(({ isTopLevel }) => !isTopLevel);
}

function checkSubprogram(outer: Context, declaration: ast.Subprogram): void {
  const overload = required(outer.program.overloads, declaration);
  recordParameterBounds(outer, overload);
  const { routine } = overload;
  const { body, parameters, isVariadic, name, extent } = declaration;
  if (routine === undefined || body === undefined) return;
  const context = { ...enterRoutine(outer, routine), extras: isVariadic ? routine.parameters.at(-1) : outer.extras };
  if (outer.unit.scopes.depth > 0) routine.surroundings = localVariables(outer);
  inScope(context, extent, () => {
    if (declaration.error !== undefined) assumeAnything(context, { ...declaration.error, lacksName: true });
    for (const [index, parameter] of parameters.entries()) {
      if (parameter.name) declare(context, parameter.name, { kind: "variable", variable: routine.parameters[index] });
    }
    for (const statement of checkStatements(context, body.statements)) routine.body.push(statement);
  });
  if (routine.result.kind === "void") routine.body.push({ kind: "stop", span: lastOf(body.span) });
  if (
    context.flow.reachable &&
    !context.damage.hasErrors &&
    routine.result.kind !== "void" &&
    !isUnknown(routine.result)
  ) {
    const end = { text: statementNotes.endReached, span: { ...body.span, start: body.span.end - 1 } };
    context.diagnostics.error(name.span, statementMessages.missingReturn(name.text, typeName(routine.result)), end);
  }
}

function checkDeferred(outer: Context, deferred: DeferredExpression, check: (context: Context) => Expression): void {
  // A header's `typedef` is one type for all the files that include it.
  if (deferred.routine.body.length > 0) return;
  const value = check(enterRoutine(outer, deferred.routine));
  deferred.value = constantOf(value);
  deferred.routine.body.push({ kind: "return", value, span: value.span });
}

function checkDefaults(outer: Context, owner: Field | DistinctType): void {
  const defaults = outer.program.defaults.get(owner);
  for (const bound of defaults?.dimensions.flat() ?? []) {
    checkDeferred(outer, bound, (context) => checkAs(context, bound.source, bound.routine.result));
  }
  const initial = defaults?.initial;
  if (initial === undefined || initial === "null" || "kind" in owner) return;
  checkDeferred(outer, initial, (context) => fieldValue(context, owner, checkAs(context, initial.source, owner.type)));
}

function isSamePosition(first: Span, second: Span): boolean {
  return first.file === second.file && first.start === second.start;
}

function checkTypeDeclaration(context: Context, declaration: ast.TypeDeclaration): void {
  const type = findOwnType(context.unit, declaration.name);
  if (type === undefined || !isSamePosition(type.declaration.span, declaration.span)) return;
  if (type.kind === "distinct") checkDefaults(context, type);
  if (type.kind !== "struct") return;
  for (const field of type.fields) checkDefaults(context, field);
  const { span } = declaration;
  context.program.builders.get(type)?.body.push({ kind: "return", value: buildStruct(context, type, [], span), span });
}

export function isDefinition(statement: ast.Statement): boolean {
  return statement.kind === "subprogram" || namesType(statement);
}

export function checkDefinition(context: Context, statement: ast.Statement): void {
  if (statement.kind === "subprogram") checkSubprogram(context, statement);
  else if (isTypeDeclaration(statement)) checkTypeDeclaration(context, statement);
}

/**
 * Declares the types and subprograms that stand together in a block, from the position `start`, so that they see one
 * another. Gives the position after them.
 */
export function declareGroup(context: Context, block: readonly ast.Statement[], start: number): number {
  let end = start;
  while (end < block.length && (isDefinition(block[end]) || block[end].kind === "empty")) end++;
  const group = block.slice(start, end);
  declareTypes(context, group);
  declareSubprograms(context, group);
  for (const statement of group) if (statement.kind === "subprogram") linkLocalPrototype(context, statement, block);
  return end;
}
