/** Operations on `i64`, done on its two halves. Only the division of numbers beyond 2^53 needs a BigInt. */
import type { CheckedOperator, IntegerOperator, UnaryOperator } from "../../ir/nodes.ts";
import type { Machine } from "../machine.ts";
import type { Slot } from "../registers.ts";
import type { Step } from "../step.ts";
import { countOnes, trailingZeros } from "./int.ts";
import type { Binary, Table, Unary } from "./shapes.ts";

const TWO_TO_32 = 2 ** 32;
/** A high half strictly within this of zero means that a double holds the number exactly. */
const EXACT_HIGH = 2 ** 21;
/** A product that rounds to less than this is surely within 64 bits. */
const SAFE_PRODUCT = 2 ** 62;

function setSigned(m: Machine, to: Slot, word: number): Machine {
  return m.setPair(to, word, word >> 31);
}

export function sumHigh(m: Machine, a: Slot, b: Slot, low: number): number {
  return (m.high(a) + m.high(b) + (low >>> 0 < m.unsigned(a) ? 1 : 0)) | 0;
}

function differenceHigh(m: Machine, a: Slot, b: Slot): number {
  return (m.high(a) - m.high(b) - (m.unsigned(a) < m.unsigned(b) ? 1 : 0)) | 0;
}

function multiply(m: Machine, to: Slot, a: Slot, b: Slot): Machine {
  const left = m.int(a);
  const right = m.int(b);
  const low = Math.imul(left, right);
  // The double product of the low halves is off by less than 2^12, so rounding recovers its upper half.
  const carry = Math.floor(((left >>> 0) * (right >>> 0) - (low >>> 0)) / TWO_TO_32 + 0.5);
  return m.setPair(to, low, ((carry | 0) + Math.imul(left, m.high(b)) + Math.imul(m.high(a), right)) | 0);
}

function areExact(m: Machine, a: Slot, b: Slot): boolean {
  return Math.abs(m.high(a)) < EXACT_HIGH && Math.abs(m.high(b)) < EXACT_HIGH;
}

function areExactUnsigned(m: Machine, a: Slot, b: Slot): boolean {
  return (m.high(a) | m.high(b)) >>> 0 < EXACT_HIGH;
}

function unsignedBigint(m: Machine, slot: Slot): bigint {
  return BigInt.asUintN(64, m.bigint(slot));
}

function remainder(dividend: number, divisor: number): number {
  return dividend - Math.trunc(dividend / divisor) * divisor;
}

/** The upper half of `upper:lower` moved left by `count`, from 0 to 31. */
function funnelLeft(upper: number, lower: number, count: number): number {
  return (upper << count) | ((lower >>> 1) >>> (31 - count));
}

/** The lower half of `upper:lower` moved right by `count`, from 0 to 31. */
function funnelRight(upper: number, lower: number, count: number): number {
  return (lower >>> count) | ((upper << 1) << (31 - count));
}

/** `fill` is the word that comes in from the left. */
function shiftRight(m: Machine, to: Slot, a: Slot, count: number, fill: number): Machine {
  const upper = funnelRight(fill, m.high(a), count & 31);
  if (count & 32) return m.setPair(to, upper, fill);
  return m.setPair(to, funnelRight(m.high(a), m.int(a), count & 31), upper);
}

export const LONG_UNARY: Table<UnaryOperator, Unary> = {
  leadingZeros: (to, a, next) => (m) =>
    setSigned(m, to, m.high(a) ? Math.clz32(m.high(a)) : 32 + Math.clz32(m.int(a))).go(next),
  trailingZeros: (to, a, next) => (m) =>
    setSigned(m, to, m.int(a) ? trailingZeros(m.int(a)) : 32 + trailingZeros(m.high(a))).go(next),
  countOnes: (to, a, next) => (m) => setSigned(m, to, countOnes(m.int(a)) + countOnes(m.high(a))).go(next),
  extend8: (to, a, next) => (m) => setSigned(m, to, (m.int(a) << 24) >> 24).go(next),
  extend16: (to, a, next) => (m) => setSigned(m, to, (m.int(a) << 16) >> 16).go(next),
};

