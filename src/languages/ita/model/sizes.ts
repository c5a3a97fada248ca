/** Where data lies in memory: naturally aligned, with bit-fields packed as gcc packs them. */
import { alignUp } from "../../../ir/build/definitions.ts";
import type { RecordDefinition, Type } from "./types.ts";

export const POINTER_SIZE = 4;
/** The size past which an array, a struct or an object is refused. */
export const LARGEST_SIZE = 0x7fff_0000;

/** A bit-field lies in the unit of its declared type that starts at `offset`, `bitOffset` bits from its low end. */
export interface FieldPosition {
  readonly offset: number;
  readonly bitOffset: number;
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
  if (type.kind === "array") return alignmentOf(type.element);
  return type.kind === "record" ? layoutOf(type.record).alignment : sizeOf(type);
}

/** A cache only: a finished record never changes. */
const layouts = new WeakMap<RecordDefinition, RecordLayout>();

export function layoutOf(record: RecordDefinition): RecordLayout {
  const layout = layouts.get(record) ?? placeFields(record);
  if (record.fields !== undefined) layouts.set(record, layout);
  return layout;
}

function placeFields(record: RecordDefinition): RecordLayout {
  const positions: FieldPosition[] = [];
  let [endBit, alignment] = [0, 1];
  for (const { name, type, bitWidth } of record.fields ?? []) {
    const unitBits = alignmentOf(type) * 8;
    const freeBit = record.keyword === "union" ? 0 : endBit;
    const fitsInUnit = bitWidth !== undefined && bitWidth > 0 && (freeBit % unitBits) + bitWidth <= unitBits;
    const firstBit = fitsInUnit ? freeBit : alignUp(freeBit, unitBits);
    const bitOffset = firstBit % unitBits;
    positions.push({ offset: (firstBit - bitOffset) / 8, bitOffset });
    endBit = Math.max(endBit, firstBit + (bitWidth ?? sizeOf(type) * 8));
    if (bitWidth === undefined || name !== undefined) alignment = Math.max(alignment, alignmentOf(type));
  }
  return { size: alignUp(Math.ceil(endBit / 8), alignment), alignment, positions };
}
