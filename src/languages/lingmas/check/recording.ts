/** Tells an editor what the checker finds. Each function does nothing when no editor has asked. */
import { stemOf } from "../../../source/paths.ts";
import { type Span, textOf } from "../../../source/span.ts";
import { USED_BY_HEADER } from "../../shared/advice.ts";
import { reachable } from "../../shared/maps.ts";
import { wholeOf } from "../../shared/scope.ts";
import type { ProgramSymbol, SymbolRecorder } from "../../symbols.ts";
import { NAMES_FILE } from "../messages/symbols.ts";
import type * as ast from "../syntax/ast.ts";
import type { Call } from "./calls.ts";
import type { Context, Meaning, Overload, Unit } from "./context.ts";
import { expressionsOf } from "./defaults.ts";
import { visibleMeaning, visibleType } from "./names.ts";
import {
  BUILTINS,
  fieldSymbol,
  PREDEFINED,
  packageSymbol,
  shapeOfType,
  subprogramSymbol,
  symbolsOf,
  typeSymbol,
  variableSymbol,
} from "./symbols.ts";
import { baseOf, fieldsOf, type StructType, type Type } from "./types.ts";

export function recordValue({ symbols }: Context, { span }: ast.Name, meaning: Meaning | undefined): void {
  if (symbols === undefined || meaning === undefined) return;
  for (const symbol of symbolsOf(meaning)) symbols.use(span, symbol);
}

export function recordType({ symbols }: Context, { span }: ast.Name, type: Type): void {
  if ("name" in type) symbols?.use(span, typeSymbol(type));
}

export function recordField({ symbols }: Context, { key, span }: ast.Name, owner: Type): void {
  if (symbols === undefined) return;
  symbols.select(span, shapeOfType(owner));
  const field = fieldsOf(owner).find((candidate) => candidate.key === key);
  if (field !== undefined) symbols.use(span, fieldSymbol(field));
}

export function recordMembers({ symbols }: Context, { fields }: StructType): void {
  for (const field of fields) symbols?.declare(fieldSymbol(field));
}

/** A call of a constructor or a conversion of `type`, or else of a built-in. */
export function recordPredefinedCall(context: Context, call: Call, type: Type | undefined): void {
  const builtin = BUILTINS.get(call.callee.key);
  if (type !== undefined) {
    recordType(context, call.callee, type);
    for (const { label } of call.arguments) if (label !== undefined) recordField(context, label, type);
  } else if (builtin !== undefined) {
    context.symbols?.use(call.callee.span, builtin);
  }
}

/**
 * A value of one type is taken for one of the other. Structs are equal by their fields' names, which must stay alike.
 */
export function recordSameType({ symbols, program }: Context, first: Type, second: Type): void {
  if (symbols === undefined) return;
  const pending = [[first, second]];
  for (const pair of pending) {
    const [a, b] = pair.map(baseOf);
    if (a.kind === "array" && b.kind === "array") pending.push([a.element, b.element]);
    if (a === b || a.kind !== "struct" || b.kind !== "struct" || a.fields.length !== b.fields.length) continue;
    const partners = program.equatedStructs.get(a) ?? new Set<StructType>();
    if (partners.has(b)) continue;
    program.equatedStructs.set(a, partners.add(b));
    for (const [index, field] of a.fields.entries()) {
      symbols.join(fieldSymbol(field), fieldSymbol(b.fields[index]));
      pending.push([field.type, b.fields[index].type]);
    }
  }
}

/** Other files may give a header's variable a struct of their own, and share it only while the fields are named alike. */
export function recordSharedType({ symbols, unit }: Context, type: Type, at: Span): void {
  if (symbols === undefined || at.file === unit.file) return;
  const partsOf = (whole: Type): Type[] => {
    const base = baseOf(whole);
    return base.kind === "array" ? [base.element] : fieldsOf(base).map((field) => field.type);
  };
  for (const field of [...reachable([type], partsOf)].flatMap((part) => fieldsOf(baseOf(part)))) {
    if (field.span.file === unit.file) symbols.forbidRename(fieldSymbol(field), at, USED_BY_HEADER);
  }
}

