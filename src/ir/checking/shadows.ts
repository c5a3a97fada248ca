/**
 * Every value travels with a shadow of its own width, which says that it was never set or, for a pointer, which
 * record holds its bounds. Copying a value copies its shadow. runtime/shadow.wat has the encoding.
 */
import { compare, constant, convert, i32, i64, load, multiply, sizeOfStorage, zero } from "../build/expressions.ts";
import { store } from "../build/statements.ts";
import type { CheckedLayout } from "../module.ts";
import type { Access, Expression, ResultType, Statement, Storage } from "../nodes.ts";
import { widthOf } from "../operators.ts";
import { LEAST_UNSET } from "../runtime/constants.ts";

/** Neither expression has effects, so each may be evaluated late, or never, until something changes what it reads. */
export interface Shadowed {
  readonly value: Expression;
  readonly shadow: Expression;
  /** Whether the value is known to have been set. */
  readonly isSet: boolean;
}

const UNSET_REPORT = "__report_unset";
const STORAGES: Readonly<Record<number, Storage>> = { 1: "u8", 2: "u16", 4: "i32", 8: "i64" };
/** A narrow shadow times this fills a word. */
const SPREADS: Readonly<Record<number, number | undefined>> = { 1: 0x01010101, 2: 0x00010001 };

export function shadowTypeOf(type: ResultType): "i32" | "i64" {
  return widthOf(type) === 64 ? "i64" : "i32";
}

/** A value that is set, and points into nothing known. */
export function plain(value: Expression): Shadowed {
  return { value, shadow: zero(shadowTypeOf(value.type)), isSet: true };
}

export function isZero(shadow: Expression): boolean {
  return shadow.kind === "constant" && Number(shadow.value) === 0;
}

/** The shadow with `byte` in all of its bytes. */
export function filledWith(byte: number, type: ResultType): Expression {
  return constant(shadowTypeOf(type), BigInt(byte) * 0x0101010101010101n);
}

/** The shadow for a conversion to `type`. A pointer keeps its tag on the way through a `long`. */
export function resized(shadow: Expression, type: ResultType): Expression {
  const wanted = shadowTypeOf(type);
  if (shadow.type === wanted) return shadow;
  if (isZero(shadow)) return zero(wanted);
  return wanted === "i32" ? convert("i32", shadow) : multiply(convert("i64", shadow, "unsigned"), i64(0x100000001n));
}

/** Whether the shadow is that of an unset value, which its highest byte tells. */
export function isUnset(shadow: Expression): Expression {
  const narrow = shadow.kind === "binary" && shadow.operator === "multiply" ? shadow.left : undefined;
  const width = narrow?.kind === "load" ? 8 * sizeOfStorage(narrow.storage) : widthOf(shadow.type);
  const least = constant(shadowTypeOf(shadow.type), BigInt(LEAST_UNSET) << BigInt(width - 8));
  return compare("greaterEqualUnsigned", narrow?.kind === "load" ? narrow : shadow, least);
}

/** The shadow, if the statement does nothing but end the program when that is unset. */
export function shadowTestedBy(node: Statement): Expression | undefined {
  const [first] = node.kind === "if" && node.whenFalse.length === 0 ? node.whenTrue : [];
  const callee = first?.kind === "evaluate" && first.value.kind === "call" ? first.value.callee : undefined;
  const isTest = callee?.kind === "direct" && callee.name === UNSET_REPORT;
  return isTest && node.kind === "if" && node.condition.kind === "compare" ? node.condition.left : undefined;
}

/** The shadows of two regions overlap no more than they do. */
export function shadowRegion(region: string | undefined): string | undefined {
  return region === undefined ? undefined : `shadow.${region}`;
}

export function loadShadow({ storage, address, offset, region }: Access, { shadowOffset }: CheckedLayout): Expression {
  const size = sizeOfStorage(storage);
  const loaded = load(STORAGES[size], address, offset + shadowOffset, shadowRegion(region));
  const spread = SPREADS[size];
  return spread === undefined ? loaded : multiply(loaded, i32(spread));
}

export function storeShadow(access: Access, shadow: Expression, { shadowOffset }: CheckedLayout): Statement {
  const { storage, address, offset, region } = access;
  return store(STORAGES[sizeOfStorage(storage)], address, offset + shadowOffset, shadow, shadowRegion(region));
}
