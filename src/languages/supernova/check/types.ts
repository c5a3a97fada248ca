import type { Hierarchy } from "../../shared/hierarchy.ts";
import type { Class, Type } from "./tree.ts";

export const INT: Type = { kind: "int" };
export const BOOLEAN: Type = { kind: "boolean" };
export const STRING: Type = { kind: "string" };
export const CHAR: Type = { kind: "char" };
export const VOID: Type = { kind: "void" };
export const NULL: Type = { kind: "null" };
export const UNKNOWN: Type = { kind: "unknown" };

export function objectOf(of: Class): Type {
  return { kind: "object", of };
}

/** As it is written in a program. Two types are the same exactly when their names are. */
export function typeName(type: Type): string {
  if (type.kind === "object") return type.of.name;
  if (type.kind !== "method") return type.kind === "unknown" ? "?" : type.kind;
  return `(${type.parameters.map(typeName).join(", ")}) -> ${typeName(type.result)}`;
}

export function isSameType(first: Type, second: Type): boolean {
  const names = [typeName(first), typeName(second)];
  return names[0] === names[1] || names.some((name) => name.includes("?"));
}

export function isAssignable(value: Type, target: Type, hierarchy: Hierarchy<Class>): boolean {
  if (target.kind === "object" && value.kind === "null") return true;
  if (target.kind === "object" && value.kind === "object")
    return value.of.isOrphan || hierarchy.isSubclass(value.of, target.of);
  return isSameType(value, target);
}

/** Whether `==` applies. */
export function areComparable(first: Type, second: Type): boolean {
  const areReferences = [first, second].every(({ kind }) => kind === "object" || kind === "null");
  return areReferences || (first.kind === second.kind && first.kind !== "method");
}

/** Whether both are classes, and no object is of both. */
export function areUnrelated(first: Type, second: Type, hierarchy: Hierarchy<Class>): boolean {
  const areClasses = first.kind === "object" && second.kind === "object";
  return areClasses && !isAssignable(first, second, hierarchy) && !isAssignable(second, first, hierarchy);
}
