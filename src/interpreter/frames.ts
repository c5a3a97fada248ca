/**
 * A frame begins inside its caller's, where the caller has left the arguments:
 *
 *     | header | parameters | other locals | addresses of stack slots | temporaries ...
 *
 * The header's low word is the number of the call that made the frame. Its high word keeps the stack pointer, in a
 * function that moves it.
 */
import type { Site } from "../ir/nodes.ts";
import { SLOT_WORDS, type Slot } from "./registers.ts";
import type { Step } from "./step.ts";

export const HEADER: Slot = 0;

export function localSlot(index: number): Slot {
  return (index + 1) * SLOT_WORDS;
}

/** The slots of a frame that hold a `ref`. Lists share their tails, so each call can keep its own. */
export interface Roots {
  readonly slot: Slot;
  readonly rest?: Roots;
}

/** Something that can be called: a function of the program, of the runtime or of the host. */
export interface Routine {
  entry: Step;
  /** In words. */
  frameSize: number;
  /** The locals that must be set to zero on entry. */
  cleared: readonly Slot[];
  /** Equal for routines whose types are the same. */
  readonly signature: number;
}

/** A call in the code: all that is needed to come back from it. Its slots are the caller's. */
export interface CallPoint {
  readonly number: number;
  /** Where the callee's frame begins. */
  readonly window: Slot;
  readonly argumentCount: number;
  readonly result: Slot;
  readonly next: Step;
  readonly handler: Step;
  readonly roots: Roots | undefined;
  readonly site: Site | undefined;
  /** The site's descriptor in memory, or zero. */
  readonly siteAddress: number;
  /** For inspection: its site or, for a call that reports a fault, the fault's. */
  readonly position?: Position;
  /** Whether its function has a handler around it. */
  readonly isGuarded?: boolean;
}

/** A place in the user's source, and the function that it is in. */
export interface Position {
  readonly site: Site;
  readonly owner: string;
}
