/** The functions that the compiler itself supplies, for the standard library to be written with. */
import {
  DOUBLE,
  FLOAT,
  type FunctionType,
  functionOf,
  INT,
  pointerTo,
  SIZE,
  UNSIGNED,
  UNSIGNED_LONG,
  VOID,
  VOID_POINTER,
} from "../types.ts";

export const BUILTIN_PREFIX = "__builtin_";

const READABLE = pointerTo({ ...VOID, isConst: true });
const REAL_FUNCTION = functionOf(DOUBLE, [DOUBLE]);
const BIT_COUNT = functionOf(INT, [UNSIGNED]);
const LONG_BIT_COUNT = functionOf(INT, [UNSIGNED_LONG]);

export const BUILTINS = {
  sqrt: REAL_FUNCTION,
  fabs: REAL_FUNCTION,
  floor: REAL_FUNCTION,
  ceil: REAL_FUNCTION,
  trunc: REAL_FUNCTION,
  nearest: REAL_FUNCTION,
  copysign: functionOf(DOUBLE, [DOUBLE, DOUBLE]),
  inf: functionOf(DOUBLE, []),
  nan: functionOf(DOUBLE, []),
  clz: BIT_COUNT,
  ctz: BIT_COUNT,
  popcount: BIT_COUNT,
  clzll: LONG_BIT_COUNT,
  ctzll: LONG_BIT_COUNT,
  popcountll: LONG_BIT_COUNT,
  double_bits: functionOf(UNSIGNED_LONG, [DOUBLE]),
  bits_double: functionOf(DOUBLE, [UNSIGNED_LONG]),
  float_bits: functionOf(UNSIGNED, [FLOAT]),
  bits_float: functionOf(FLOAT, [UNSIGNED]),
  copy: functionOf(VOID, [VOID_POINTER, READABLE, SIZE]),
  fill: functionOf(VOID, [VOID_POINTER, INT, SIZE]),
  unreachable: functionOf(VOID, []),
  setjmp: functionOf(INT, [pointerTo(INT)]),
  longjmp: functionOf(VOID, [pointerTo(INT), INT]),
  /** The address of the first variadic argument. */
  va_start: functionOf(VOID_POINTER, []),
  /** A run-time error: its code and its English and Portuguese texts, then the values that `{0}` to `{3}` show. */
  fail: { ...functionOf(VOID, [READABLE, READABLE, READABLE]), variadic: true },
} as const satisfies Record<string, FunctionType>;

/** These take values of any type, for the standard classes. runtime/lib/ita says what each does. */
export const GENERIC_BUILTINS = { new_block: 3, same: 2, hash: 1, snapshot: 1 } as const;

export type GenericBuiltinName = keyof typeof GENERIC_BUILTINS;
export type BuiltinName = keyof typeof BUILTINS | GenericBuiltinName;

/** Each variadic argument takes a whole number of slots of this size. */
export const VARIADIC_SLOT = 8;

export function isBuiltinName(name: string): name is keyof typeof BUILTINS {
  return Object.hasOwn(BUILTINS, name);
}

export function isGenericBuiltin(name: string): name is GenericBuiltinName {
  return Object.hasOwn(GENERIC_BUILTINS, name);
}
