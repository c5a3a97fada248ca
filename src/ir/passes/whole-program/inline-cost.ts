/** Decides which calls are worth inlining: the time that a call would save, against the code that it would add. */
import { type CallSite, findCallSites } from "../../analysis/frequency.ts";
import { findRepeated } from "../../analysis/repetition.ts";
import { fullSizeOf, hasLoop, sizeOf } from "../../analysis/size.ts";
import { callOf } from "../../flat.ts";
import type { FunctionDefinition } from "../../module.ts";
import type { Call } from "../../nodes.ts";
import { walkStatements } from "../../walk.ts";
import type { Context } from "../context.ts";
import { residueOf } from "./residue.ts";

/** The largest callees that are inlined, by `sizeOf` of what their arguments leave of them. */
const LIMITS = { tiny: 6, small: 30, inLoop: 120, calledOnce: 600 } as const;
/** A function stops taking in all but tiny callees at this size: engines allocate registers badly in huge ones. */
const LARGEST_CALLER = 4000;
const LARGEST_INLINED_FRAME = 256;
/** The instructions that a call takes to run, besides one for each argument. */
const CALL_TIME = 8;
/**
 * A program of this size may grow by one instruction to save running one. One of half the size may grow by four: it
 * builds quickly anyway, and any one of its calls is more likely to be where the time goes.
 */
const LARGE_PROGRAM = 24_000;
const LEAST_ALLOWANCE = 1.5;
/** Nothing shows which arms of an interpreter's loop are the busy ones, so each gets its smallest helpers inlined. */
const LEAST_FREQUENCY_IN_LOOP = 2;
/** How much more a call counts if its callee was declared `inline`. */
const SUGGESTED_WEIGHT = 4;
/** About how much larger a checked run makes a function. Once it is inlined, many of its checks are proved needless. */
const CHECKED_SWELLING = 3;

/** A function that may be inlined, with what the decision needs to know of it. */
export interface Candidate {
  readonly definition: FunctionDefinition;
  readonly size: number;
  readonly fullSize: number;
  readonly loops: boolean;
  /** How many calls it makes itself, each time that it runs. */
  readonly calls: number;
}

export function candidateOf(definition: FunctionDefinition): Candidate {
  const { body } = definition;
  const calls = [...findCallSites(body).values()].reduce((sum, { frequency }) => sum + frequency, 0);
  return { definition, size: sizeOf(body), fullSize: fullSizeOf(body), loops: hasLoop(body), calls };
}

function canInline({ inline, slots }: FunctionDefinition): boolean {
  return inline !== "never" && slots.reduce((sum, slot) => sum + slot.size, 0) <= LARGEST_INLINED_FRAME;
}

/** Whether a call may be replaced by more than a few instructions. */
export function hasRoom({ frequency }: CallSite, callerSize: number): boolean {
  return frequency > 0 && callerSize <= LARGEST_CALLER;
}

export class InliningCosts {
  readonly #callCounts = new Map<string, number>();
  readonly #repeated: ReadonlySet<string>;
  /** How many instructions the program may grow by, for each that it no longer runs. */
  readonly #allowance: number;

  constructor(private readonly context: Context) {
    this.#repeated = findRepeated(context.program, context.effects);
    let size = 1;
    for (const { body } of context.program.functions.values()) {
      size += fullSizeOf(body);
      walkStatements(body, (statement) => {
        const callee = callOf(statement)?.callee;
        if (callee?.kind === "direct") this.#callCounts.set(callee.name, (this.#callCounts.get(callee.name) ?? 0) + 1);
      });
    }
    this.#allowance = Math.max((LARGE_PROGRAM / size) ** 2, LEAST_ALLOWANCE);
  }

  /** Whether one call is all that uses a function. */
  isCalledOnce(name: string): boolean {
    return this.#callCounts.get(name) === 1 && !this.context.effects.graph.escaping.has(name);
  }

  /**
   * Whether a function had best move into its only caller. One that is running is never swapped for its optimised
   * code, so long loops do better on their own.
   */
  shouldMove({ definition, size, loops }: Candidate): boolean {
    return this.isCalledOnce(definition.name) && canInline(definition) && !loops && size <= LIMITS.calledOnce;
  }

  isWorthInlining(callee: Candidate, call: Call, site: CallSite, caller: string, callerSize: number): boolean {
    const { definition } = callee;
    const { level, effects, program } = this.context;
    if (!canInline(definition)) return false;
    if (definition.inline === "always" && callerSize <= 4 * LARGEST_CALLER) return true;
    if (hasRoom(site, callerSize) && this.shouldMove(callee)) return true;
    if (callee.size > LIMITS.calledOnce) return false;

    const residue = residueOf(definition, call.arguments, program);
    const isWhole = residue === definition.body;
    const [size, fullSize] = isWhole ? [callee.size, callee.fullSize] : [sizeOf(residue), fullSizeOf(residue)];
    const callsItself = effects.graph.callees(definition.name).has(definition.name);
    const mayGrow = hasRoom(site, callerSize) && !callsItself && level !== "s" && level !== 1;
    const loops = isWhole ? callee.loops : hasLoop(residue);
    const swelling = program.checked === undefined ? 1 : CHECKED_SWELLING;
    if (size > (mayGrow ? swelling * this.#limit(definition, call, site, caller, loops) : LIMITS.tiny)) return false;
    if (this.isCalledOnce(definition.name)) return true;

    const growth = fullSize - fullSizeOf([{ kind: "evaluate", value: call }]) - call.arguments.length;
    const saved = CALL_TIME + call.arguments.length + Math.min(callee.size - size, CALL_TIME);
    // A call matters little beside those that the callee goes on to make, unless the programmer knows better.
    const weight = definition.inline === "suggested" ? SUGGESTED_WEIGHT : 1 / (1 + callee.calls);
    const frequency = mayGrow && site.isInLoop ? Math.max(site.frequency, LEAST_FREQUENCY_IN_LOOP) : site.frequency;
    return growth <= this.#allowance * frequency * saved * weight;
  }

  #limit({ inline }: FunctionDefinition, call: Call, { isInLoop }: CallSite, caller: string, loops: boolean): number {
    if (call.arguments.some(({ kind }) => kind === "functionAddress")) return LIMITS.inLoop;
    if (isInLoop || (inline === "suggested" && this.#repeated.has(caller)))
      return loops ? LIMITS.inLoop / 2 : LIMITS.inLoop;
    if (loops || !this.#repeated.has(caller)) return LIMITS.tiny;
    return this.context.effects.isRecursive(caller) ? 2 * LIMITS.small : LIMITS.small;
  }
}
