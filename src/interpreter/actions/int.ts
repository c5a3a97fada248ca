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
  leadingZeros: (to, a) => (m) => m.setInt(to, Math.clz32(m.int(a))),
  trailingZeros: (to, a) => (m) => m.setInt(to, trailingZeros(m.int(a))),
  countOnes: (to, a) => (m) => m.setInt(to, countOnes(m.int(a))),
  extend8: (to, a) => (m) => m.setInt(to, (m.int(a) << 24) >> 24),
  extend16: (to, a) => (m) => m.setInt(to, (m.int(a) << 16) >> 16),
};

export const INT_BINARY: Readonly<Record<IntegerOperator, Binary>> = {
  add: (to, a, b) => (m) => m.setInt(to, (m.int(a) + m.int(b)) | 0),
  subtract: (to, a, b) => (m) => m.setInt(to, (m.int(a) - m.int(b)) | 0),
  multiply: (to, a, b) => (m) => m.setInt(to, Math.imul(m.int(a), m.int(b))),
  divide: (to, a, b) => (m) => m.setInt(to, (m.int(a) / m.int(b)) | 0),
  divideUnsigned: (to, a, b) => (m) => m.setInt(to, (m.unsigned(a) / m.unsigned(b)) | 0),
  remainder: (to, a, b) => (m) => m.setInt(to, (m.int(a) % m.int(b)) | 0),
  remainderUnsigned: (to, a, b) => (m) => m.setInt(to, (m.unsigned(a) % m.unsigned(b)) | 0),
  and: (to, a, b) => (m) => m.setInt(to, m.int(a) & m.int(b)),
  or: (to, a, b) => (m) => m.setInt(to, m.int(a) | m.int(b)),
  xor: (to, a, b) => (m) => m.setInt(to, m.int(a) ^ m.int(b)),
  shiftLeft: (to, a, b) => (m) => m.setInt(to, m.int(a) << m.int(b)),
  shiftRight: (to, a, b) => (m) => m.setInt(to, m.int(a) >> m.int(b)),
  shiftRightUnsigned: (to, a, b) => (m) => m.setInt(to, (m.int(a) >>> m.int(b)) | 0),
  rotateLeft: (to, a, b) => (m) => m.setInt(to, (m.int(a) << m.int(b)) | (m.int(a) >>> (32 - m.int(b)))),
};
