/**
 * A BOL value is a pair of an `i64` and a `ref`, of which at least one is zero: an integer has a null object, and an
 * object has the number 0. So no integer allocates, and two values are equal when both halves are. Wherever inference
 * shows that a half is always zero, that half is not stored, passed or tested.
 */
import { i64, type Local, zero } from "../../../ir/build/expressions.ts";
import { setLocal } from "../../../ir/build/statements.ts";
import type { Expression, Statement } from "../../../ir/nodes.ts";
import type { Possibilities } from "../analysis/cells.ts";

export type Half = "object" | "number";

export const HALF_TYPES = { object: "ref", number: "i64" } as const;
export const BOTH_HALVES: readonly Half[] = ["object", "number"];

/** Each half is a constant, a local or arithmetic on those, so it may be evaluated again, later, or never. */
export type Pair = Readonly<Record<Half, Expression>>;

/** The locals that hold a value. A half with none is zero. */
export type Holder = Readonly<Partial<Record<Half, Local>>>;

export const ZERO: Pair = { object: zero("ref"), number: i64(0) };

export function integer(number: Expression): Pair {
  return { ...ZERO, number };
}

/** The halves that may differ from zero. */
export function halvesOf({ classes, hasNumber }: Possibilities): Half[] {
  return BOTH_HALVES.filter((half) => (half === "object" ? classes.size > 0 : hasNumber));
}

export function newHolder(halves: readonly Half[], newLocal: (type: "ref" | "i64") => Local): Holder {
  return Object.fromEntries(halves.map((half) => [half, newLocal(HALF_TYPES[half])]));
}

/** What a holder holds, given that only `halves` may differ from zero. */
export function read(holder: Holder, halves: readonly Half[] = BOTH_HALVES): Pair {
  const get = (half: Half): Expression => (halves.includes(half) && holder[half]) || ZERO[half];
  return { object: get("object"), number: get("number") };
}

export function assign(holder: Holder, value: Pair): Statement[] {
  return BOTH_HALVES.flatMap((half) => (holder[half] ? [setLocal(holder[half], value[half])] : []));
}
