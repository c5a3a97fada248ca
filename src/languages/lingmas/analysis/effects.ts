/**
 * What code does to the arrays in a variable. Each array that a variable holds directly, as itself or as a field,
 * is one of its slots, and sets of slots are bit masks.
 */
import type { Expression, Variable } from "../check/tree.ts";
import { arraysIn, LARGEST_UNBOXED, type Representations } from "./representations.ts";

export type Slots = number;

/** Stands for a reference parameter's scalars, which may lie inside an array of its caller's. */
export const OWN_CELL: Slots = 1 << LARGEST_UNBOXED;

export interface Effect {
  /** Looked at or changed, in any way. */
  readonly used: Slots;
  /** Assigned, as a whole or in part. */
  readonly written: Slots;
  /** An array at any depth is assigned, or is given to another owner. */
  readonly invalidated: Slots;
  /** The slot's own array is assigned, or is given to another owner. */
  readonly replaced: Slots;
}

export const NO_EFFECT: Effect = { used: 0, written: 0, invalidated: 0, replaced: 0 };

export function combine(a: Effect, b: Effect): Effect {
  return {
    used: a.used | b.used,
    written: a.written | b.written,
    invalidated: a.invalidated | b.invalidated,
    replaced: a.replaced | b.replaced,
  };
}

/** The part of a variable that a place is in. */
export interface AccessPath {
  readonly variable: Variable;
  /** The slots that the place covers or, at a depth above 0, the one that it is inside. */
  readonly slots: Slots;
  readonly firstSlot: number;
  /** How many arrays lie between the variable and the place. */
  readonly depth: number;
}

export function allSlots(count: number): Slots {
  return (1 << count) - 1;
}

export function accessPathOf(representations: Representations, place: Expression): AccessPath | undefined {
  const { root, steps } = representations.route(place);
  if (root.kind !== "variable") return undefined;
  let [firstSlot, depth] = [0, 0];
  for (const step of steps) {
    if (step.kind === "element") {
      depth++;
    } else if (depth === 0) {
      firstSlot += step.struct.fields
        .slice(0, step.index)
        .flatMap(({ representation }) => arraysIn(representation)).length;
    }
  }
  const count = depth > 0 ? 1 : arraysIn(representations.of(place.type)).length;
  return { variable: root.variable, slots: allSlots(count) << firstSlot, firstSlot, depth };
}

/** An effect on the value at a place, as an effect on the variable around it. */
export function widen(effect: Effect, { slots, firstSlot, depth }: AccessPath): Effect {
  const move = (inner: Slots): Slots => {
    if (depth > 0) return inner === 0 ? 0 : slots;
    return ((inner & ~OWN_CELL) << firstSlot) | (inner & OWN_CELL);
  };
  return {
    used: depth > 0 ? slots : move(effect.used),
    written: move(effect.written),
    invalidated: move(effect.invalidated),
    replaced: depth > 0 ? 0 : move(effect.replaced),
  };
}

/** What a routine does to its parameters and to globals, with all that it calls. */
export type Summary = ReadonlyMap<Variable, Effect>;

/** A value parameter that is changed or handed on is owned by the callee. Any other is only lent to it. */
export function ownsParameter(summary: Summary | undefined, parameter: Variable): boolean {
  const { written, replaced } = summary?.get(parameter) ?? NO_EFFECT;
  return ((written | replaced) & ~OWN_CELL) !== 0;
}
