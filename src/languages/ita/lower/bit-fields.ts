/** Reads and writes bit-fields. A packed one may lie across any bytes, and touches only those. */
import { binary, constant, convert, load, typeOf } from "../../../ir/build/expressions.ts";
import { store } from "../../../ir/build/statements.ts";
import type * as ir from "../../../ir/nodes.ts";
import { type Bits, sizeOf } from "../check/types/sizes.ts";
import type { Type } from "../check/types.ts";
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

export function readBits(frame: Frame, { address, offset, region }: Memory, bits: Bits, type: Type): ir.Expression {
  const units = unitsOf(bits, type);
  const loaded = (base: ir.Expression, unit: Unit): ir.Expression =>
    convert(valueTypeOf(type), load(STORAGES[unit.size], base, offset + unit.offset, region), "unsigned");
  if (units.length === 1) return extractBits(loaded(address, units[0]), bits.offset, bits.width, isSigned(type));
  const gathered = frame.builder.using(address, (base) =>
    units.map((unit) => shifted(loaded(base, unit), -unit.shift)).reduce((low, high) => binary("or", low, high)),
  );
  return extractBits(gathered, 0, bits.width, isSigned(type));
}

export function writeBits(
  frame: Frame,
  location: Memory,
  bits: Bits,
  type: Type,
  value: ir.Expression,
  output: Output,
): void {
  const { offset, region } = location;
  const [base, held] = [frame.hold(location.address, output), frame.hold(value, output)];
  for (const unit of unitsOf(bits, type)) {
    const old = load(STORAGES[unit.size], base, offset + unit.offset, region);
    const mask = ((1n << BigInt(bits.width)) - 1n) << BigInt(unit.shift);
    const inserted = binary("and", convert(typeOf(old), shifted(held, unit.shift)), constant(typeOf(old), mask));
    const merged = binary("or", inserted, binary("and", old, constant(typeOf(old), ~mask)));
    output.push(store(STORAGES[unit.size], base, offset + unit.offset, merged, region));
  }
}
