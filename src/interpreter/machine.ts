import { MOST_CALLS_TRACED } from "../host/executable.ts";
import type { Site } from "../ir/nodes.ts";
import { type CallPoint, HEADER, type Routine } from "./frames.ts";
import { Registers } from "./registers.ts";
import { HALT, type Step } from "./step.ts";

/** In chains. A prime, so that a loop is not always seen at the same place. */
const PROGRESS_INTERVAL = 8191;

/** The state of a running program: its slots, its calls and its memory. */
export class Machine extends Registers {
  /** By `functionAddress`. */
  readonly table: (Routine | undefined)[] = [undefined];
  private readonly calls: CallPoint[] = [];
  view: DataView;
  bytes: Uint8Array;
  /** The stack in memory, which holds what has an address. */
  stackPointer: number;
  /** With this, the machine notes where each chain of steps starts, and calls it now and then. */
  onProgress: (() => void) | undefined;
  chain: Step | undefined;
  chainFrame = 0;
  /** The last call out of the machine. If it has thrown, its frame still stands, and it can be made again. */
  foreignStep: Step = HALT;

  constructor(
    private readonly memory: WebAssembly.Memory,
    readonly stackLimit: number,
    stackTop: number,
  ) {
    super();
    this.view = new DataView(memory.buffer);
    this.bytes = new Uint8Array(memory.buffer);
    this.stackPointer = stackTop;
  }

  run(first: Step): void {
    let step: Step | undefined = first;
    if (this.onProgress !== undefined) this.runWatched(first, this.onProgress);
    else while (step !== undefined) step = step(this);
  }

  private runWatched(first: Step, onProgress: () => void): void {
    for (let step: Step | undefined = first, count = 1; step !== undefined; step = step(this)) {
      this.chain = step;
      this.chainFrame = this.frame;
      count = (count + 1) % PROGRESS_INTERVAL;
      if (count === 0) onProgress();
    }
  }

  /**
   * Were each step to call the next directly, the engine would inline a successor that happened to be always the
   * same, and have no budget left for the small methods that matter. This one place sees every kind of successor.
   */
  go(next: Step): Step | undefined {
    return next(this);
  }

  /** To be called when foreign code has run: if it grew the memory, our views are empty. */
  refreshViews(): void {
    if (this.bytes.length > 0) return;
    this.view = new DataView(this.memory.buffer);
    this.bytes = new Uint8Array(this.memory.buffer);
  }

  addCall(details: Omit<CallPoint, "number">): CallPoint {
    const { window, argumentCount, result, next, handler, roots, site, siteAddress } = details;
    const { position, isGuarded } = details;
    const number = this.calls.length;
    const call = {
      number,
      window,
      argumentCount,
      result,
      next,
      handler,
      roots,
      site,
      siteAddress,
      position,
      isGuarded,
    };
    this.calls.push(call);
    return call;
  }

  enter(routine: Routine, call: CallPoint): Step {
    this.frame = (this.frame + call.window) | 0;
    this.words[this.frame] = call.number;
    return this.begin(routine);
  }

  /** Gives the running frame, whose parameters are in place, to `routine`. */
  begin(routine: Routine): Step {
    this.reserve(routine.frameSize);
    const { cleared } = routine;
    for (let index = 0; index < cleared.length; index++) this.setPair(cleared[index], 0, 0);
    return routine.entry;
  }

  /** Drops the running frame, and gives the call that made it. */
  leave(): CallPoint {
    const call = this.calls[this.words[this.frame]];
    this.frame = (this.frame - call.window) | 0;
    return call;
  }

  /** The call that made the running frame, if there is one. */
  innermostCall(): CallPoint | undefined {
    return this.frame === 0 ? undefined : this.calls[this.int(HEADER)];
  }

  /** Goes outwards through the running calls, each with its caller's frame, for as long as `visit` gives true. */
  eachCall(visit: (call: CallPoint, frame: number) => boolean): void {
    for (let frame = this.frame; frame > 0; ) {
      const call = this.calls[this.words[frame]];
      frame -= call.window;
      if (!visit(call, frame)) return;
    }
  }

  depth(): number {
    let count = 0;
    this.eachCall(() => ++count > 0);
    return count;
  }

  /** The places of the running calls in the user's source, innermost first. */
  sites(): Site[] {
    const sites: Site[] = [];
    this.eachCall(({ site }) => site === undefined || sites.push(site) < MOST_CALLS_TRACED);
    return sites;
  }

  /** The descriptor of the first of those places, or zero. Every call of `free` asks for it. */
  innermostSiteAddress(): number {
    for (let frame = this.frame; frame > 0; ) {
      const call = this.calls[this.words[frame]];
      if (call.siteAddress !== 0) return call.siteAddress;
      frame -= call.window;
    }
    return 0;
  }

  /** A slot that has not been set yet holds stale bits, so `visit` must accept any. */
  visitRoots(visit: (reference: number) => void): void {
    this.eachCall((call, frame) => {
      for (let roots = call.roots; roots !== undefined; roots = roots.rest) visit(this.words[frame + roots.slot]);
      return true;
    });
  }
}
