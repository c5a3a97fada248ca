/** Where a value is kept, and how it is read and written there. */

import type { Quote } from "../../../ir/annotations.ts";
import { add, binary, compare, global, i32, type Local, load, zero } from "../../../ir/build/expressions.ts";
import { copy, fill, setGlobal, setLocal, store } from "../../../ir/build/statements.ts";
import { STACK_ALIGNMENT } from "../../../ir/module.ts";
import type * as ir from "../../../ir/nodes.ts";
import { alignmentOf, type Bits, layoutOf, sizeOf } from "../check/types/sizes.ts";
import { type ArrayType, hasVariableSize, isAggregate, type RecordType, type Type } from "../check/types.ts";
import { peekBits, readBits, writeBits } from "./bit-fields.ts";
import { accessed } from "./checked/bounds.ts";
import type { Frame, Output } from "./frame.ts";
import { storageOf, valueTypeOf } from "./representation.ts";
import { shareAll, shared } from "./sets.ts";
import { lowerSize } from "./sizes.ts";

export interface Memory {
  readonly kind: "memory";
  /** May have effects, so it is evaluated once: `pinned` allows more. */
  readonly address: ir.Expression;
  readonly offset: number;
  /** Set for a variable or an attribute that no pointer can reach. */
  readonly region?: string;
  /** Whether the memory is only ever accessed as its own type. */
  readonly isTyped?: boolean;
  readonly bits?: Bits;
  /** What a checked run says if an access here is out of bounds. */
  readonly guard?: Quote & { readonly stride: number };
}

export type Location = Memory | Local | { readonly kind: "global"; readonly name: string };

export function memoryAt(address: ir.Expression, offset = 0): Memory {
  return { kind: "memory", address, offset };
}

/** Arrays and records are never anywhere else. */
export function asMemory(location: Location): Memory {
  if (location.kind !== "memory") throw new Error("a value in a register has no address");
  return location;
}

export function temporary(frame: Frame, type: Type, alignment = alignmentOf(type)): Memory {
  const spare = Math.max(alignment - STACK_ALIGNMENT, 0);
  return memoryAt(alignedUp(frame.builder.slot(sizeOf(type) + spare, alignment - spare), alignment));
}

/** The first address from one on the stack that has the alignment. */
export function alignedUp(address: ir.Expression, alignment: number): ir.Expression {
  return alignment <= STACK_ALIGNMENT ? address : binary("and", add(address, i32(alignment - 1)), i32(-alignment));
}

export function addressOf({ address, offset }: Memory): ir.Expression {
  return offset === 0 ? address : add(address, i32(offset));
}

export function pinned<Kept extends Location>(frame: Frame, location: Kept, output: Output): Kept {
  return location.kind === "memory" ? { ...location, address: frame.hold(location.address, output) } : location;
}

export function fieldOf(whole: Memory, { record, mayAlias }: RecordType, index: number): Memory {
  const { offset, bits } = layoutOf(record).positions[index];
  const isTyped = whole.isTyped && record.keyword === "struct" && bits === undefined && !mayAlias;
  return { ...whole, offset: whole.offset + offset, isTyped, bits };
}

function regionOf(frame: Frame, { region, isTyped }: Memory, type: Type): string | undefined {
  return region ?? (isTyped && !type.mayAlias ? frame.context.regionOfType(type) : undefined);
}

function reached(memory: Memory, type: Type, writes: boolean): Memory {
  return memory.guard === undefined || hasVariableSize(type) ? memory : accessed(memory, sizeOf(type), writes);
}

/** The value of an array or a record is its address. */
export function read(frame: Frame, location: Location, type: Type): ir.Expression {
  if (location.kind !== "memory") return peek(location, type);
  if (location.bits !== undefined) return readBits(frame, location, location.bits, type);
  const memory = reached(location, type, false);
  if (isAggregate(type)) return addressOf(memory);
  return load(storageOf(type), memory.address, memory.offset, regionOf(frame, memory, type));
}

/** Reads a scalar with no checks and no temporaries, as a formula must. */
export function peek(location: Location, type: Type): ir.Expression {
  if (location.kind === "local") return location;
  if (location.kind === "global") return global(location.name, valueTypeOf(type));
  const { address, offset, bits } = location;
  return bits === undefined ? load(storageOf(type), address, offset) : peekBits(location, bits, type);
}

export function write(frame: Frame, location: Location, type: Type, value: ir.Expression, output: Output): void {
  if (location.kind === "local") output.push(setLocal(location, value));
  else if (location.kind === "global") output.push(setGlobal(location.name, value));
  else if (isAggregate(type)) copyAggregate(frame, reached(location, type, true), type, value, output);
  else if (location.bits !== undefined) writeBits(frame, location, location.bits, type, value, output);
  else {
    const stored = type.kind === "set" && frame.context.usage.copiesSetsUnseen ? shared(frame, value) : value;
    const { address, offset } = reached(location, type, true);
    output.push(store(storageOf(type), address, offset, stored, regionOf(frame, location, type)));
  }
}

function copyAggregate(frame: Frame, location: Memory, type: Type, source: ir.Expression, output: Output): void {
  const target = pinned(frame, location, output);
  output.push(copy(addressOf(target), source, i32(sizeOf(type))));
  shareAll(frame, target, type, output);
}

export function clear(frame: Frame, location: Location, type: Type, output: Output): void {
  if (location.kind === "memory" && isAggregate(type)) {
    output.push(fill(addressOf(location), i32(0), lowerSize(frame, type), location.region));
  } else {
    write(frame, location, type, zero(valueTypeOf(type)), output);
  }
}

/** A loop over an array's elements. `visit` is given a way from a pinned array to its element, and the loop's label. */
export function forEachElement(
  frame: Frame,
  type: ArrayType,
  visit: (element: (array: Memory) => Memory, exit: ir.Label) => ir.Body,
): ir.Body {
  const position = frame.builder.local("i32");
  const element = (array: Memory): Memory => ({ ...array, address: add(array.address, position) });
  const scan = frame.builder.whileLoop(compare("lessUnsigned", position, i32(sizeOf(type))), (exit) => [
    ...visit(element, exit),
    setLocal(position, add(position, i32(sizeOf(type.element)))),
  ]);
  return [setLocal(position, i32(0)), scan];
}
