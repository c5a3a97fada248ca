/** How Ita's types cross to JavaScript, and the classes and structs that they bring with them. */

import type { Wire, WireType } from "../../../ir/callback-protocol.ts";
import type { HostType, Parameter, Pointer, RecordShape, Scalar } from "../../exports.ts";
import { BOOLEAN } from "../../shared/boundary.ts";
import { describe } from "../check/types/describe.ts";
import { parentOf } from "../check/types/generics.ts";
import { sameType } from "../check/types/relations.ts";
import { layoutOf, sizeOf } from "../check/types/sizes.ts";
import {
  CHAR,
  type ClassType,
  type FloatType,
  type FunctionType,
  holds,
  type IntegerType,
  innermostElement,
  isAggregate,
  isArithmetic,
  isBool,
  isComplete,
  type PointerType,
  type RecordDefinition,
  type RecordType,
  type Type,
  withoutConst,
} from "../check/types.ts";
import type { Comments } from "./comments.ts";

/** A union does not say which of its fields is meant, and a bit-field has no address. */
export function canCross(type: Type): boolean {
  return !holds(type, (part) => {
    if (part.kind === "array") return part.length === undefined;
    if (part.kind !== "record") return false;
    const { keyword, fields } = part.record;
    return keyword === "union" || fields === undefined || fields.some(({ bitWidth }) => bitWidth !== undefined);
  });
}

/** Whether JavaScript can stand in for a function of this type. */
function canBeSupplied({ variadic, result, parameters }: FunctionType): boolean {
  return !variadic && !isAggregate(result) && parameters.every(canCross);
}

function wireTypeOf(type: Type): WireType {
  if (type.kind === "float") return type.size === 8 ? "f64" : "f32";
  return type.kind === "integer" && type.size === 8 ? "i64" : "i32";
}

/** Null stands for a length that varies. */
function lengthsOf(type: Type): (number | null)[] {
  return type.kind === "array" ? [type.length ?? null, ...lengthsOf(type.element)] : [];
}

function numberOf(type: IntegerType | FloatType): HostType {
  const letter = type.kind === "float" ? "f" : type.signed ? "i" : "u";
  return { kind: "number", scalar: `${letter}${8 * type.size}` as Scalar };
}

function isPlainChar(type: Type): boolean {
  return type.kind === "integer" && type.name === CHAR.name;
}

/** The name of what a pointer points to, which is the same whatever `typedef` it came through. */
function targetName(type: Type): string {
  const isAnonymous = type.kind === "record" && type.record.tag === undefined;
  return describe({ ...withoutConst(type), alias: isAnonymous ? type.alias : undefined });
}

export class ExportedTypes {
  /** Parents first. The list grows as types are met. */
  readonly classes: ClassType[] = [];
  readonly records: RecordShape[] = [];
  readonly wires: Wire[] = [];
  readonly #classIndices = new Map<ClassType["definition"], number[]>();
  readonly #recordIndices = new Map<RecordDefinition, number>();

  /** Only a library `takesCallbacks`. */
  constructor(
    private readonly comments: Comments,
    private readonly takesCallbacks: boolean,
  ) {}

  parameters({ parameters }: FunctionType, names: readonly (string | undefined)[], isGiven: boolean): Parameter[] {
    return parameters.map((type, index) => ({
      name: names[index] || `argument${index + 1}`,
      type: this.of(type, isGiven),
    }));
  }

  result({ result }: FunctionType, isGiven: boolean): HostType | undefined {
    return result.kind === "void" ? undefined : this.of(result, isGiven);
  }

