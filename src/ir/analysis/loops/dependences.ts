/**
 * Whether neighbouring rounds of a counted loop may run in step, each statement for all of them before the next.
 * What the addresses do not show when compiling becomes a condition to test before the loop.
 */

import { binary, compare, conditional, i32, i64 } from "../../build/expressions.ts";
import { integerOf } from "../../fold.ts";
import type { Access, Expression } from "../../nodes.ts";
import { type Location, locate, mayShareObject } from "../aliasing.ts";
import type { Sums } from "../sums.ts";
import { combine, type Induction, resized } from "./induction.ts";

/** The bytes that one load or store goes through. Each expression is a tree that can run before the loop. */
export interface Sweep {
  readonly isWrite: boolean;
  readonly location: Location;
  /** The first address, and what each round adds to it. */
  readonly start: Expression;
  readonly step: Expression;
  /** For an access in an inner loop: what each of its rounds adds, and the most times that it does so. */
  readonly inner?: { readonly step: Expression; readonly steps: Expression };
}

/** `address` may stand for the access's own, as its first value in an inner loop does. */
export function sweepOf(
  access: Access,
  isWrite: boolean,
  induction: Induction,
  sums: Sums,
  address = access.address,
): Sweep | undefined {
  const { start, step } = induction.recurrenceOf(address) ?? {};
  return (
    start && step && { isWrite, location: locate(access, sums), start: combine("add", start, i32(access.offset)), step }
  );
}

/** More tests would cost a short loop more than vectors save. */
const MOST_CONDITIONS = 24;

/** From the lowest byte to just past the highest, in 64 bits, so that neither wraps. */
function extentOf({ start, step, inner, location }: Sweep, total: Expression): [Expression, Expression] {
  let low = resized("i64", start, "unsigned");
  let high = combine("add", low, i64(location.size));
  for (const move of [{ step, steps: combine("add", total, i32(-1)) }, ...(inner ? [inner] : [])]) {
    const distance = combine("multiply", resized("i64", move.step), resized("i64", move.steps, "unsigned"));
    const known = integerOf(move.step);
    const isBack = compare("less", move.step, i32(0));
    if (known === undefined || known < 0n)
      low = combine("add", low, known ? distance : conditional(isBack, distance, i64(0)));
    if (known === undefined || known > 0n)
      high = combine("add", high, known ? distance : conditional(isBack, i64(0), distance));
  }
  return [low, high];
}

/** Whether the two touch no byte in common in `total` rounds. */
export function areApart(a: Sweep, b: Sweep, total: Expression): Expression {
  const [[aLow, aHigh], [bLow, bHigh]] = [extentOf(a, total), extentOf(b, total)];
  return binary("or", compare("lessEqual", aHigh, bLow), compare("lessEqual", bHigh, aLow));
}

/** For two accesses with one step: whether `later` misses what `earlier` touches in the rounds after its own. */
function keepsOrder(earlier: Sweep, later: Sweep, step: number, rounds: number): Expression {
  const [near, far] = step > 0 ? [step, step * (rounds - 1)] : [step * (rounds - 1), step];
  const [least, most] = [near - later.location.size + 1, far + earlier.location.size - 1];
  if (earlier.location.terms === later.location.terms) {
    const distance = later.location.offset - earlier.location.offset;
    return i32(Number(distance < least || distance > most));
  }
  const distance = combine("subtract", later.start, earlier.start);
  return compare("greaterUnsigned", combine("subtract", distance, i32(least)), i32(most - least));
}

/** Whether both go through the same bytes, and no two of so many rounds share any. */
function arePrivate(a: Sweep, b: Sweep, step: number, rounds: number): Expression {
  const [first, second] = [a, b].map(({ inner }) => inner?.step ?? i32(0));
  if (Math.max(a.location.size, b.location.size) > Math.abs(step)) return i32(0);
  const span = Math.abs(step) * rounds;
  const isWide = compare("greaterUnsigned", combine("add", first, i32(span - 1)), i32(2 * (span - 1)));
  const conditions = [
    compare("equal", a.start, b.start),
    compare("equal", first, second),
    binary("or", compare("equal", first, i32(0)), isWide),
  ];
  return conditions.reduce((all, next) => binary("and", all, next));
}

function conditionFor(earlier: Sweep, later: Sweep, rounds: number, total: Expression): Expression {
  const step = Number(integerOf(earlier.step) ?? NaN);
  const isInStep = step !== 0 && Math.abs(step) * rounds < 2 ** 30 && step === Number(integerOf(later.step));
  if (!isInStep) return areApart(earlier, later, total);
  if (!earlier.inner && !later.inner) return keepsOrder(earlier, later, step, rounds);
  return binary("or", arePrivate(earlier, later, step, rounds), areApart(earlier, later, total));
}

/**
 * The conditions on which `total` rounds may run `rounds` at a time, unless they never may. `sweeps` are in the order
 * of the text. A store that no inner loop repeats is taken to write its lanes in the order of their rounds.
 */
export function independence(sweeps: readonly Sweep[], rounds: number, total: Expression): Expression[] | undefined {
  const conditions: Expression[] = [];
  for (const [place, later] of sweeps.entries()) {
    for (const earlier of sweeps.slice(0, later.inner ? place + 1 : place)) {
      if (!(earlier.isWrite || later.isWrite) || !mayShareObject(earlier.location, later.location)) continue;
      const condition = conditionFor(earlier, later, rounds, total);
      if (integerOf(condition) === 0n || conditions.length === MOST_CONDITIONS) return undefined;
      if (integerOf(condition) !== 1n) conditions.push(condition);
    }
  }
  return conditions;
}
