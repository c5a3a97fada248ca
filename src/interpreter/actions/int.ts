/** Operations on `i32` and `ref`. A slot keeps the low 32 bits of what it is given, truncated towards zero. */
import type { IntegerOperator, UnaryOperator } from "../../ir/nodes.ts";
import type { Binary, Table, Unary } from "./shapes.ts";

export function trailingZeros(word: number): number {
  return word === 0 ? 32 : 31 - Math.clz32(word & -word);
}

export function countOnes(word: number): number {
  let count = 0;
  for (let rest = word; rest !== 0; rest &= rest - 1) count++;
  return count;
}

export const INT_UNARY: Table<UnaryOperator, Unary> = {
  leadingZeros: (to, a, next) => (m) => m.setInt(to, Math.clz32(m.int(a))).go(next),
  trailingZeros: (to, a, next) => (m) => m.setInt(to, trailingZeros(m.int(a))).go(next),
  countOnes: (to, a, next) => (m) => m.setInt(to, countOnes(m.int(a))).go(next),
  extend8: (to, a, next) => (m) => m.setInt(to, (m.int(a) << 24) >> 24).go(next),
  extend16: (to, a, next) => (m) => m.setInt(to, (m.int(a) << 16) >> 16).go(next),
};

export const INT_BINARY: Readonly<Record<IntegerOperator, Binary>> = {
  add: (to, a, b, next) => (m) => m.setInt(to, (m.int(a) + m.int(b)) | 0).go(next),
  subtract: (to, a, b, next) => (m) => m.setInt(to, (m.int(a) - m.int(b)) | 0).go(next),
  multiply: (to, a, b, next) => (m) => m.setInt(to, Math.imul(m.int(a), m.int(b))).go(next),
  divide: (to, a, b, next) => (m) => m.setInt(to, (m.int(a) / m.int(b)) | 0).go(next),
  divideUnsigned: (to, a, b, next) => (m) => m.setInt(to, (m.unsigned(a) / m.unsigned(b)) | 0).go(next),
  remainder: (to, a, b, next) => (m) => m.setInt(to, (m.int(a) % m.int(b)) | 0).go(next),
  remainderUnsigned: (to, a, b, next) => (m) => m.setInt(to, (m.unsigned(a) % m.unsigned(b)) | 0).go(next),
  and: (to, a, b, next) => (m) => m.setInt(to, m.int(a) & m.int(b)).go(next),
  or: (to, a, b, next) => (m) => m.setInt(to, m.int(a) | m.int(b)).go(next),
  xor: (to, a, b, next) => (m) => m.setInt(to, m.int(a) ^ m.int(b)).go(next),
  shiftLeft: (to, a, b, next) => (m) => m.setInt(to, m.int(a) << m.int(b)).go(next),
  shiftRight: (to, a, b, next) => (m) => m.setInt(to, m.int(a) >> m.int(b)).go(next),
  shiftRightUnsigned: (to, a, b, next) => (m) => m.setInt(to, (m.int(a) >>> m.int(b)) | 0).go(next),
  rotateLeft: (to, a, b, next) => (m) => m.setInt(to, (m.int(a) << m.int(b)) | (m.int(a) >>> (32 - m.int(b)))).go(next),
};
