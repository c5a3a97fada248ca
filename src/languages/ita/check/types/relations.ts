/** When two types are the same, when one is a subtype of another, and when a value of one fits the other. */

import {
  classOf,
  type FunctionType,
  innermostElement,
  isArithmetic,
  isBool,
  type PointerType,
  promotedArgument,
  type RecordDefinition,
  type Type,
} from "../types.ts";
import { viewAs } from "./generics.ts";

/** C's compatibility, with the outermost `const` left aside. */
export function sameType(a: Type, b: Type): boolean {
  if (a === b || a.kind === "error" || b.kind === "error") return true;
  switch (a.kind) {
    case "void":
    case "set":
      return b.kind === a.kind;
    case "integer":
    case "float":
      return b.kind === a.kind && a.name === b.name;
    case "pointer":
      return b.kind === "pointer" && sameQualifiedType(a.target, b.target);
    case "array":
      return b.kind === "array" && sameType(a.element, b.element) && (a.length ?? b.length) === (b.length ?? a.length);
    case "function":
      return b.kind === "function" && sameType(a.result, b.result) && sameParameters(a, b);
    case "record":
      return b.kind === "record" && sameRecord(a.record, b.record);
    case "class":
      return b.kind === "class" && a.definition === b.definition && allSame(a.arguments, b.arguments);
    case "parameter":
      return b.kind === "parameter" && a.parameter === b.parameter;
  }
}

export function sameQualifiedType(a: Type, b: Type): boolean {
  return isReadOnly(a) === isReadOnly(b) && sameType(a, b);
}

function isReadOnly(type: Type): boolean {
  return innermostElement(type).isConst === true;
}

function allSame(first: readonly Type[], second: readonly Type[]): boolean {
  return first.length === second.length && first.every((type, index) => sameType(type, second[index]));
}

/** A cache only. Function types built from typedefs share their parts, and would be compared in exponential time. */
const lastMatches = new WeakMap<readonly Type[], readonly Type[]>();

function sameList(first: readonly Type[], second: readonly Type[]): boolean {
  if (lastMatches.get(first) !== second && !allSame(first, second)) return false;
  lastMatches.set(first, second);
  return true;
}

export function sameParameters(a: FunctionType, b: FunctionType): boolean {
  if (a.prototyped && b.prototyped) return a.variadic === b.variadic && sameList(a.parameters, b.parameters);
  const { parameters, variadic } = a.prototyped ? a : b;
  return !variadic && allSame(parameters, parameters.map(promotedArgument));
}

/** As in C, records of different units are the same if their tags and their fields' names are. */
function sameRecord(a: RecordDefinition, b: RecordDefinition): boolean {
  if (a.identity === b.identity) return true;
  if (a.unit === b.unit || a.keyword !== b.keyword || a.tag !== b.tag) return false;
  const names = ({ fields }: RecordDefinition): string | undefined => fields?.map(({ name }) => name).join();
  return a.fields === undefined || b.fields === undefined || names(a) === names(b);
}

export function isSubtype(candidate: Type, ancestor: Type): boolean {
  if (sameType(candidate, ancestor)) return true;
  const own = classOf(candidate);
  if (own === undefined || ancestor.kind !== "class") return false;
  if (own.definition.hasUnknownAncestor) return true;
  const view = viewAs(own, ancestor.definition);
  return view !== undefined && sameType(view, ancestor);
}

/** What is wrong, if anything, with storing one pointer in another. */
export type PointerFit = "fits" | "dropsConst" | "differsInSign" | "incompatible";

export function pointerFit(from: PointerType, to: PointerType): PointerFit {
  const [source, target] = [from.target, to.target];
  if (source.kind !== "void" && target.kind !== "void" && !sameType(source, target)) {
    const sameWidth = source.kind === "integer" && target.kind === "integer" && source.rank === target.rank;
    return sameWidth ? "differsInSign" : "incompatible";
  }
  return isReadOnly(source) && !isReadOnly(target) && target.kind !== "function" ? "dropsConst" : "fits";
}

/** Whether every value of `from` may be assigned to a variable of `to`. Overloads are chosen by this relation. */
export function conforms(from: Type, to: Type): boolean {
  if (isArithmetic(from) && isArithmetic(to)) return true;
  if (from.kind === "pointer" && to.kind === "pointer") return pointerFit(from, to) === "fits";
  return (from.kind === "pointer" && isBool(to)) || isSubtype(from, to);
}
