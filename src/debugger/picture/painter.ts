/** Makes the picture of the stack and the heap. It remembers the last one, to show what has just been lost. */
import type { Activation } from "../../interpreter/inspect/inspector.ts";
import { COLLECTION_COUNT } from "../../ir/runtime/constants.ts";
import type { Run } from "../history/run.ts";
import type { Items } from "../items.ts";
import type { Picture, PictureFrame } from "../state.ts";
import { heldBy, strayBlocks } from "./blocks.ts";
import { type BlockTypes, Sketch, type Subject } from "./sketch.ts";

const OUTERMOST_CALLS = 3;
const INNERMOST_CALLS = 9;
const MOST_STRAYS = 8;
const MOST_GLOBALS = 40;

interface Memory {
  readonly step: number;
  readonly collections: number;
  /** The objects that were alive. */
  readonly objects: readonly Subject[];
}

export class Painter {
  readonly #types: BlockTypes = new Map();
  /** The first step at which each block was seen to be lost. */
  readonly #lostAt = new Map<number, number>();
  #last?: Memory;
  /** Of the last picture of another step. */
  #earlier?: Memory;

  constructor(
    private readonly run: Run,
    private readonly items: Items,
  ) {}

  paint(unfolded: ReadonlySet<string>): Picture {
    const { inspector, step } = this.run;
    const sketch = new Sketch(inspector, this.items, unfolded, this.#types);
    const { calls, omitted } = this.#endsOfStack();
    const globals = inspector.globals();
    const cells = globals
      .slice(0, MOST_GLOBALS)
      .map((part, index) => sketch.cell(`global ${index} ${part.name}`, part.name, part));
    const frames = calls.map((call, index) => ({
      ...this.#frame(sketch, call),
      omittedBefore: (index === OUTERMOST_CALLS && omitted) || undefined,
    }));
    sketch.spread();
    if (this.#last?.step !== step) this.#earlier = this.#last;
    const collections = inspector.reader.word(COLLECTION_COUNT);
    const isWhole = !sketch.isPartial && omitted === 0 && globals.length <= MOST_GLOBALS;
    if (calls.length > 0) {
      if (isWhole) this.#addLostObjects(sketch, calls, collections);
      this.#addLostBlocks(sketch);
      sketch.spread();
    }
    const objects = [...sketch.subjects.values()].filter(
      ({ state, extent }) => state === "live" && extent === undefined,
    );
    this.#last = { step, collections, objects };
    return { frames: cells.length === 0 ? frames : [{ id: "globals", cells }, ...frames], boxes: sketch.finish() };
  }

  /** Outermost first. There may be millions between the two ends. */
  #endsOfStack(): { calls: Activation[]; omitted: number } {
    const [inner, outer]: Activation[][] = [[], []];
    let omitted = 0;
    this.run.eachActivation((call) => {
      if (inner.length < INNERMOST_CALLS) inner.push(call);
      else if (outer.push(call) > OUTERMOST_CALLS) omitted += outer.splice(0, 1).length;
      return true;
    });
    return { calls: [...inner, ...outer].reverse(), omitted };
  }

  #frame(sketch: Sketch, call: Activation): PictureFrame {
    const id = `call ${call.frame} ${call.owner}`;
    const cells = this.run.inspector
      .variables(call)
      .map((part) => sketch.cell(`${id}.${part.name}`, part.name, { ...part, anchor: { ...call, name: part.name } }));
    return { id, title: this.run.inspector.titleOf(call), cells };
  }

  /** An object can be read until the collector runs. One that a statement may still be holding is not yet lost. */
  #addLostObjects(sketch: Sketch, calls: readonly Activation[], collections: number): void {
    const earlier = this.#earlier;
    if (earlier === undefined || earlier.step > this.run.step || earlier.collections !== collections) return;
    const held = new Set(heldBy(this.run, calls).map((address) => `object ${address}`));
    const gone = earlier.objects.filter(({ id }) => !sketch.subjects.has(id));
    for (const subject of gone) if (this.run.point?.kind !== "statement" || held.has(subject.id)) sketch.add(subject);
    sketch.spread();
    for (const subject of gone) sketch.add({ ...subject, state: "unreachable" });
  }

  #addLostBlocks(sketch: Sketch): void {
    const { step } = this.run;
    const strays = strayBlocks(this.run).slice(0, MOST_STRAYS);
    for (const { extent, isHeld } of strays) {
      const lostAt = Math.min(this.#lostAt.get(extent.tag) ?? Infinity, isHeld ? Infinity : step);
      this.#lostAt.set(extent.tag, lostAt);
      sketch.addBlock(extent, "block", lostAt <= step ? "unreachable" : "live");
    }
  }
}
