/**
 * Each operator has a closure of its own, written out: one that took the operation as a function would make a second
 * indirect call, and those calls are most of an interpreter's time. In these files `m` is the machine.
 */
import type { Slot } from "../registers.ts";
import type { Step } from "../step.ts";

export type Unary = (to: Slot, a: Slot, next: Step) => Step;
export type Binary = (to: Slot, a: Slot, b: Slot, next: Step) => Step;
export type Comparison = (a: Slot, b: Slot, yes: Step, no: Step) => Step;

/** Operations by operator. The verifier sees to it that a type is given only the operators that it has. */
export type Table<Operator extends string, Operation> = Readonly<Partial<Record<Operator, Operation>>>;
