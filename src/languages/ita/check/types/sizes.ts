/** Where data lies in memory: naturally aligned unless it asks otherwise, with bit-fields as gcc has them. */

import { alignUp } from "../../../../ir/build/definitions.ts";
import type { Variable } from "../entities.ts";
import { type Field, holds, type RecordDefinition, type Type } from "../types.ts";

export const POINTER_SIZE = 4;
/** The size past which an array, a struct or an object is refused. */
export const LARGEST_SIZE = 0x7fff_0000;

/** What `aligned` with no number asks for. */
export const GREATEST_NATURAL_ALIGNMENT = 16;

/** A bit-field starts `offset` bits from the low end of a unit of its declared type or, if it is packed, of a byte. */
export interface Bits {
  readonly offset: number;
  readonly width: number;
  readonly isPacked: boolean;
}

export interface FieldPosition {
  readonly offset: number;
  readonly alignment: number;
  readonly bits?: Bits;
}

export interface RecordLayout {
  readonly size: number;
  readonly alignment: number;
  readonly positions: readonly FieldPosition[];
}

/** `void` and functions count as one byte, which is the step that gcc gives their pointers. */
export function sizeOf(type: Type): number {
  switch (type.kind) {
    case "integer":
    case "float":
      return type.size;
    case "pointer":
    case "set":
    case "class":
    case "parameter":
      return POINTER_SIZE;
    case "array":
      return (type.length ?? 0) * sizeOf(type.element);
    case "record":
      return layoutOf(type.record).size;
    case "void":
    case "function":
    case "error":
      return 1;
  }
}

export function alignmentOf(type: Type): number {
  if (type.alignment !== undefined) return type.alignment;
  if (type.kind === "array") return alignmentOf(type.element);
  return type.kind === "record" ? layoutOf(type.record).alignment : sizeOf(type);
}

export function alignmentOfVariable({ alignment = 1 }: Variable, type: Type): number {
  return Math.max(alignment, alignmentOf(type));
}

/** A cache only: a finished record never changes. */
const layouts = new WeakMap<RecordDefinition, RecordLayout>();

export function layoutOf(record: RecordDefinition): RecordLayout {
  const layout = layouts.get(record) ?? placeFields(record);
  if (record.fields !== undefined) layouts.set(record, layout);
  return layout;
}

/** Sets and references are never packed, for the collector looks only at aligned words. */
function fieldAlignment({ type, isPacked, bitWidth, alignment = 1 }: Field, packing = Infinity): number {
  // On a bit-field, gcc lets `#pragma pack` overrule `packed`.
  const isByte = isPacked && (bitWidth === undefined || packing === Infinity);
  const asked = Math.min(Math.max(isByte ? 1 : alignmentOf(type), alignment), packing);
  const isTraced = asked < POINTER_SIZE && holds(type, ({ kind }) => ["set", "class", "parameter"].includes(kind));
  return isTraced ? POINTER_SIZE : asked;
}

/** Where a field goes when the first `freeBit` bits are taken. */
function positionOf(field: Field, freeBit: number, packing: number | undefined): FieldPosition {
  const { type, bitWidth: width } = field;
  const alignment = fieldAlignment(field, packing);
  if (width === undefined) return { offset: alignUp(freeBit, alignment * 8) / 8, alignment };
  const isPacked = width > 0 && (field.isPacked === true || packing !== undefined || alignmentOf(type) < sizeOf(type));
  const unitBits = (isPacked ? 1 : sizeOf(type)) * 8;
  const start = field.alignment === undefined ? freeBit : alignUp(freeBit, Math.min(field.alignment, alignment) * 8);
  const fits = isPacked || (width > 0 && (start % unitBits) + width <= unitBits);
  const firstBit = fits ? start : alignUp(start, unitBits);
  const offset = firstBit % unitBits;
  return { offset: (firstBit - offset) / 8, alignment, bits: { offset, width, isPacked } };
}

function placeFields({ keyword, fields = [], alignment: least = 1, packing }: RecordDefinition): RecordLayout {
  let [endBit, alignment] = [0, least];
  const positions = fields.map((field) => {
    const position = positionOf(field, keyword === "union" ? 0 : endBit, packing);
    const { offset, bits } = position;
    endBit = Math.max(endBit, offset * 8 + (bits === undefined ? sizeOf(field.type) * 8 : bits.offset + bits.width));
    if (bits === undefined || field.name !== undefined) alignment = Math.max(alignment, position.alignment);
    return position;
  });
  return { size: alignUp(Math.ceil(endBit / 8), alignment), alignment, positions };
}
