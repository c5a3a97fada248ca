/** A program under the debugger. The terminal, the adapter and the playground are skins on this. */
import type { Text } from "../diagnostics/text.ts";
import type { Io } from "../host/io.ts";
import type { Activation } from "../interpreter/inspect/inspector.ts";
import { DEEPEST_FRAME, NO_FLOOR } from "../interpreter/stepper.ts";
import { readLastFault } from "../ir/runtime/last-fault.ts";
import { Breakpoints } from "./breakpoints.ts";
import { Evaluator } from "./expressions/evaluate.ts";
import { parseExpression } from "./expressions/parse.ts";
import { Vocabulary } from "./expressions/vocabulary.ts";
import type { Setup } from "./history/rig.ts";
import { Run } from "./history/run.ts";
import { Items } from "./items.ts";
import { messages } from "./messages.ts";
import { Painter } from "./picture/painter.ts";
import type * as state from "./state.ts";
import { type Search, Traveller } from "./travel.ts";
import { Watcher } from "./watches.ts";

export type { Setup };

const MOST_CALLS = 1000;
const NOTHING = new Uint8Array(0);

export class Session {
  /** Why it stands where it does. A new session stands before the first step. */
  stop: state.Stop = { kind: "start" };
  stopsAtRaise = true;
  /** What the user should be told at the start. */
  readonly notice?: Text;
  readonly #run: Run;
  readonly #traveller: Traveller;
  readonly #breakpoints: Breakpoints;
  readonly #items: Items;
  readonly #vocabulary: Vocabulary;
  readonly #painter: Painter;
  readonly #watchers = new Map<number, Watcher>();
  #lastWatch = 0;
  /** Goes on with the last motion. */
  #journey: () => Promise<state.Stop> = async () => this.stop;

  /** Throws a `HostFault` if the program cannot start. */
  constructor(setup: Setup) {
    const run = new Run(setup);
    this.#run = run;
    this.#traveller = new Traveller(run, () => this.#showOutput());
    this.#items = new Items(run.inspector);
    this.#vocabulary = new Vocabulary(run.inspector.reader.debug);
    this.#breakpoints = new Breakpoints(setup.program, run, (test) => this.#evaluator(0).isTrue(test));
    this.#painter = new Painter(run, this.#items);
    this.notice = setup.imports && messages.javascript;
  }

  get step(): number {
    return this.#run.step;
  }

  /** The latest step that has ever been reached. */
  get furthest(): number {
    return this.#run.furthest;
  }

  /** That of the program's end, once it has been reached. */
  get lastStep(): number | undefined {
    return this.#run.ending?.step;
  }

  /** One motion must end before the next is begun. */
  move(motion: state.Motion): Promise<state.Stop> {
    this.#journey = this.#plan(motion);
    return this.resume();
  }