export const LONG_BINARY: Readonly<Record<IntegerOperator, Binary>> = {
  add: (to, a, b, next) => (m) => {
    const low = (m.int(a) + m.int(b)) | 0;
    return m.setPair(to, low, sumHigh(m, a, b, low)).go(next);
  },
  subtract: (to, a, b, next) => (m) => m.setPair(to, (m.int(a) - m.int(b)) | 0, differenceHigh(m, a, b)).go(next),
  multiply: (to, a, b, next) => (m) => multiply(m, to, a, b).go(next),
  divide: (to, a, b, next) => (m) => {
    if (areExact(m, a, b)) return m.setWhole(to, Math.trunc(m.rounded(a) / m.rounded(b))).go(next);
    return m.setBigint(to, m.bigint(a) / m.bigint(b)).go(next);
  },
  divideUnsigned: (to, a, b, next) => (m) => {
    if (areExactUnsigned(m, a, b)) return m.setWhole(to, Math.trunc(m.rounded(a) / m.rounded(b))).go(next);
    return m.setBigint(to, unsignedBigint(m, a) / unsignedBigint(m, b)).go(next);
  },
  remainder: (to, a, b, next) => (m) => {
    if (areExact(m, a, b)) return m.setWhole(to, remainder(m.rounded(a), m.rounded(b))).go(next);
    return m.setBigint(to, m.bigint(a) % m.bigint(b)).go(next);
  },
  remainderUnsigned: (to, a, b, next) => (m) => {
    if (areExactUnsigned(m, a, b)) return m.setWhole(to, remainder(m.rounded(a), m.rounded(b))).go(next);
    return m.setBigint(to, unsignedBigint(m, a) % unsignedBigint(m, b)).go(next);
  },
  and: (to, a, b, next) => (m) => m.setPair(to, m.int(a) & m.int(b), m.high(a) & m.high(b)).go(next),
  or: (to, a, b, next) => (m) => m.setPair(to, m.int(a) | m.int(b), m.high(a) | m.high(b)).go(next),
  xor: (to, a, b, next) => (m) => m.setPair(to, m.int(a) ^ m.int(b), m.high(a) ^ m.high(b)).go(next),
  shiftLeft: (to, a, b, next) => (m) => {
    const count = m.int(b);
    if (count & 32) return m.setPair(to, 0, m.int(a) << count).go(next);
    return m.setPair(to, m.int(a) << count, funnelLeft(m.high(a), m.int(a), count & 31)).go(next);
  },
  shiftRight: (to, a, b, next) => (m) => shiftRight(m, to, a, m.int(b), m.high(a) >> 31).go(next),
  shiftRightUnsigned: (to, a, b, next) => (m) => shiftRight(m, to, a, m.int(b), 0).go(next),
  rotateLeft: (to, a, b, next) => (m) => {
    const count = m.int(b);
    const low = count & 32 ? m.high(a) : m.int(a);
    const high = count & 32 ? m.int(a) : m.high(a);
    return m.setPair(to, funnelLeft(low, high, count & 31), funnelLeft(high, low, count & 31)).go(next);
  },
};

function productOverflows(m: Machine, a: Slot, b: Slot): boolean {
  if (Math.abs(m.rounded(a) * m.rounded(b)) < SAFE_PRODUCT) return false;
  const product = m.bigint(a) * m.bigint(b);
  return BigInt.asIntN(64, product) !== product;
}

/** On overflow these jump, and leave `to` as it was. */
export const CHECKED: Readonly<
  Record<CheckedOperator, (to: Slot, a: Slot, b: Slot, overflow: Step, next: Step) => Step>
> = {
  add: (to, a, b, overflow, next) => (m) => {
    const low = (m.int(a) + m.int(b)) | 0;
    const high = sumHigh(m, a, b, low);
    return ((m.high(a) ^ high) & (m.high(b) ^ high)) < 0 ? overflow : m.setPair(to, low, high).go(next);
  },
  subtract: (to, a, b, overflow, next) => (m) => {
    const low = (m.int(a) - m.int(b)) | 0;
    const high = differenceHigh(m, a, b);
    return ((m.high(a) ^ m.high(b)) & (m.high(a) ^ high)) < 0 ? overflow : m.setPair(to, low, high).go(next);
  },
  multiply: (to, a, b, overflow, next) => (m) =>
    productOverflows(m, a, b) ? overflow : multiply(m, to, a, b).go(next),
};