/** `constructed` is the type whose name it overloads, if it does. */
export function recordSubprogram({ symbols, unit }: Context, overload: Overload, constructed: Type | undefined): void {
  if (symbols === undefined) return;
  const symbol = subprogramSymbol(overload);
  symbols.declare(symbol);
  const { depth, region } = unit.scopes;
  if (depth > 0 && region?.file === overload.declaration.span.file) {
    symbols.scope({ ...region, start: overload.declaration.span.start }, () => [symbol]);
  }
  if (constructed !== undefined && "name" in constructed) symbols.join(symbol, typeSymbol(constructed));
  for (const parameter of parameterSymbols(overload).values()) symbols.declare(parameter);
}

function parameterSymbols({ declaration, parameters }: Overload): Map<string, ProgramSymbol> {
  const named = declaration.parameters.flatMap(({ name, isReference }, index) => {
    if (name === undefined) return [];
    const [role, { type }] = [isReference ? "reference" : "parameter", parameters[index]] as const;
    return [
      [name.key, variableSymbol({ name: name.text, span: name.span, type, role, startsAssigned: true })] as const,
    ];
  });
  return new Map(named);
}

function namesIn(expression: ast.Expression): ast.Name[] {
  if (expression.kind === "binary") return [expression.left, expression.right].flatMap(namesIn);
  if (expression.kind === "group") return namesIn(expression.inner);
  return expression.kind === "name" ? [expression.name] : [];
}

/** The bounds of a parameter, as in `int v[n]`, mean nothing and are not checked. Their names still follow a rename. */
export function recordParameterBounds(context: Context, overload: Overload): void {
  const { symbols, unit } = context;
  if (symbols === undefined) return;
  const bounds = overload.declaration.parameters.flatMap(({ dimensions }) => dimensions.flatMap(expressionsOf));
  for (const name of bounds.flatMap(namesIn)) {
    const parameter = parameterSymbols(overload).get(name.key);
    if (parameter === undefined) recordValue(context, name, unit.scopes.find(name.key)?.meaning);
    else symbols.use(name.span, parameter);
  }
}

export function recordPackage(symbols: SymbolRecorder, parts: readonly ast.Package[]): void {
  const all = parts.map(packageSymbol);
  for (const [index, symbol] of all.entries()) {
    const { key, span } = parts[index].name;
    symbols.declare(symbol);
    if (key === parts[0].name.key) symbols.join(all[0], symbol);
    if (key === stemOf(span.file.path).toLowerCase()) symbols.forbidRename(symbol, span, NAMES_FILE);
  }
}

export function recordImport(symbols: SymbolRecorder, { name, span }: ast.Import, part: ast.Package): void {
  // A package need not be named after its file, and the import then spells the file's name.
  const isNamesake = part.name.key === name.toLowerCase();
  const target: Span = isNamesake ? part.name.span : { ...part.name.span, start: 0, end: 0 };
  symbols.import(span, target);
  // Unless it is in quotes, the words of a path look like names, and a rename must know that they are not.
  const written = textOf(span);
  for (const { 0: word, index } of /^["']/.test(written) ? [] : written.matchAll(/[A-Za-z_]\w*/g)) {
    const at = { ...span, start: span.start + index, end: span.start + index + word.length };
    const isPackage = isNamesake && word === name;
    const symbol = { ...packageSymbol(part), ...(!isPackage && { name: word, span: { ...target, start: 0, end: 0 } }) };
    symbols.use(at, symbol);
    symbols.forbidRename(symbol, at, NAMES_FILE);
  }
}

function offeredBy(unit: Unit): ProgramSymbol[] {
  const types = [...unit.types.keys()].flatMap((key) => visibleType(unit, key) ?? []);
  const values = [...unit.visibleNames].flatMap((key) => visibleMeaning(unit, key) ?? []);
  return [...types.map(typeSymbol), ...values.flatMap(symbolsOf)];
}

/** Types, their members and subprograms can be named anywhere in a file, as can what it imports. */
export function recordTopLevel({ symbols, unit }: Context): void {
  if (symbols === undefined) return;
  const types = [...unit.types.values()];
  for (const type of types) symbols.declare(typeSymbol(type));
  const values = unit.scopes.innermost.map(({ meaning }) => meaning);
  symbols.scope(wholeOf(unit.file), () => [
    ...types.map(typeSymbol),
    ...values.flatMap(symbolsOf),
    ...unit.imports.flatMap(offeredBy),
    ...PREDEFINED,
  ]);
}
