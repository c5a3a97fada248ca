/** Declares subprograms ahead of their bodies, and joins prototypes to their definitions. */

import { FIRST_DECLARED_HERE } from "../../shared/advice.ts";
import { declarationMessages as messages } from "../messages/declarations.ts";
import type * as ast from "../syntax/ast.ts";
import { type Context, type Meaning, muted, type Overload, type ParameterType, type Unit } from "./context.ts";
import { asConstructor, declare, findImportedValue, findType, resolveType } from "./names.ts";
import { recordSameType, recordSubprogram } from "./recording.ts";
import { subprogramSymbol } from "./symbols.ts";
import type { Routine } from "./tree.ts";
import { arrayOf, declarationText, isUnknown, STRING, sameType, typeName, VOID } from "./types.ts";

type Signature = Pick<Overload, "declaration" | "parameters">;

export function describeParameters({ declaration, parameters }: Overload): string[] {
  const described = parameters.map(({ type, isReference }, index) =>
    declarationText(type, `${isReference ? "*" : ""}${declaration.parameters[index].name?.text ?? ""}`),
  );
  return declaration.isVariadic ? [...described, "..."] : described;
}

/** As in `int total(int *v[], ...)`. */
export function describeOverload(overload: Overload): string {
  return `${typeName(overload.result)} ${overload.declaration.name.text}(${describeParameters(overload).join(", ")})`;
}

function parameterType(context: Context, { type, dimensions, isReference }: ast.Parameter): ParameterType {
  const sized = dimensions.find(({ kind }) => kind !== "open");
  if (sized) context.diagnostics.warning(sized.span, messages.parameterBounds());
  return { type: resolveType(context, type, dimensions.length), isReference };
}

export function haveSameParameters(a: Signature, b: Signature): boolean {
  return (
    (a.declaration.error ?? b.declaration.error) === undefined &&
    a.declaration.isVariadic === b.declaration.isVariadic &&
    a.parameters.length === b.parameters.length &&
    a.parameters.every(({ type }, index) => sameType(type, b.parameters[index].type))
  );
}

function routineFor({ diagnostics }: Context, { declaration, parameters, result }: Overload): Routine {
  const owner: Routine = { name: declaration.name.text, span: declaration.span, result, parameters: [], body: [] };
  for (const [index, { type, isReference }] of parameters.entries()) {
    const { name, type: written } = declaration.parameters[index];
    if (name === undefined) {
      diagnostics.error(written.span, messages.incompleteParameter(written.name.text, isUnknown(type)));
    }
    const role = isReference ? "reference" : "parameter";
    const { text, span } = name ?? written.name;
    owner.parameters.push({ name: text, span, type, owner, role, startsAssigned: !isReference });
  }
  if (declaration.isVariadic) {
    const type = arrayOf(STRING);
    owner.parameters.push({
      name: "...",
      span: declaration.span,
      type,
      owner,
      role: "parameter",
      startsAssigned: true,
    });
  }
  return owner;
}

/** Makes `earlier` stand for `later` too. They have the same parameter types. */
function merge(context: Context, earlier: Overload, later: Overload): void {
  const { diagnostics, symbols } = context;
  const { name } = later.declaration;
  const { span } = later.routine ?? later.declaration;
  const agrees =
    sameType(earlier.result, later.result) &&
    earlier.parameters.every(({ isReference }, index) => isReference === later.parameters[index].isReference);
  if (earlier.routine !== undefined && later.routine !== undefined) {
    if (later.parameters.some(({ type }) => isUnknown(type))) return;
    diagnostics.error(span, messages.duplicateSubprogram(name.text), {
      text: FIRST_DECLARED_HERE,
      span: earlier.routine.span,
    });
  } else if (!agrees) {
    const message = messages.prototypeMismatch(describeOverload(later), describeOverload(earlier));
    diagnostics.error(span, message, { text: FIRST_DECLARED_HERE, span: earlier.declaration.span });
  }
  symbols?.join(subprogramSymbol(earlier), subprogramSymbol(later));
  if (agrees) {
    recordSameType(context, earlier.result, later.result);
    for (const [index, { type }] of earlier.parameters.entries())
      recordSameType(context, type, later.parameters[index].type);
  }
  if (earlier.routine === undefined && later.routine !== undefined) {
    earlier.routine = later.routine;
    earlier.definition = later.definition ?? later;
  }
}

function overloadsNamed({ scopes }: Unit, name: ast.Name): Overload[] | undefined {
  const meaning = (scopes.findInnermost(asConstructor(name).key) ?? scopes.findInnermost(name.key))?.meaning;
  return meaning?.kind === "subprograms" ? meaning.overloads : undefined;
}

