/** The C library's numeric tables, derived from first principles. Each is described where C declares it. */
import type { DataDefinition } from "../../src/ir/module.ts";
import {
  arctangent,
  divide,
  exponential,
  fromDouble,
  logarithm,
  ONE,
  PRECISION,
  sine,
  toDouble,
} from "./fixed-point.ts";

function range(count: number): bigint[] {
  return Array.from({ length: count }, (_, index) => BigInt(index));
}

function table(name: string, entries: readonly (number | bigint)[]): DataDefinition {
  const bytes = new Uint8Array(8 * entries.length);
  const view = new DataView(bytes.buffer);
  entries.forEach((entry, index) => {
    if (typeof entry === "bigint") view.setBigUint64(8 * index, entry, true);
    else view.setFloat64(8 * index, entry, true);
  });
  return { kind: "data", name, size: bytes.length, alignment: 8, bytes, relocations: [], use: "constant" };
}

/** Two doubles that add up to the value: `head`, and what it leaves. */
function split(value: bigint, head = toDouble(value)): number[] {
  return [head, toDouble(value - fromDouble(head))];
}

function roundToMultiple(value: number, unit: number): number {
  return Math.round(value / unit) * unit;
}

/** The first 128 bits of 10^power, as two words. */
function leadingBitsOfTenTo(power: bigint): bigint[] {
  const scaled = power < 0n ? ONE / 10n ** -power : ONE * 10n ** power;
  const leading = scaled >> BigInt(scaled.toString(2).length - 128);
  return [leading >> 64n, leading];
}

/** The intervals are 1/256 wide below 1, and 1/128 above. The inverse has one bit more where z has one fewer. */
function logarithmInterval(index: bigint): number[] {
  const fromOne = Number(index) - 75;
  const center = 1 + fromOne / (fromOne < 0 ? 256 : 128);
  const inverse = roundToMultiple(1 / center, fromOne < 0 ? 1 / 128 : 1 / 256);
  const value = -logarithm(fromDouble(inverse));
  return [inverse, ...split(value, roundToMultiple(toDouble(value), 2 ** -42))];
}

function sineEntry(angle: bigint): number[] {
  const value = sine(angle);
  return split(value, roundToMultiple(toDouble(value), 2 ** -26));
}

export function numericTables(): DataDefinition[] {
  const pi = 4n * arctangent(ONE);
  const logarithmOfTwo = logarithm(2n * ONE);
  const turnsPerRadian = divide(ONE, 2n * pi);
  const tables = {
    __powers_of_five: range(28).map((n) => 5n ** n),
    __coarse_powers_of_ten: range(26).flatMap((n) => leadingBitsOfTenTo(28n * (n - 13n))),
    __exponential_table: range(64).flatMap((n) => split(exponential((n * logarithmOfTwo) / 64n))),
    __logarithm_table: range(128).flatMap(logarithmInterval),
    __sine_table: range(64).flatMap((n) => sineEntry((n * pi) / 32n)),
    __turns_per_radian: range(22).map((n) => turnsPerRadian >> (PRECISION - 64n * (n - 1n))),
    __arctangent_table: range(33).flatMap((n) => split(arctangent((n * ONE) / 32n))),
  };
  return Object.entries(tables).map(([name, entries]) => table(name, entries));
}
