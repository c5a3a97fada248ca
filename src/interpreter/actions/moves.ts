/** Copies between slots. Front ends hold many values in temporaries, so two copies in a row share a step. */
import type { Slot } from "../registers.ts";
import type { Step } from "../step.ts";

export interface Move {
  readonly to: Slot;
  readonly from: Slot;
  readonly next: Step;
}

export function moveOne({ to, from, next }: Move): Step {
  return (m) => m.move(to, from).go(next);
}

export function moveTwo({ to, from }: Move, { to: secondTo, from: secondFrom, next }: Move): Step {
  return (m) => m.move(to, from).move(secondTo, secondFrom).go(next);
}
