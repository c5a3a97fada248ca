/** Declares names and finds them, in a file's own scopes and then in the packages that it imports. */

import type { Edit, Help, Message } from "../../../diagnostics/catalogue.ts";
import type { Note } from "../../../diagnostics/diagnostic.ts";
import { withSuggestion } from "../../../diagnostics/suggest.ts";
import { type Span, textOf } from "../../../source/span.ts";
import { FIRST_DECLARED_HERE, writeInstead } from "../../shared/advice.ts";
import { isDrawingName } from "../../shared/drawing.ts";
import { replacing } from "../../shared/edits.ts";
import { commonMessages } from "../../shared/messages.ts";
import type { Binding } from "../../shared/scope.ts";
import { FOREIGN_TYPES, FOREIGN_VALUES, foreignCall, TYPELESS_WORDS } from "../messages/mistakes.ts";
import { nameMessages as messages, nameHelp, nameNotes as notes } from "../messages/names.ts";
import { snippet } from "../messages/snippet.ts";
import { syntaxMessages } from "../messages/syntax.ts";
import type * as ast from "../syntax/ast.ts";
import type { Context, Meaning, Unit } from "./context.ts";
import { anySkipped } from "./error-nodes.ts";
import { recordType } from "./recording.ts";
import { arrayOf, BOOL, FLOAT, INT, type NamedType, STRING, type Type, UNKNOWN } from "./types.ts";

const PRIMITIVES: ReadonlyMap<string, Type> = new Map(
  Object.entries({ int: INT, num: INT, float: FLOAT, bool: BOOL, string: STRING }),
);

/** Past this many errors nobody reads the suggestions, and each costs a look at every name. */
const MOST_SUGGESTIONS = 50;

export function reportDuplicate({ diagnostics }: Context, name: ast.Name, earlier: Span): void {
  // Types and subprograms are declared ahead of the statements, so the clash may be found at the first of the two.
  const isSwapped = earlier.file === name.span.file && earlier.start > name.span.start;
  const [first, second] = isSwapped ? [name.span, earlier] : [earlier, name.span];
  const message = messages.duplicateName(textOf(second), textOf(first));
  diagnostics.error(second, message, { text: FIRST_DECLARED_HERE, span: first });
}

export function declare(context: Context, name: ast.Name, meaning: Meaning): void {
  const { scopes } = context.unit;
  const earlier = scopes.declare(name.key, name.span, meaning);
  if (earlier?.meaning.kind === "skipped") scopes.replace(name.key, name.span, meaning);
  else if (earlier !== undefined) reportDuplicate(context, name, earlier.span);
}

/** Subprograms that overload a type's name are kept under this one, so that a variable may be named like the type. */
export function asConstructor(name: ast.Name): ast.Name {
  return { ...name, key: `${name.key}()` };
}

/** A block's types are kept among its other names, under this key. */
export function typeKey({ key }: ast.Name): string {
  return `${key} type`;
}

export function warnOfUnused({ diagnostics }: Context, bindings: readonly Binding<Meaning>[]): void {
  if (diagnostics.errorCount > 0) return;
  for (const { meaning, used, span } of bindings) {
    if (used || meaning.kind !== "variable" || meaning.variable.role !== "variable") continue;
    diagnostics.warning(span, commonMessages.unusedVariable(meaning.variable.name));
  }
}

export function inScope<Result>(context: Context, region: Span, check: () => Result): Result {
  const { scopes, endedNames } = context.unit;
  scopes.enter(region);
  const result = check();
  const ended = scopes.leave();
  for (const { name, span } of ended) endedNames.set(name, span);
  warnOfUnused(context, ended);
  return result;
}

function packageNameOf(unit: Unit): string {
  return unit.package?.name.text ?? "";
}

/** What the imports give under a name. Two that give it are an error. */
function findImported<Found>(
  context: Context,
  name: ast.Name,
  find: (unit: Unit) => Found | undefined,
): Found | undefined {
  const givers = context.unit.imports.filter((unit) => find(unit) !== undefined);
  if (givers.length > 1) {
    const [first, second] = givers.map(packageNameOf);
    context.diagnostics.error(name.span, messages.ambiguousName(name.text, first, second));
  }
  return givers.length === 0 ? undefined : find(givers[0]);
}

export function visibleMeaning({ scopes, visibleNames, visiblePart }: Unit, key: string): Meaning | undefined {
  const meaning = visibleNames.has(key) ? scopes.find(key)?.meaning : undefined;
  if (meaning?.kind !== "subprograms") return meaning;
  return {
    kind: "subprograms",
    overloads: meaning.overloads.filter(({ declaration }) => visiblePart.has(declaration)),
  };
}

export function findImportedValue(context: Context, name: ast.Name): Meaning | undefined {
  return findImported(context, name, (unit) => visibleMeaning(unit, name.key));
}

export function findValue(context: Context, name: ast.Name): Meaning | undefined {
  return context.unit.scopes.use(name.key)?.meaning ?? findImportedValue(context, name);
}

export function visibleType({ types, visibleTypes }: Unit, key: string): NamedType | undefined {
  return visibleTypes.has(key) ? types.get(key) : undefined;
}

/** A type that the file itself declares. */
export function findOwnType({ scopes, types }: Unit, name: ast.Name): NamedType | undefined {
  const local = scopes.find(typeKey(name))?.meaning;
  return local?.kind === "type" ? local.type : types.get(name.key);
}

export function findType(context: Context, name: ast.Name): Type | undefined {
  const own = PRIMITIVES.get(name.key) ?? findOwnType(context.unit, name);
  return own ?? findImported(context, name, (unit) => visibleType(unit, name.key));
}

