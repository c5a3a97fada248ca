/** Operations on `f32` and `f64`. Done on doubles and rounded once more, those of `f32` give the same result. */
import type { FloatOperator, UnaryOperator } from "../../ir/nodes.ts";
import type { Binary, Table, Unary } from "./shapes.ts";

const SIGN = 1 << 31;

/** Halves go to the even neighbour, where `Math.round` sends them up. */
function nearest(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

export const DOUBLE_UNARY: Table<UnaryOperator, Unary> = {
  negate: (to, a) => (m) => m.setPair(to, m.int(a), m.high(a) ^ SIGN),
  absolute: (to, a) => (m) => m.setPair(to, m.int(a), m.high(a) & ~SIGN),
  squareRoot: (to, a) => (m) => m.setDouble(to, Math.sqrt(m.double(a))),
  floor: (to, a) => (m) => m.setDouble(to, Math.floor(m.double(a))),
  ceiling: (to, a) => (m) => m.setDouble(to, Math.ceil(m.double(a))),
  truncate: (to, a) => (m) => m.setDouble(to, Math.trunc(m.double(a))),
  nearest: (to, a) => (m) => m.setDouble(to, nearest(m.double(a))),
};

export const DOUBLE_BINARY: Readonly<Record<FloatOperator, Binary>> = {
  add: (to, a, b) => (m) => m.setDouble(to, m.double(a) + m.double(b)),
  subtract: (to, a, b) => (m) => m.setDouble(to, m.double(a) - m.double(b)),
  multiply: (to, a, b) => (m) => m.setDouble(to, m.double(a) * m.double(b)),
  divide: (to, a, b) => (m) => m.setDouble(to, m.double(a) / m.double(b)),
  minimum: (to, a, b) => (m) => m.setDouble(to, Math.min(m.double(a), m.double(b))),
  maximum: (to, a, b) => (m) => m.setDouble(to, Math.max(m.double(a), m.double(b))),
  copySign: (to, a, b) => (m) => m.setPair(to, m.int(a), (m.high(a) & ~SIGN) | (m.high(b) & SIGN)),
};

export const FLOAT_UNARY: Table<UnaryOperator, Unary> = {
  negate: (to, a) => (m) => m.setInt(to, m.int(a) ^ SIGN),
  absolute: (to, a) => (m) => m.setInt(to, m.int(a) & ~SIGN),
  squareRoot: (to, a) => (m) => m.setFloat(to, Math.sqrt(m.float(a))),
  floor: (to, a) => (m) => m.setFloat(to, Math.floor(m.float(a))),
  ceiling: (to, a) => (m) => m.setFloat(to, Math.ceil(m.float(a))),
  truncate: (to, a) => (m) => m.setFloat(to, Math.trunc(m.float(a))),
  nearest: (to, a) => (m) => m.setFloat(to, nearest(m.float(a))),
};

export const FLOAT_BINARY: Readonly<Record<FloatOperator, Binary>> = {
  add: (to, a, b) => (m) => m.setFloat(to, m.float(a) + m.float(b)),
  subtract: (to, a, b) => (m) => m.setFloat(to, m.float(a) - m.float(b)),
  multiply: (to, a, b) => (m) => m.setFloat(to, m.float(a) * m.float(b)),
  divide: (to, a, b) => (m) => m.setFloat(to, m.float(a) / m.float(b)),
  minimum: (to, a, b) => (m) => m.setFloat(to, Math.min(m.float(a), m.float(b))),
  maximum: (to, a, b) => (m) => m.setFloat(to, Math.max(m.float(a), m.float(b))),
  copySign: (to, a, b) => (m) => m.setInt(to, (m.int(a) & ~SIGN) | (m.int(b) & SIGN)),
};
