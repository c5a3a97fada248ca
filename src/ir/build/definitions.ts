/** Constructors for the definitions that are not functions. */
import {
  type DataDefinition,
  type GlobalDefinition,
  HEADER_SIZE,
  type LayoutDefinition,
  LENGTH_OFFSET,
  type Shape,
} from "../module.ts";
import type { Constant, Storage, ValueType } from "../nodes.ts";
import { sizeOfStorage, zero } from "./expressions.ts";

export function alignUp(value: number, alignment: number): number {
  return Math.ceil(value / alignment) * alignment;
}

export function globalVariable(name: string, type: ValueType, initial: Constant = zero(type)): GlobalDefinition {
  return { kind: "global", name, type, initial };
}

export function constantData(name: string, bytes: Uint8Array, alignment = 1): DataDefinition {
  return { kind: "data", name, size: bytes.length, alignment, bytes, relocations: [], use: "constant" };
}

export function zeroedData(name: string, size: number, use: "variable" | "roots" = "variable"): DataDefinition {
  return { kind: "data", name, size, alignment: 8, bytes: new Uint8Array(), relocations: [], use };
}

export interface ObjectLayout {
  readonly layout: LayoutDefinition;
  /** Where each of the given fields went. */
  readonly offsets: readonly number[];
}

/** Lays `fields` out in order, after the header or after the parent's fields. `ref` fields are exact references. */
export function objectLayout(name: string, fields: readonly Storage[], parent?: LayoutDefinition): ObjectLayout {
  let size = parent?.size ?? HEADER_SIZE;
  const references = [...(parent?.references ?? [])];
  const offsets = fields.map((storage) => {
    const offset = alignUp(size, sizeOfStorage(storage));
    size = offset + sizeOfStorage(storage);
    if (storage === "ref") references.push(offset);
    return offset;
  });
  const { pointers = [], methods = [], constants = [] } = parent ?? {};
  return {
    layout: { kind: "layout", name, parent: parent?.name, size, references, pointers, methods, constants },
    offsets,
  };
}

/** Where the elements of an `arrayLayout` start. */
export const ELEMENTS_OFFSET = LENGTH_OFFSET + 4;

/** An array with nothing but a header and a length before its elements. */
export function arrayLayout(name: string, element: Storage | Shape): LayoutDefinition {
  const shape =
    typeof element === "string"
      ? { size: sizeOfStorage(element), references: element === "ref" ? [0] : [], pointers: [] }
      : element;
  return { ...objectLayout(name, ["i32"]).layout, element: shape };
}