/** Why a name that exists elsewhere cannot be used here. */
function whereElse({ unit }: Context, name: ast.Name): Note | undefined {
  const { key, span } = name;
  const below = unit.blocks.flat().find((each) => "extent" in each && each.name.key === key);
  if (below && below.span.start > span.start) {
    return { text: below.kind === "subprogram" ? notes.definedLater : notes.declaredLater, span: below.span };
  }
  for (const statement of [...unit.blocks.flat(), ...unit.statements]) {
    const later = statement.kind === "variables" && statement.declarators.find(({ name }) => name.key === key);
    if (later && later.name.span.start > span.start) return { text: notes.declaredLater, span: later.name.span };
  }
  const declaredIn = (other: Unit): Span | undefined =>
    other.scopes.find(key)?.span ?? other.types.get(key)?.declaration.span;
  for (const imported of unit.imports) {
    const hidden = declaredIn(imported);
    if (hidden) return { text: notes.hiddenInPackage(packageNameOf(imported)), span: hidden };
    const further = imported.imports.find((other) => visibleMeaning(other, key) ?? visibleType(other, key));
    if (further) return { text: notes.notImported(packageNameOf(further)), span: declaredIn(further) };
  }
  const ended = unit.endedNames.get(key) ?? unit.endedNames.get(typeKey(name));
  return ended && { text: notes.blockEnded, span: ended };
}

/** Reports a name once in each file. `message` has the help to give when nothing better is known. */
function reportUnknown(context: Context, name: ast.Name, message: Message, candidates: () => string[]): void {
  const { diagnostics, unit } = context;
  if (unit.unknownNames.has(name.key)) return;
  unit.unknownNames.add(name.key);
  if (diagnostics.errorCount > MOST_SUGGESTIONS) {
    diagnostics.error(name.span, message);
    return;
  }
  const note = whereElse(context, name);
  if (note) diagnostics.error(name.span, { ...message, help: undefined }, note);
  else diagnostics.error(name.span, withSuggestion(message, name.text, candidates()));
}

function typeNames({ unit }: Context): string[] {
  const imported = unit.imports.flatMap((other) =>
    [...other.types.keys()].flatMap((key) => visibleType(other, key) ?? []),
  );
  const local = unit.scopes.meanings().flatMap((meaning) => (meaning.kind === "type" ? [meaning.type] : []));
  return [...local, ...unit.types.values(), ...imported].map(({ name }) => name);
}

function valueNames({ unit }: Context): string[] {
  const spelled = (owner: Unit, keys: Iterable<string>): string[] =>
    [...keys].flatMap((key) => owner.scopes.find(key) ?? []).map(({ span }) => snippet(span));
  return [
    ...spelled(
      unit,
      unit.scopes.names(({ kind }) => kind !== "type"),
    ),
    ...unit.imports.flatMap((other) => spelled(other, other.visibleNames)),
  ];
}

export function mayBeDeclared({ damage, unit }: Context, { key }: ast.Name): boolean {
  return damage.lacksName || anySkipped(unit, (skipped) => skipped.mayDeclare(key));
}

function mayBeDefined({ unit }: Context, { key }: ast.Name): boolean {
  return anySkipped(unit, (skipped) => skipped.mayDefine(key));
}

/** `edits` turn its first assignment into the declaration `example`. */
export function reportUndeclaredVariable(
  context: Context,
  name: ast.Name,
  example = `int ${name.text};`,
  edits?: readonly Edit[],
): void {
  if (mayBeDeclared(context, name)) return;
  const foreign = FOREIGN_VALUES.get(name.key);
  const help =
    foreign !== undefined && !foreign.includes(" ") && !foreign.includes("(") ? writeInstead(foreign) : undefined;
  const message = messages.undeclaredName(name.text, help ?? { ...nameHelp.declareFirst(example), edits });
  reportUnknown(context, name, message, () => (help ? [] : [...valueNames(context), "true", "false", "null"]));
}

function importingDraw({ unit: { file } }: Context): Help {
  return { ...nameHelp.importDraw, edits: replacing({ file, start: 0, end: 0 }, "import draw;\n") };
}

/** `help` is for a name that is neither misspelled nor another language's. */
export function reportUndeclaredCallee(
  context: Context,
  name: ast.Name,
  builtins: readonly string[],
  help: Help,
): void {
  if (mayBeDefined(context, name)) return;
  const foreign = isDrawingName(name.key) ? importingDraw(context) : foreignCall(name.key);
  const message = messages.undeclaredName(name.text, foreign ?? help);
  const candidates = (): string[] => [...valueNames(context), ...typeNames(context), ...builtins, "return"];
  reportUnknown(context, name, message, () => (foreign ? [] : candidates()));
}

/** `dimensions` counts the brackets after the declared name. */
export function resolveType(context: Context, { name, rank }: ast.TypeName, dimensions = 0): Type {
  const type = findType(context, name);
  if (type !== undefined) {
    recordType(context, name, type);
    return arrayOf(type, rank + dimensions);
  }
  if (mayBeDefined(context, name)) return UNKNOWN;
  const foreign = FOREIGN_TYPES.get(name.key);
  const mistake = TYPELESS_WORDS.get(name.key);
  const message = mistake
    ? syntaxMessages.foreignSyntax(mistake)
    : messages.unknownType(name.text, foreign ? writeInstead(foreign) : nameHelp.knownTypes);
  const candidates = (): string[] => [...typeNames(context), ...PRIMITIVES.keys(), "void", "return", "else"];
  reportUnknown(context, name, message, () => (foreign || mistake ? [] : candidates()));
  return UNKNOWN;
}
