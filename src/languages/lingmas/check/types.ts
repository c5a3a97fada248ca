import type { SourceFile } from "../../../source/file.ts";
import type { Span } from "../../../source/span.ts";
import type * as ast from "../syntax/ast.ts";

export interface EnumType {
  readonly kind: "enum";
  readonly name: string;
  readonly members: readonly string[];
  readonly declaration: ast.StatementOf<"enum">;
}

export interface Field {
  readonly name: string;
  /** The name in lower case. */
  readonly key: string;
  readonly type: Type;
  readonly span: Span;
  readonly declarator: ast.Declarator;
}

export interface StructType {
  readonly kind: "struct";
  readonly name: string;
  /** Filled in once every type has a name, because structs may refer to one another. */
  readonly fields: Field[];
  readonly declaration: ast.StatementOf<"struct">;
  /** Of an abstract type: the file of its package, which alone sees its fields. */
  readonly privateTo?: SourceFile;
}

/** Bounds belong to values, not to types. */
export interface ArrayType {
  readonly kind: "array";
  readonly element: Type;
}

/** What `typedef` makes. */
export interface DistinctType {
  readonly kind: "distinct";
  readonly name: string;
  base: Type;
  readonly declaration: ast.StatementOf<"typedef">;
}

/** `unknown` is the type of what has an error. It fits everywhere, so that one mistake gives one message. */
export interface SimpleType {
  readonly kind: "int" | "float" | "bool" | "string" | "void" | "unknown";
}

export type NamedType = EnumType | StructType | DistinctType;
export type BaseType = SimpleType | EnumType | StructType | ArrayType;
export type Type = BaseType | DistinctType;

export const INT: SimpleType = { kind: "int" };
export const FLOAT: SimpleType = { kind: "float" };
export const BOOL: SimpleType = { kind: "bool" };
export const STRING: SimpleType = { kind: "string" };
export const VOID: SimpleType = { kind: "void" };
export const UNKNOWN: SimpleType = { kind: "unknown" };

export function arrayOf(element: Type, rank = 1): Type {
  let type = element;
  for (let level = 0; level < rank && type.kind !== "unknown"; level++) type = { kind: "array", element: type };
  return type;
}

/** The type with its `typedef` names taken off. */
export function baseOf(type: Type): BaseType {
  let base = type;
  while (base.kind === "distinct") base = base.base;
  return base;
}

export function elementOf(array: Type): Type {
  const base = baseOf(array);
  return base.kind === "array" ? base.element : UNKNOWN;
}

export function fieldsOf(struct: Type): readonly Field[] {
  const base = baseOf(struct);
  return base.kind === "struct" ? base.fields : [];
}

export function isUnknown(type: Type): boolean {
  return baseOf(type).kind === "unknown";
}

/** A struct some of whose fields did not parse. */
export function isIncomplete(type: Type): boolean {
  return type.kind === "struct" && type.declaration.fields.some(({ kind }) => kind === "error");
}

/** Whether it is an abstract type, whose fields the code of `file` cannot see. */
export function isOpaque(type: Type, file: SourceFile): boolean {
  const base = baseOf(type);
  return base.kind === "struct" && base.privateTo !== undefined && base.privateTo.path !== file.path;
}

/** The structs that a `type` is, or has among its fields, and theirs, with no array on the way. */
export function structsIn(type: Type): ReadonlySet<StructType> {
  const base = baseOf(type);
  const found = new Set(base.kind === "struct" ? [base] : []);
  for (const { fields } of found) {
    for (const inner of fields.map((field) => baseOf(field.type))) if (inner.kind === "struct") found.add(inner);
  }
  return found;
}

/** Whether its fields, and theirs, ever come back to a struct that holds them. */
function hasCycle(type: Type, isOpen = new Map<StructType, boolean>()): boolean {
  const base = baseOf(type);
  if (base.kind !== "struct") return false;
  const known = isOpen.get(base);
  if (known !== undefined) return known;
  isOpen.set(base, true);
  if (base.fields.some((field) => hasCycle(field.type, isOpen))) return true;
  isOpen.set(base, false);
  return false;
}

/** Whether it is a struct that contains an equal one with no array on the way, as the link of a list does. */
export function isRecursive(type: Type): boolean {
  const base = baseOf(type);
  if (!hasCycle(base)) return false;
  return fieldsOf(base).some((field) => [...structsIn(field.type)].some((inner) => sameType(inner, base)));
}

export function isNumeric(type: Type): boolean {
  const { kind } = baseOf(type);
  return kind === "int" || kind === "float";
}

export function typeName(type: Type): string {
  if (type.kind === "array") return `${typeName(type.element)}[]`;
  return "name" in type ? type.name : type.kind;
}

/** As in `int v[]`. A prototype's parameter may have no `name`. */
export function declarationText(type: Type, name: string): string {
  return typeName(type).replace(/(?=\[)|$/, name && ` ${name}`);
}

/** Structs are equal by structure, unless they are abstract, and every other type by name. */
export function sameType(first: Type, second: Type): boolean {
  // A pair met again is taken to be equal, which ends the comparison of recursive structs.
  let assumed: Map<StructType, Set<StructType>> | undefined;
  const same = (a: Type, b: Type): boolean => {
    if (a === b || isUnknown(a) || isUnknown(b)) return true;
    if (a.kind === "array" && b.kind === "array") return same(a.element, b.element);
    if (a.kind !== "struct" || b.kind !== "struct") return false;
    if (isIncomplete(a) || isIncomplete(b)) return true;
    if (a.privateTo || b.privateTo || a.fields.length !== b.fields.length) return false;
    assumed ??= new Map();
    const partners = assumed.get(a) ?? new Set();
    if (partners.has(b)) return true;
    assumed.set(a, partners.add(b));
    return a.fields.every(({ key, type }, index) => key === b.fields[index].key && same(type, b.fields[index].type));
  };
  return same(first, second);
}
