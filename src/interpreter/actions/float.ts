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
  negate: (to, a, next) => (m) => m.setPair(to, m.int(a), m.high(a) ^ SIGN).go(next),
  absolute: (to, a, next) => (m) => m.setPair(to, m.int(a), m.high(a) & ~SIGN).go(next),
  squareRoot: (to, a, next) => (m) => m.setDouble(to, Math.sqrt(m.double(a))).go(next),
  floor: (to, a, next) => (m) => m.setDouble(to, Math.floor(m.double(a))).go(next),
  ceiling: (to, a, next) => (m) => m.setDouble(to, Math.ceil(m.double(a))).go(next),
  truncate: (to, a, next) => (m) => m.setDouble(to, Math.trunc(m.double(a))).go(next),
  nearest: (to, a, next) => (m) => m.setDouble(to, nearest(m.double(a))).go(next),
};

export const DOUBLE_BINARY: Readonly<Record<FloatOperator, Binary>> = {
  add: (to, a, b, next) => (m) => m.setDouble(to, m.double(a) + m.double(b)).go(next),
  subtract: (to, a, b, next) => (m) => m.setDouble(to, m.double(a) - m.double(b)).go(next),
  multiply: (to, a, b, next) => (m) => m.setDouble(to, m.double(a) * m.double(b)).go(next),
  divide: (to, a, b, next) => (m) => m.setDouble(to, m.double(a) / m.double(b)).go(next),
  minimum: (to, a, b, next) => (m) => m.setDouble(to, Math.min(m.double(a), m.double(b))).go(next),
  maximum: (to, a, b, next) => (m) => m.setDouble(to, Math.max(m.double(a), m.double(b))).go(next),
  copySign: (to, a, b, next) => (m) => m.setPair(to, m.int(a), (m.high(a) & ~SIGN) | (m.high(b) & SIGN)).go(next),
};

export const FLOAT_UNARY: Table<UnaryOperator, Unary> = {
  negate: (to, a, next) => (m) => m.setInt(to, m.int(a) ^ SIGN).go(next),
  absolute: (to, a, next) => (m) => m.setInt(to, m.int(a) & ~SIGN).go(next),
  squareRoot: (to, a, next) => (m) => m.setFloat(to, Math.sqrt(m.float(a))).go(next),
  floor: (to, a, next) => (m) => m.setFloat(to, Math.floor(m.float(a))).go(next),
  ceiling: (to, a, next) => (m) => m.setFloat(to, Math.ceil(m.float(a))).go(next),
  truncate: (to, a, next) => (m) => m.setFloat(to, Math.trunc(m.float(a))).go(next),
  nearest: (to, a, next) => (m) => m.setFloat(to, nearest(m.float(a))).go(next),
};

export const FLOAT_BINARY: Readonly<Record<FloatOperator, Binary>> = {
  add: (to, a, b, next) => (m) => m.setFloat(to, m.float(a) + m.float(b)).go(next),
  subtract: (to, a, b, next) => (m) => m.setFloat(to, m.float(a) - m.float(b)).go(next),
  multiply: (to, a, b, next) => (m) => m.setFloat(to, m.float(a) * m.float(b)).go(next),
  divide: (to, a, b, next) => (m) => m.setFloat(to, m.float(a) / m.float(b)).go(next),
  minimum: (to, a, b, next) => (m) => m.setFloat(to, Math.min(m.float(a), m.float(b))).go(next),
  maximum: (to, a, b, next) => (m) => m.setFloat(to, Math.max(m.float(a), m.float(b))).go(next),
  copySign: (to, a, b, next) => (m) => m.setInt(to, (m.int(a) & ~SIGN) | (m.int(b) & SIGN)).go(next),
};
