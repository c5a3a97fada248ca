import type { FunctionDefinition } from "../../ir/module.ts";
import type { Label, ResultType, Site } from "../../ir/nodes.ts";
import { popStackFrame } from "../actions/calls.ts";
import type { LoopTest } from "../actions/loops.ts";
import type { Move } from "../actions/moves.ts";
import { localSlot, type Position, type Roots } from "../frames.ts";
import type { Loader } from "../loader.ts";
import { SLOT_WORDS, type Slot } from "../registers.ts";
import { type Step, unchained } from "../step.ts";
import type { StepPoint } from "../stepper.ts";
import { ChangeAnalysis } from "./analysis.ts";

const CHAIN_LENGTH = 256;

/** The state of one function's translation. */
export class Context {
  readonly changes = new ChangeAnalysis();
  readonly breaks = new Map<Label, Step>();
  readonly continues = new Map<Label, Step>();
  /** The steps that do nothing but repeat a loop's test, which the step before them may take over. */
  readonly loopTests = new Map<Step, LoopTest>();
  /** The steps that make one copy, which the copy before them may take over. */
  readonly moves = new Map<Step, Move>();
  /** Where an exception goes from the code being translated. */
  handler: Step;
  roots: Roots | undefined;
  /** Whether a `try` is around the code being translated. */
  isGuarded = false;
  /** Set while a fault's own calls are translated. */
  faultSite: Site | undefined;
  /** Every slot that is a root at any time. */
  readonly everRoots = new Set<Slot>();
  frameSize: number;
  readonly #firstTemporary: Slot;
  #top: Slot;
  #operations = 0;

  constructor(
    readonly loader: Loader,
    readonly definition: FunctionDefinition,
  ) {
    this.#firstTemporary = localSlot(definition.locals.length + definition.slots.length);
    this.#top = this.#firstTemporary;
    this.frameSize = this.#top;
    this.handler = this.leaving(loader.unwind);
    for (const [index, type] of definition.locals.entries()) this.#noteType(localSlot(index), type);
  }

  /** What must come before `exit`, a step that leaves the function. */
  leaving(exit: Step): Step {
    return this.definition.slots.length === 0 ? exit : popStackFrame(exit);
  }

  /** The slot above those in use. It is free again when the enclosing `scoped` ends. */
  temporary(type: ResultType): Slot {
    const slot = this.#top;
    this.#top += SLOT_WORDS;
    this.frameSize = Math.max(this.frameSize, this.#top);
    this.#noteType(slot, type);
    return slot;
  }

  positionOf(site: Site | undefined): Position | undefined {
    return site && this.loader.positions && { site, owner: this.definition.name };
  }

  /** Notes where a step is in the source, unless later code has claimed it. */
  located(site: Site | undefined, step: Step): Step {
    const [position, { positions }] = [this.positionOf(site), this.loader];
    if (position !== undefined && positions?.has(step) === false) positions.set(step, position);
    return step;
  }

  /** Under a debugger, a place to stop at before `next`. */
  stepping(kind: StepPoint["kind"], site: Site | undefined, next: Step): Step {
    return this.loader.stepper?.stepAt({ kind, site, owner: this.definition.name, next }) ?? next;
  }

  isTemporary(slot: Slot): boolean {
    return slot >= this.#firstTemporary;
  }

  scoped(translate: () => Step): Step {
    const { roots } = this;
    const top = this.#top;
    const first = this.paced(translate);
    this.roots = roots;
    this.#top = top;
    return first;
  }

  /** Ends the chain of steps in front of code that holds one of every `CHAIN_LENGTH` operations. */
  paced(translate: () => Step): Step {
    const stretch = Math.floor(this.#operations++ / CHAIN_LENGTH);
    const first = translate();
    return Math.floor(this.#operations / CHAIN_LENGTH) === stretch ? first : unchained(first);
  }

  #noteType(slot: Slot, type: ResultType): void {
    if (type !== "ref") return;
    this.roots = { slot, rest: this.roots };
    if (this.loader.stepper !== undefined) this.everRoots.add(slot);
  }
}