  /** A `char *` that JavaScript receives is a string. One that it gives may also be a buffer to write in. */
  of(type: Type, isGiven = false): HostType {
    switch (type.kind) {
      case "integer":
      case "float":
        return isBool(type) ? BOOLEAN : numberOf(type);
      case "set":
        return { kind: "set" };
      case "class":
        return { kind: "optional", value: { kind: "object", index: this.indexOf(type) } };
      case "pointer":
        return { kind: "optional", value: this.#pointer(type, isGiven) };
      case "array":
        if (isPlainChar(type.element)) return { kind: "characters", size: sizeOf(type) };
        return {
          kind: "array",
          element: this.of(type.element),
          length: type.length ?? 0,
          stride: sizeOf(type.element),
        };
      case "record":
        return { kind: "record", index: this.#recordIndex(type) };
      default:
        throw new Error(`${describe(type)} has no values`);
    }
  }

  indexOf(type: ClassType): number {
    const known = this.#classIndices.get(type.definition) ?? [];
    const found = known.find((index) => sameType(this.classes[index], type));
    if (found !== undefined) return found;
    const parent = parentOf(type);
    if (parent !== undefined) this.indexOf(parent);
    const index = this.classes.push({ ...type, isConst: false, alias: undefined }) - 1;
    this.#classIndices.set(type.definition, [...(this.#classIndices.get(type.definition) ?? []), index]);
    return index;
  }

  #pointer({ target }: PointerType, isGiven: boolean): HostType {
    if (isPlainChar(target) && !isGiven) return { kind: "cString" };
    if (target.kind === "function" && this.takesCallbacks && canBeSupplied(target)) return this.#callback(target);
    const innermost = innermostElement(target);
    const name = target.kind === "void" ? undefined : targetName(target);
    const pointer = { kind: "pointer", target: name, isConst: innermost.isConst } as const;
    const isText = target.kind === "array" && isPlainChar(innermost);
    if (isArithmetic(innermost) && !isText) {
      const rows = target.kind === "array" ? lengthsOf(target) : undefined;
      return {
        ...pointer,
        element: numberOf(innermost),
        stride: innermost.size,
        rows,
        takesString: isPlainChar(target),
      };
    }
    const isKnown = isComplete(target) && canCross(target);
    return isKnown ? { ...pointer, element: this.#element(target, isGiven), stride: sizeOf(target) } : pointer;
  }

  /** What a pointer leads to goes both ways, so a `char *` there takes all that a parameter does, and gives a string. */
  #element(type: Type, isGiven: boolean): HostType {
    if (type.kind !== "pointer" || !isPlainChar(type.target)) return this.of(type, isGiven);
    return { kind: "optional", value: { ...(this.#pointer(type, true) as Pointer), givesString: true } };
  }

  #callback(type: FunctionType): HostType {
    const wire: Wire = {
      parameters: type.parameters.map(wireTypeOf),
      result: type.result.kind === "void" ? "void" : wireTypeOf(type.result),
    };
    const known = this.wires.findIndex((other) => JSON.stringify(other) === JSON.stringify(wire));
    return {
      kind: "callback",
      target: targetName(type),
      wire: known < 0 ? this.wires.push(wire) - 1 : known,
      parameters: this.parameters(type, [], false),
      result: this.result(type, true),
    };
  }

  /** A struct may point to its own kind, so it has its index before its fields are described. */
  #recordIndex(type: RecordType): number {
    const known = this.#recordIndices.get(type.record);
    if (known !== undefined) return known;
    const fields: RecordShape["fields"][number][] = [];
    const [name, comment] = [type.alias ?? type.record.tag ?? "Struct", this.comments.on(type.record.span)];
    const index = this.records.push({ name, target: targetName(type), size: sizeOf(type), fields, comment }) - 1;
    this.#recordIndices.set(type.record, index);
    fields.push(...this.#fields(type.record, 0));
    return index;
  }

  /** The fields of an anonymous struct count as those of the one around it. */
  #fields(record: RecordDefinition, start: number): RecordShape["fields"] {
    return (record.fields ?? []).flatMap(({ name, type, span }, index) => {
      const offset = start + layoutOf(record).positions[index].offset;
      if (name !== undefined) return [{ name, type: this.of(type), offset, comment: this.comments.on(span) }];
      return type.kind === "record" ? this.#fields(type.record, offset) : [];
    });
  }
}
