/**
 * Interpreted code is a graph of steps. Each is a closure that does one operation on slots, so values are never boxed,
 * and a call merely moves on to the callee's first step, so the depth of recursion owes nothing to JavaScript's stack.
 */
import type { Machine } from "./machine.ts";

/** Gives the step to jump to, or nothing to go on to the next. */
export type Action = (machine: Machine) => Step | undefined;

export interface Step {
  run: Action;
  next: Step;
}

const doNothing: Action = () => undefined;

/** Where the machine stops, and what follows a step that always jumps. */
export const HALT: Step = { run: doNothing, next: null as never };

export function step(run: Action, next: Step = HALT): Step {
  return { run, next };
}

/** Ties a loop: `build` is given the first step of what it is about to build. */
export function cycle(build: (start: Step) => Step): Step {
  const start = step(doNothing);
  const first = build(start);
  // Becoming a copy of the first step saves a jump each round, unless that is itself a loop waiting to be tied.
  return Object.assign(start, first.run === doNothing ? { next: first } : first);
}
