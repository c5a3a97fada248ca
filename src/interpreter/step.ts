/**
 * Interpreted code is a graph of steps. Each is a closure that does one operation on slots, so values are never boxed.
 *
 * A step calls the next one itself, which is much faster than going back to the machine's loop each time. JavaScript
 * has no tail calls, so such a chain must end: at a call, a return or a loop's end, the step gives its successor back
 * instead. The program's depth of recursion therefore owes nothing to JavaScript's stack.
 */
import type { Machine } from "./machine.ts";

/** Gives the step at which the machine's loop must go on, or nothing to stop it. */
export type Step = (machine: Machine) => Step | undefined;

export const HALT: Step = () => undefined;

/** Ends a chain, and starts the next at `next`. */
export function unchained(next: Step): Step {
  return () => next;
}

/** Ties a loop: `build` is given a step that leads back to the first of those that it builds. */
export function cycle(build: (again: Step) => Step): Step {
  const first: Step = build(() => first);
  return first;
}