function declareSubprogram(context: Context, declaration: ast.Subprogram): void {
  // In `int f(n)` the lone word is far more often a parameter with no type than a type with no name.
  for (const { type, name } of declaration.body ? declaration.parameters : []) {
    if (name === undefined) context.unit.unknownNames.add(type.name.key);
  }
  const result = declaration.result ? resolveType(context, declaration.result) : VOID;
  const parameters = declaration.parameters.map((parameter) => parameterType(context, parameter));
  const { unit, program } = context;
  const isIncluded = declaration.span.file !== unit.file;
  const reachesOut = declaration.body === undefined ? isIncluded : !isIncluded && unit.package === undefined;
  const isExternal = reachesOut && unit.scopes.depth === 0;
  const overload: Overload = { declaration, parameters, result, isExternal };
  if (declaration.body !== undefined) overload.routine = routineFor(context, overload);
  program.overloads.set(declaration, overload);
  const constructed = findType(context, declaration.name);
  recordSubprogram(context, overload, constructed);
  const name = constructed ? asConstructor(declaration.name) : declaration.name;
  const overloads = overloadsNamed(context.unit, name);
  const earlier = overloads?.find((other) => haveSameParameters(other, overload));
  if (earlier !== undefined) merge(context, earlier, overload);
  else if (overloads !== undefined) overloads.push(overload);
  else
    declare(context, name, { kind: "subprograms", overloads: [overload], outer: unit.scopes.find(name.key)?.meaning });
}

export function declareSubprograms(context: Context, statements: readonly ast.Statement[]): void {
  for (const statement of statements) {
    if (statement.kind !== "subprogram" || context.program.overloads.has(statement)) continue;
    declareSubprogram(context, statement);
  }
}

/** The subprograms of a name, block by block, from the innermost. */
export function overloadsByBlock(meaning: Meaning | undefined): Overload[][] {
  return meaning?.kind === "subprograms" ? [meaning.overloads, ...overloadsByBlock(meaning.outer)] : [];
}

/** Whether a definition that is yet to be declared is that of a prototype. */
function completes(context: Context, declaration: ast.Subprogram, prototype: Overload): boolean {
  if (declaration.body === undefined || declaration.name.key !== prototype.declaration.name.key) return false;
  const parameters = declaration.parameters.flatMap(({ type: { name, rank }, dimensions, isReference }) => {
    const type = findType(muted(context), name);
    return type ? [{ type: arrayOf(type, rank + dimensions.length), isReference }] : [];
  });
  return (
    parameters.length === declaration.parameters.length && haveSameParameters({ declaration, parameters }, prototype)
  );
}

/** A prototype in a block names the definition further down that block or else, as in C, one outside it. */
export function linkLocalPrototype(
  context: Context,
  declaration: ast.Subprogram,
  block: readonly ast.Statement[],
): void {
  const { name } = declaration;
  const prototype = overloadsNamed(context.unit, name)?.find((overload) => overload.declaration === declaration);
  if (prototype === undefined || prototype.routine !== undefined) return;
  declareSubprograms(
    context,
    block.filter((later) => later.kind === "subprogram" && completes(context, later, prototype)),
  );
  if (prototype.routine !== undefined) return;
  const named = findType(context, name) ? asConstructor(name) : name;
  const meanings = [context.unit.scopes.find(named.key)?.meaning, findImportedValue(context, named)];
  const outer = meanings.flatMap(overloadsByBlock).flat();
  const definition = outer.find((other) => other.routine !== undefined && haveSameParameters(other, prototype));
  if (definition !== undefined) merge(context, prototype, definition);
}

export function overloadsOf({ scopes }: Unit): Overload[] {
  return scopes.innermost.flatMap(({ meaning }) => (meaning.kind === "subprograms" ? meaning.overloads : []));
}

/** What a file defines for a prototype in its own text, and not through a header. */
function definitionIn(unit: Unit, prototype: Overload): Overload[] {
  const candidates = unit.package === undefined ? overloadsNamed(unit, prototype.declaration.name) : undefined;
  return (candidates ?? []).filter(
    (other) => other.routine?.span.file === unit.file && haveSameParameters(other, prototype),
  );
}

/** Gives each included prototype the definition that another file of the command has for it. */
export function linkPrototypes(contexts: readonly Context[]): void {
  const units = contexts.map(({ unit }) => unit);
  for (const [index, unit] of units.entries()) {
    for (const prototype of overloadsOf(unit)) {
      const { body, span } = prototype.declaration;
      if (body !== undefined || span.file === unit.file) continue;
      // Of two files that define it, only the first reports the second.
      const others = prototype.routine ? units.slice(index + 1) : units;
      for (const definition of others.flatMap((other) => definitionIn(other, prototype))) {
        merge(contexts[index], prototype, definition);
      }
    }
  }
}