  async resume(): Promise<state.Stop> {
    this.#traveller.start();
    this.#items.forget();
    const stop = await this.#journey();
    this.#items.forget();
    this.#showOutput();
    this.stop = (stop.kind === "step" && this.#raised()) || stop;
    return this.stop;
  }

  pause(): void {
    this.#traveller.isPaused = true;
  }

  /** No bytes mean the end of the input. */
  giveInput(bytes: Uint8Array): void {
    this.#run.world.giveInput(bytes);
  }

  /** For the console of the program's JavaScript. */
  get write(): Io["write"] {
    return this.#run.world.io.write;
  }

  /** Replaces those of the file. */
  setBreakpoints(file: string, requests: readonly state.BreakpointRequest[]): state.Breakpoint[] {
    this.#breakpoints.remove((breakpoint) => breakpoint.file === file);
    return requests.map((request) => this.addBreakpoint(file, request));
  }

  addBreakpoint(file: string, request: state.BreakpointRequest): state.Breakpoint {
    return this.#breakpoints.add(file, request);
  }

  removeBreakpoint(id: number): void {
    this.#breakpoints.remove((breakpoint) => breakpoint.id === id);
  }

  /** Where a breakpoint would stop each routine of that name as it starts. */
  entriesOf(routine: string): state.Place[] {
    return this.#breakpoints.entriesOf(routine);
  }

  watch(value: state.Handle): state.Watch {
    const part = this.#items.partAt(value);
    this.#watchers.set(++this.#lastWatch, new Watcher(this.#run, part, true));
    return { id: this.#lastWatch, name: part.name };
  }

  unwatch(id: number): void {
    this.#watchers.delete(id);
  }

  /** Innermost first. */
  calls(most = MOST_CALLS): state.Call[] {
    return this.#run.activations(most).map((call) => {
      const { file, line, column } = call.site;
      return { file, line, column, routine: this.#run.inspector.titleOf(call) };
    });
  }

  variables(call = 0): state.Item[] {
    const activation = this.#activation(call);
    if (activation === undefined) return [];
    const parts = this.#run.inspector.variables(activation);
    return parts.map((part) => this.#items.itemOf({ ...part, anchor: { ...activation, name: part.name } }));
  }

  globals(): state.Item[] {
    return this.#run.inspector.globals().map((part) => this.#items.itemOf(part));
  }

  parts(value: state.Handle, start?: number, count?: number): state.Item[] {
    return this.#items.partsOf(value, start, count);
  }

  /** Throws `Refused`. */
  evaluate(text: string, call = 0): state.Item {
    return this.#items.itemOf(
      this.#evaluator(call).locate(parseExpression(text, this.#run.inspector.reader.debug.dialect)),
    );
  }

  picture(unfolded: ReadonlySet<string> = new Set()): state.Picture {
    return this.#painter.paint(unfolded);
  }

  /** What the program has written by this step. */
  output(): state.Written[] {
    const { world } = this.#run;
    return this.#isAtFrontier
      ? world.transcript.upTo(Infinity, NOTHING)
      : world.transcript.upTo(world.outputLength, this.#run.buffered());
  }

  files(): state.WrittenFile[] {
    const { files, journal } = this.#run.world;
    return files.before(this.#isAtFrontier ? Infinity : journal.tape.position);
  }

  /** Closes the program's files. */
  close(): void {
    this.#run.close();
  }

  /** The machine may stand a little before all that has happened: at the start of a step, or where an error began. */
  get #isAtFrontier(): boolean {
    return this.#run.hasEnded || this.stop.kind === "input";
  }

  #showOutput(): void {
    const { world, step, furthest, hasEnded } = this.#run;
    if (step === furthest && !hasEnded && world.journal.tape.isAtEnd) world.transcript.foresee(this.#run.buffered());
  }

  #activation(call: number): Activation | undefined {
    return this.#run.activations(call + 1).at(call);
  }

  #evaluator(call: number): Evaluator {
    return new Evaluator(this.#run.inspector, this.#vocabulary, this.#activation(call));
  }

  #raised(): state.Stop | undefined {
    const fault = this.#run.point?.kind === "raise" ? readLastFault(this.#run.loader.memory.buffer) : undefined;
    return fault && { kind: "raise", code: fault.code, message: fault.message };
  }

  #plan(motion: state.Motion): () => Promise<state.Stop> {
    const traveller = this.#traveller;
    switch (motion.kind) {
      case "to":
        return () => traveller.to(motion.step);
      case "lastWrite": {
        const watcher = new Watcher(this.#run, this.#items.partAt(motion.value), false);
        const search = this.#watching(new Map([[undefined, watcher]]));
        return () => traveller.backwards({ ...search, test: () => undefined });
      }
      default: {
        const search = { ...this.#watching(this.#watchers), ...this.#aim(motion) };
        const before = this.step - 1;
        if (motion.isBackwards && motion.kind === "in" && before >= this.#run.earliest)
          return () => traveller.to(before);
        if (motion.isBackwards) return () => traveller.backwards(search);
        return () => {
          search.reset?.();
          return traveller.forwards(search);
        };
      }
    }
  }

  #watching(watchers: ReadonlyMap<number | undefined, Watcher>): Omit<Search, "test"> {
    if (watchers.size === 0) return {};
    const reset = (): void => {
      for (const watcher of watchers.values()) watcher.reset();
    };
    const change = (): state.Stop | undefined => {
      let first: state.Stop | undefined;
      for (const [watch, watcher] of watchers) {
        const found = watcher.change();
        first ??= found && { kind: "change", watch, ...found };
      }
      return first;
    };
    return { isMinute: true, reset, change };
  }

  /** A call that returns to the middle of its caller's statement is stepped over, unless the motion began inside it. */
  #aim({ kind, isBackwards }: Extract<state.Motion, { isBackwards?: boolean }>): Pick<Search, "floor" | "test"> {
    const run = this.#run;
    const origin = this.#activation(0)?.frame ?? DEEPEST_FRAME;
    const floor = { in: DEEPEST_FRAME, over: origin, out: origin - 1, run: NO_FLOOR }[kind];
    const isReached = (): boolean => {
      const { frame } = run.loader.machine;
      if (frame > floor) return false;
      return (
        kind === "in" ||
        run.point?.kind === "statement" ||
        (run.point?.kind === "return" && frame < origin && !isBackwards)
      );
    };
    const test = (): state.Stop | undefined =>
      this.#breakpoints.hit() ??
      (this.stopsAtRaise ? this.#raised() : undefined) ??
      (isReached() ? { kind: "step" } : undefined);
    return { floor, test };
  }
}
