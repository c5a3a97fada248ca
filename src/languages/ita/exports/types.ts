/** How Ita's types cross to JavaScript, and the classes and structs that they bring with them. */

import type { HostType, RecordShape, Scalar } from "../../exports.ts";
import { BOOLEAN } from "../../shared/boundary.ts";
import { describe } from "../check/types/describe.ts";
import { parentOf } from "../check/types/generics.ts";
import { sameType } from "../check/types/relations.ts";
import { layoutOf, sizeOf } from "../check/types/sizes.ts";
import {
  CHAR,
  type ClassType,
  type FloatType,
  holds,
  type IntegerType,
  isArithmetic,
  isBool,
  type PointerType,
  type RecordDefinition,
  type RecordType,
  type Type,
  withoutConst,
} from "../check/types.ts";

/** A union does not say which of its fields is meant, and a bit-field has no address. */
export function canCross(type: Type): boolean {
  return !holds(type, (part) => {
    if (part.kind === "array") return part.length === undefined;
    if (part.kind !== "record") return false;
    const { keyword, fields } = part.record;
    return keyword === "union" || fields === undefined || fields.some(({ bitWidth }) => bitWidth !== undefined);
  });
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
  readonly #classIndices = new Map<ClassType["definition"], number[]>();
  readonly #recordIndices = new Map<RecordDefinition, number>();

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
    const isRecord = target.kind === "record" && canCross(target);
    return {
      kind: "pointer",
      target: target.kind === "void" ? undefined : targetName(target),
      element: isArithmetic(target) ? numberOf(target) : isRecord ? this.of(target) : undefined,
      isConst: target.isConst,
      takesString: isPlainChar(target),
    };
  }

  /** A struct may point to its own kind, so it has its index before its fields are described. */
  #recordIndex(type: RecordType): number {
    const known = this.#recordIndices.get(type.record);
    if (known !== undefined) return known;
    const fields: RecordShape["fields"][number][] = [];
    const index =
      this.records.push({ name: type.alias ?? type.record.tag ?? "Struct", size: sizeOf(type), fields }) - 1;
    this.#recordIndices.set(type.record, index);
    fields.push(...this.#fields(type.record, 0));
    return index;
  }

  /** The fields of an anonymous struct count as those of the one around it. */
  #fields(record: RecordDefinition, start: number): RecordShape["fields"] {
    return (record.fields ?? []).flatMap(({ name, type }, index) => {
      const offset = start + layoutOf(record).positions[index].offset;
      if (name !== undefined) return [{ name, type: this.of(type), offset }];
      return type.kind === "record" ? this.#fields(type.record, offset) : [];
    });
  }
}
