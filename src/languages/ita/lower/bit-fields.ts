/** Reads and writes bit-fields. A packed one may lie across any bytes, and touches only those. */
import { annotated } from "../../../ir/annotations.ts";
import { binary, constant, convert, load, typeOf } from "../../../ir/build/expressions.ts";
import type { FunctionBuilder } from "../../../ir/build/function.ts";
import { store } from "../../../ir/build/statements.ts";
import type * as ir from "../../../ir/nodes.ts";
import { type Bits, sizeOf } from "../check/types/sizes.ts";
import type { Type } from "../check/types.ts";
import { accessed } from "./checked/bounds.ts";
import type { Frame, Output } from "./frame.ts";
import type { Memory } from "./locations.ts";
import { extractBits, isSigned, valueTypeOf } from "./representation.ts";

/** Bytes that one access covers, and the place in them of the field's lowest bit, which may be before their start. */
interface Unit {
  readonly offset: number;
  readonly size: number;
  readonly shift: number;
}

const STORAGES: Readonly<Record<number, ir.Storage>> = { 1: "u8", 2: "u16", 4: "i32", 8: "i64" };

function unitsOf({ offset: shift, width, isPacked }: Bits, type: Type): Unit[] {
  if (!isPacked) return [{ offset: 0, size: sizeOf(type), shift }];
  const units: Unit[] = [];
  for (let [offset, left] = [0, Math.ceil((shift + width) / 8)]; left > 0; ) {
    const size = left >= 4 ? 4 : left >= 2 ? 2 : 1;
    units.push({ offset, size, shift: shift - 8 * offset });
    [offset, left] = [offset + size, left - size];
  }
  return units;
}

/** To the left, or to the right for a negative count. */
function shifted(value: ir.Expression, count: number): ir.Expression {
  if (count === 0) return value;
  return binary(count > 0 ? "shiftLeft" : "shiftRightUnsigned", value, constant(typeOf(value), Math.abs(count)));
}

function ownBytes(memory: Memory, bits: Bits): [Memory, Bits] {
  const moved = { ...memory, offset: memory.offset + Math.floor(bits.offset / 8) };
  return [moved, { ...bits, offset: bits.offset % 8, isPacked: true }];
}

/** A checked run touches only the field's own bytes, since it tells set from unset a byte at a time. */
function touched(frame: Frame, memory: Memory, bits: Bits, writes: boolean): [Memory, Bits] {
  if (!frame.isChecked) return [memory, bits];
  const [moved, own] = ownBytes(memory, bits);
  return [accessed(moved, Math.ceil((own.offset + own.width) / 8), writes), own];
}

export function readBits(frame: Frame, location: Memory, declared: Bits, type: Type): ir.Expression {
  return gatherBits(...touched(frame, location, declared, false), type, (address, use) =>
    frame.builder.using(address, use),
  );
}

/** `readBits`, as a formula. */
export function peekBits(location: Memory, declared: Bits, type: Type): ir.Expression {
  return gatherBits(...ownBytes(location, declared), type, (address, use) => use(address));
}

function gatherBits(
  { address, offset, region }: Memory,
  bits: Bits,
  type: Type,
  using: FunctionBuilder["using"],
): ir.Expression {
  const units = unitsOf(bits, type);
  const loaded = (base: ir.Expression, unit: Unit): ir.Expression =>
    convert(valueTypeOf(type), load(STORAGES[unit.size], base, offset + unit.offset, region), "unsigned");
  if (units.length === 1) return extractBits(loaded(address, units[0]), bits.offset, bits.width, isSigned(type));
  const gathered = using(address, (base) =>
    units.map((unit) => shifted(loaded(base, unit), -unit.shift)).reduce((low, high) => binary("or", low, high)),
  );
  return extractBits(gathered, 0, bits.width, isSigned(type));
}

export function writeBits(
  frame: Frame,
  location: Memory,
  declared: Bits,
  type: Type,
  value: ir.Expression,
  output: Output,
): void {
  const [{ address, offset, region }, bits] = touched(frame, location, declared, true);
  // The bytes count as set from now on, or an unset value would spoil the fields that share them.
  const stored = frame.isChecked ? annotated({ kind: "set" }, value) : value;
  const [base, held] = [frame.hold(address, output), frame.hold(stored, output)];
  for (const unit of unitsOf(bits, type)) {
    const old = load(STORAGES[unit.size], base, offset + unit.offset, region);
    const mask = ((1n << BigInt(bits.width)) - 1n) << BigInt(unit.shift);
    const inserted = binary("and", convert(typeOf(old), shifted(held, unit.shift)), constant(typeOf(old), mask));
    const merged = binary("or", inserted, binary("and", old, constant(typeOf(old), ~mask)));
    output.push(store(STORAGES[unit.size], base, offset + unit.offset, merged, region));
  }
}
