/** Joins the units: each declaration to its definition, with an error where something that is used has none. */

import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import type { Span } from "../../../source/span.ts";
import type { Usage } from "../analysis/usage.ts";
import { messages, notes, tolerated } from "../messages/index.ts";
import { features, messages as syntaxMessages } from "../messages/syntax.ts";
import { absentFunction } from "../preprocessor/unavailable.ts";
import { fullNameOf, type Program, type Routine, type Unit, type Variable } from "./entities.ts";
import { describe } from "./types/describe.ts";
import { sameParameters, sameType } from "./types/relations.ts";
import { sizeOf } from "./types/sizes.ts";
import { isAggregate, type Type } from "./types.ts";

type Entity = Routine | Variable;

/** A header that is read as a unit repeats whatever it defines in the units that include it. */
export function weakenDefinitions({ variables, routines }: Program, header: Unit | undefined): void {
  for (const entity of [...variables, ...routines])
    if (entity.unit === header && entity.isDefined) entity.isWeak = true;
}

export function linkUnits(program: Program, diagnostics: Diagnostics): void {
  const entities: Entity[] = [...program.variables, ...program.routines];
  const published = new Map<string, Entity[]>();
  for (const entity of entities.toSorted((a, b) => Number(a.isWeak ?? false) - Number(b.isWeak ?? false))) {
    if (entity.linkage !== "public" || !isSupplied(entity)) continue;
    const rivals = published.get(entity.name) ?? [];
    const rival = rivals.find((other) => !areOverloads(other, entity));
    if (rival === undefined) published.set(entity.name, [...rivals, entity]);
    else if (mayMerge(rival, entity)) {
      if (entity.kind === "variable" && !entity.isWeak) {
        diagnostics.warning(entity.span, messages.notValidC(tolerated.definedInTwoUnits(entity.name)));
      }
      merge(entity, rival, diagnostics);
    } else diagnostics.error(entity.span, messages.redefinition(entity.name), notes.earlierDeclaration(rival.span));
  }
  for (const entity of entities) {
    if (isSupplied(entity) || entity.linkage === "none" || entity.linkage === "static") continue;
    // The standard classes call the library's `strlen`, whatever the program calls its own.
    const candidates = entity.unit.isStandard ? [] : (published.get(entity.name) ?? []);
    const match = candidates.find((other) => !areOverloads(other, entity));
    // A program's own `remove` does not replace the library's for a unit that means the library's.
    if (match !== undefined && !(entity.isStandard && !sameType(entity.type, match.type)))
      merge(entity, match, diagnostics);
    else if (entity.kind === "routine" && !entity.isStandard) linkToStandard(entity);
  }
}

/** C's old programs declare the library's functions loosely. In Ita, another signature is another function. */
function linkToStandard(routine: Routine): void {
  const { standard, type, unit } = routine;
  if (standard === undefined || (unit.dialect === "ita" && !sameParameters(type, standard.type))) return;
  routine.linked = standard;
  standard.contract = routine.contract;
}

function isSupplied(entity: Entity): boolean {
  return entity.isDefined || (entity.kind === "routine" && entity.isImported === true);
}

function areOverloads(a: Entity, b: Entity): boolean {
  if (a.kind !== "routine" || b.kind !== "routine") return false;
  return a.unit.dialect === "ita" && b.unit.dialect === "ita" && !sameParameters(a.type, b.type);
}

/** Several units may have the same `inline` function or import, or a variable that at most one of them initialises. */
function mayMerge(first: Entity, second: Entity): boolean {
  if (second.isWeak && first.kind === second.kind) return true;
  if (first.kind === "routine" && second.kind === "routine") {
    return Boolean((first.isInline && second.isInline) || (first.isImported && second.isImported));
  }
  if (first.kind !== "variable" || second.kind !== "variable") return false;
  const areC = first.unit.dialect === "c" && second.unit.dialect === "c";
  return areC && (first.initializer === undefined || second.initializer === undefined);
}

/** Whether code made for one type works on the other: C's linkers do not compare types at all. */
function isInterchangeable(a: Type, b: Type): boolean {
  if (a.kind === "function" && b.kind === "function") {
    const shapes = ({ result, parameters }: typeof a): string =>
      [result, ...(a.prototyped ? parameters : [])].map((type) => (isAggregate(type) ? sizeOf(type) : 0)).join();
    return shapes(a) === shapes(b) && (a.variadic === b.variadic || !a.prototyped);
  }
  return sameType(a, b);
}

function merge(declared: Entity, defined: Entity, diagnostics: Diagnostics): void {
  const isGuess = declared.kind === "routine" && declared.isImplicit;
  if (!sameType(declared.type, defined.type)) {
    const message = messages.conflictingTypes(declared.name, describe(declared.type), describe(defined.type));
    const note = notes.declaredHere(defined.name, defined.span);
    const isTolerated = declared.unit.dialect === "c" && isInterchangeable(declared.type, defined.type);
    if (!isTolerated) diagnostics.error(declared.span, message, note);
    else if (!isGuess) diagnostics.warning(declared.span, message, note);
  }
  if (declared.kind === "routine" && defined.kind === "routine") {
    declared.linked = defined;
    defined.contract ??= declared.contract;
    defined.constructorPriority ??= declared.constructorPriority;
    defined.destructorPriority ??= declared.destructorPriority;
  } else if (declared.kind === "variable" && defined.kind === "variable") {
    declared.linked = defined;
    if (!declared.isWeak) defined.initializer ??= declared.initializer;
    defined.alignment ??= declared.alignment;
  }
}

export function findMain(program: Program, diagnostics: Diagnostics): Routine | undefined {
  const [main, second] = program.routines.filter(({ name, member, body }) => name === "main" && !member && body);
  if (second !== undefined && !(main.linkage === "public" && second.linkage === "public")) {
    diagnostics.error(second.span, messages.redefinition("main"), notes.earlierDeclaration(main.span));
  }
  return main;
}

/** In a part of a program, only what is `static` cannot be defined elsewhere. */
export function reportUndefined(usage: Usage, diagnostics: Diagnostics, isPart: boolean): void {
  const report = (entity: Entity, span: Span): void => {
    const name = entity.kind === "routine" ? fullNameOf(entity) : entity.name;
    const absent = entity.kind === "routine" ? absentFunction(name) : undefined;
    diagnostics.error(span, absent ?? messages.neverDefined(name, entity.kind), notes.declaredHere(name, entity.span));
  };
  for (const [entity, span] of usage.firstUses) {
    const isExcused = entity.kind === "routine" && (entity.isImplicit || entity.member?.isDeferred);
    const { refused } = entity;
    if (refused !== undefined)
      diagnostics.error(refused.span, syntaxMessages.unsupportedFeature(features.attribute(refused.name)));
    else if (isSupplied(entity) || entity.isStandard || isExcused || (isPart && entity.linkage !== "static")) continue;
    else if (entity.isWeak) diagnostics.error(span, syntaxMessages.unsupportedFeature(features.undefinedWeak));
    else report(entity, span);
  }
}
