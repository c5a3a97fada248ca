/**
 * How the objects of a family lie in memory. A sequence is a length and equal elements. A record, which is what a short
 * denotation such as `{name, 0, 0.5}` makes, has a field for each position, as narrow as that position's type allows.
 */
import { alignUp, arrayLayout, ELEMENTS_OFFSET, objectLayout } from "../../../ir/build/definitions.ts";
import { add, i32, load, multiply, sizeOfStorage, zero } from "../../../ir/build/expressions.ts";
import { HEADER_SIZE, type LayoutDefinition, LENGTH_OFFSET } from "../../../ir/module.ts";
import type { Expression, Storage } from "../../../ir/nodes.ts";
import { type Family, kindsOf, type Type } from "../analysis/types.ts";
import { NO_VALUE, type PartName, partsOf, type Value, valueFrom } from "./values.ts";

export interface Field {
  readonly storage: Storage;
  readonly offset: number;
}

/** One element. Its fields' offsets count from the object's start, and for a sequence they are the first element's. */
export interface Slot {
  readonly type: Type;
  readonly fields: ReadonlyMap<PartName, Field>;
  readonly size: number;
  readonly region: string;
}

export interface Arrangement {
  readonly name: string;
  readonly isSequence: boolean;
  readonly slots: readonly Slot[];
  /** Set when all the objects have one length, which then is not stored. */
  readonly fixedLength?: number;
  readonly shortestLength: number;
  /** Whether all the slots are laid out alike and evenly, so that a position can be turned into an address. */
  readonly isEven: boolean;
}

/** Nothing but an allocation writes a length. */
export const LENGTH_REGION = "ll.length";

const WIDEST_FIRST: readonly PartName[] = ["number", "real", "word", "tag"];

function slotAt(start: number, type: Type, region: string, isPacked: boolean): Slot {
  const isByte = isPacked && type.size === 1 && kindsOf(type)[0].carrier === "boolean";
  const parts = partsOf(type).sort((a, b) => WIDEST_FIRST.indexOf(a.name) - WIDEST_FIRST.indexOf(b.name));
  const fields = new Map<PartName, Field>();
  let size = 0;
  for (const part of parts) {
    const storage = isByte ? "u8" : part.type;
    fields.set(part.name, { storage, offset: start + size });
    size += sizeOfStorage(storage);
  }
  return { type, fields, size, region };
}

function sameKinds(first: Type, second: Type): boolean {
  return first.size === second.size && kindsOf(first).every((kind) => second.has(kind));
}

export function arrange(family: Family, name: string): Arrangement {
  if (family.isUniform) {
    const slots = [slotAt(ELEMENTS_OFFSET, family.slots[0], name, true)];
    return { name, isSequence: true, slots, shortestLength: 0, isEven: true };
  }
  const fixedLength = family.lengths.size === 1 ? family.slots.length : undefined;
  let end = fixedLength === undefined ? ELEMENTS_OFFSET : HEADER_SIZE;
  const slots = family.slots.map((type, position) => {
    const region = family.isIndexed ? name : `${name}.${position}`;
    const { size } = slotAt(0, type, region, false);
    const start =
      size > 0 && size % 8 === 0 && partsOf(type).some((part) => part.name === "number") ? alignUp(end, 8) : end;
    end = start + size;
    return slotAt(start, type, region, false);
  });
  const isEven = slots.length > 0 && slots.every(({ type }) => sameKinds(type, slots[0].type));
  return { name, isSequence: false, slots, fixedLength, shortestLength: Math.min(...family.lengths), isEven };
}

/** How many elements an object has, as an unsigned `i32`. */
export function countOf({ fixedLength }: Arrangement, object: Expression): Expression {
  return fixedLength === undefined ? load("i32", object, LENGTH_OFFSET, LENGTH_REGION) : i32(fixedLength);
}

/** In an even arrangement, the address from which the first slot's offsets lead to the element at a position. */
export function baseOf({ slots }: Arrangement, object: Expression, position: Expression): Expression {
  return add(object, multiply(position, i32(slots[0].size)));
}

/** `shift` is added to the offsets of the slot's fields. */
export function valueInSlot(slot: Slot, base: Expression, shift = 0): Value {
  return valueFrom(slot.type, ({ name, type }) => {
    const field = slot.fields.get(name);
    return field ? load(field.storage, base, field.offset + shift, slot.region) : zero(type);
  });
}

/** An element, with no statements. Only an even arrangement may be given a position that is computed. */
export function valueAt(arrangement: Arrangement, object: Expression, position: number | Expression): Value {
  const { slots, isSequence } = arrangement;
  if (typeof position !== "number") return valueInSlot(slots[0], baseOf(arrangement, object, position));
  if (isSequence) return valueInSlot(slots[0], object, position * slots[0].size);
  return position < slots.length ? valueInSlot(slots[position], object) : NO_VALUE;
}

function referencesIn(slots: readonly Slot[]): number[] {
  return slots.flatMap(({ fields }) =>
    [...fields.values()].filter(({ storage }) => storage === "ref").map(({ offset }) => offset),
  );
}

export function sequenceLayout({ name, slots }: Arrangement): LayoutDefinition {
  const references = referencesIn(slots).map((offset) => offset - ELEMENTS_OFFSET);
  return arrayLayout(name, { size: Math.max(slots[0].size, 1), references, pointers: [] });
}

/** A shorter record of a family is a prefix of a longer one. */
export function recordLayout({ name, slots, fixedLength }: Arrangement, length: number): LayoutDefinition {
  const used = slots.slice(0, length);
  const ends = used.flatMap(({ fields }) =>
    [...fields.values()].map(({ offset, storage }) => offset + sizeOfStorage(storage)),
  );
  const { layout } = objectLayout(`${name}.of.${length}`, fixedLength === undefined ? ["i32"] : []);
  return { ...layout, size: Math.max(layout.size, ...ends), references: referencesIn(used) };
}
