import type { ValueType } from "../../ir/nodes.ts";
import type { Machine } from "../machine.ts";
import type { Slot } from "../registers.ts";
import type { Unary } from "./shapes.ts";

export type ConversionMode = "signed" | "unsigned" | "bits";

const TWO_TO_32 = 2 ** 32;
const EXACT_LIMIT = 2 ** 53;
/** The bits that a double may have no room for, and the highest of them that it always has. */
const SPARE_BITS = 0xfff;
const STICKY_BIT = 0x800;

function isWord(type: ValueType): boolean {
  return type === "i32" || type === "ref";
}

/** Whether the slot's bits already are the result. An `i64`'s low half comes first, so it is an `i32` as it stands. */
export function keepsBits(to: ValueType, from: ValueType, mode: ConversionMode): boolean {
  return mode === "bits" || to === from || (isWord(to) && (isWord(from) || from === "i64"));
}

function clamp(value: number, least: number, greatest: number): number {
  return Math.min(Math.max(value, least), greatest);
}

function setSaturatedLong(m: Machine, to: Slot, value: number, signed: boolean): Machine {
  const whole = Math.trunc(value) || 0;
  if (whole >= (signed ? 2 ** 63 : 2 ** 64)) return m.setPair(to, -1, signed ? 2 ** 31 - 1 : -1);
  return m.setWhole(to, Math.max(whole, signed ? -(2 ** 63) : 0));
}

/** Rounding to a double and then to a float can go wrong, unless the first rounding remembers that it lost bits. */
function longForFloat(high: number, low: number): number {
  const rounded = high * TWO_TO_32 + low;
  if (Math.abs(rounded) < EXACT_LIMIT || (low & SPARE_BITS) === 0) return rounded;
  return high * TWO_TO_32 + (((low & ~SPARE_BITS) | STICKY_BIT) >>> 0);
}

function fromWord(type: ValueType, signed: boolean): Unary {
  if (type === "i64") return (to, a, next) => (m) => m.setPair(to, m.int(a), signed ? m.int(a) >> 31 : 0).go(next);
  if (type === "f32") return (to, a, next) => (m) => m.setFloat(to, signed ? m.int(a) : m.unsigned(a)).go(next);
  return (to, a, next) => (m) => m.setDouble(to, signed ? m.int(a) : m.unsigned(a)).go(next);
}

function fromLong(type: ValueType, signed: boolean): Unary {
  const high = (m: Machine, a: Slot): number => (signed ? m.high(a) : m.high(a) >>> 0);
  if (type === "f32") return (to, a, next) => (m) => m.setFloat(to, longForFloat(high(m, a), m.unsigned(a))).go(next);
  return (to, a, next) => (m) => m.setDouble(to, high(m, a) * TWO_TO_32 + m.unsigned(a)).go(next);
}

function fromReal(type: ValueType, isDouble: boolean, signed: boolean): Unary {
  const real = (m: Machine, a: Slot): number => (isDouble ? m.double(a) : m.float(a));
  if (type === "f32") return (to, a, next) => (m) => m.setFloat(to, m.double(a)).go(next);
  if (type === "f64") return (to, a, next) => (m) => m.setDouble(to, m.float(a)).go(next);
  if (type === "i64") return (to, a, next) => (m) => setSaturatedLong(m, to, real(m, a), signed).go(next);
  const [least, greatest] = signed ? [-(2 ** 31), 2 ** 31 - 1] : [0, 2 ** 32 - 1];
  return (to, a, next) => (m) => m.setInt(to, clamp(real(m, a), least, greatest) | 0).go(next);
}

/** For the conversions that do not keep the bits. */
export function conversionAction(type: ValueType, from: ValueType, mode: ConversionMode): Unary {
  const signed = mode === "signed";
  if (isWord(from)) return fromWord(type, signed);
  return from === "i64" ? fromLong(type, signed) : fromReal(type, from === "f64", signed);
}
