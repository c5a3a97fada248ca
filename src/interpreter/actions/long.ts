/** Operations on `i64`, done on its two halves. Only the division of numbers beyond 2^53 needs a BigInt. */
import type { CheckedOperator, IntegerOperator, UnaryOperator } from "../../ir/nodes.ts";
import type { Registers, Slot } from "../registers.ts";
import type { Action, Step } from "../step.ts";
import { countOnes, trailingZeros } from "./int.ts";
import type { Binary, Table, Unary } from "./shapes.ts";

const TWO_TO_32 = 2 ** 32;
/** A high half strictly within this of zero means that a double holds the number exactly. */
const EXACT_HIGH = 2 ** 21;
/** A product that rounds to less than this is surely within 64 bits. */
const SAFE_PRODUCT = 2 ** 62;

function setSigned(m: Registers, to: Slot, word: number): undefined {
  m.setPair(to, word, word >> 31);
}

function sumHigh(m: Registers, a: Slot, b: Slot, low: number): number {
  return (m.high(a) + m.high(b) + (low >>> 0 < m.unsigned(a) ? 1 : 0)) | 0;
}

function differenceHigh(m: Registers, a: Slot, b: Slot): number {
  return (m.high(a) - m.high(b) - (m.unsigned(a) < m.unsigned(b) ? 1 : 0)) | 0;
}

function multiply(m: Registers, to: Slot, a: Slot, b: Slot): undefined {
  const left = m.int(a);
  const right = m.int(b);
  const low = Math.imul(left, right);
  // The double product of the low halves is off by less than 2^12, so rounding recovers its upper half.
  const carry = Math.floor(((left >>> 0) * (right >>> 0) - (low >>> 0)) / TWO_TO_32 + 0.5);
  m.setPair(to, low, ((carry | 0) + Math.imul(left, m.high(b)) + Math.imul(m.high(a), right)) | 0);
}

function areExact(m: Registers, a: Slot, b: Slot): boolean {
  return Math.abs(m.high(a)) < EXACT_HIGH && Math.abs(m.high(b)) < EXACT_HIGH;
}

function areExactUnsigned(m: Registers, a: Slot, b: Slot): boolean {
  return (m.high(a) | m.high(b)) >>> 0 < EXACT_HIGH;
}

function unsignedBigint(m: Registers, slot: Slot): bigint {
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
function shiftRight(m: Registers, to: Slot, a: Slot, count: number, fill: number): undefined {
  const upper = funnelRight(fill, m.high(a), count & 31);
  if (count & 32) m.setPair(to, upper, fill);
  else m.setPair(to, funnelRight(m.high(a), m.int(a), count & 31), upper);
}

export const LONG_UNARY: Table<UnaryOperator, Unary> = {
  leadingZeros: (to, a) => (m) => setSigned(m, to, m.high(a) ? Math.clz32(m.high(a)) : 32 + Math.clz32(m.int(a))),
  trailingZeros: (to, a) => (m) => setSigned(m, to, m.int(a) ? trailingZeros(m.int(a)) : 32 + trailingZeros(m.high(a))),
  countOnes: (to, a) => (m) => setSigned(m, to, countOnes(m.int(a)) + countOnes(m.high(a))),
  extend8: (to, a) => (m) => setSigned(m, to, (m.int(a) << 24) >> 24),
  extend16: (to, a) => (m) => setSigned(m, to, (m.int(a) << 16) >> 16),
};

export const LONG_BINARY: Readonly<Record<IntegerOperator, Binary>> = {
  add: (to, a, b) => (m) => {
    const low = (m.int(a) + m.int(b)) | 0;
    m.setPair(to, low, sumHigh(m, a, b, low));
  },
  subtract: (to, a, b) => (m) => m.setPair(to, (m.int(a) - m.int(b)) | 0, differenceHigh(m, a, b)),
  multiply: (to, a, b) => (m) => multiply(m, to, a, b),
  divide: (to, a, b) => (m) => {
    if (areExact(m, a, b)) m.setWhole(to, Math.trunc(m.rounded(a) / m.rounded(b)));
    else m.setBigint(to, m.bigint(a) / m.bigint(b));
  },
  divideUnsigned: (to, a, b) => (m) => {
    if (areExactUnsigned(m, a, b)) m.setWhole(to, Math.trunc(m.rounded(a) / m.rounded(b)));
    else m.setBigint(to, unsignedBigint(m, a) / unsignedBigint(m, b));
  },
  remainder: (to, a, b) => (m) => {
    if (areExact(m, a, b)) m.setWhole(to, remainder(m.rounded(a), m.rounded(b)));
    else m.setBigint(to, m.bigint(a) % m.bigint(b));
  },
  remainderUnsigned: (to, a, b) => (m) => {
    if (areExactUnsigned(m, a, b)) m.setWhole(to, remainder(m.rounded(a), m.rounded(b)));
    else m.setBigint(to, unsignedBigint(m, a) % unsignedBigint(m, b));
  },
  and: (to, a, b) => (m) => m.setPair(to, m.int(a) & m.int(b), m.high(a) & m.high(b)),
  or: (to, a, b) => (m) => m.setPair(to, m.int(a) | m.int(b), m.high(a) | m.high(b)),
  xor: (to, a, b) => (m) => m.setPair(to, m.int(a) ^ m.int(b), m.high(a) ^ m.high(b)),
  shiftLeft: (to, a, b) => (m) => {
    const count = m.int(b);
    if (count & 32) m.setPair(to, 0, m.int(a) << count);
    else m.setPair(to, m.int(a) << count, funnelLeft(m.high(a), m.int(a), count & 31));
  },
  shiftRight: (to, a, b) => (m) => shiftRight(m, to, a, m.int(b), m.high(a) >> 31),
  shiftRightUnsigned: (to, a, b) => (m) => shiftRight(m, to, a, m.int(b), 0),
  rotateLeft: (to, a, b) => (m) => {
    const count = m.int(b);
    const low = count & 32 ? m.high(a) : m.int(a);
    const high = count & 32 ? m.int(a) : m.high(a);
    m.setPair(to, funnelLeft(low, high, count & 31), funnelLeft(high, low, count & 31));
  },
};

function productOverflows(m: Registers, a: Slot, b: Slot): boolean {
  if (Math.abs(m.rounded(a) * m.rounded(b)) < SAFE_PRODUCT) return false;
  const product = m.bigint(a) * m.bigint(b);
  return BigInt.asIntN(64, product) !== product;
}

/** On overflow these jump, and leave `to` as it was. */
export const CHECKED: Readonly<Record<CheckedOperator, (to: Slot, a: Slot, b: Slot, overflow: Step) => Action>> = {
  add: (to, a, b, overflow) => (m) => {
    const low = (m.int(a) + m.int(b)) | 0;
    const high = sumHigh(m, a, b, low);
    return ((m.high(a) ^ high) & (m.high(b) ^ high)) < 0 ? overflow : m.setPair(to, low, high);
  },
  subtract: (to, a, b, overflow) => (m) => {
    const low = (m.int(a) - m.int(b)) | 0;
    const high = differenceHigh(m, a, b);
    return ((m.high(a) ^ m.high(b)) & (m.high(a) ^ high)) < 0 ? overflow : m.setPair(to, low, high);
  },
  multiply: (to, a, b, overflow) => (m) => (productOverflows(m, a, b) ? overflow : multiply(m, to, a, b)),
};
