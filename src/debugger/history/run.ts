/** One run of a program, which can be put at any of its steps: a snapshot is restored, and the journal does the rest. */
import { runtimeBytes } from "../../../generated/marking-runtime.ts";
import type { Executable, Instance, Scene } from "../../host/executable.ts";
import { Execution } from "../../host/execute.ts";
import { faultOf, ProgramExit } from "../../host/faults.ts";
import { Illustrator } from "../../host/illustration.ts";
import { headingOf } from "../../host/report-lines.ts";
import { type Activation, Inspector } from "../../interpreter/inspect/inspector.ts";
import { variablesOfLine } from "../../interpreter/inspect/line-variables.ts";
import { shownLocalsOf } from "../../interpreter/inspect/shown-locals.ts";
import { asFault, InterpretedInstance } from "../../interpreter/instance.ts";
import { Loader } from "../../interpreter/loader.ts";
import { type Placement, place } from "../../interpreter/placement.ts";
import { hostImportsOf } from "../../interpreter/runtime.ts";
import { MOST_FUEL, NO_FLOOR, type StepPoint, Stepper } from "../../interpreter/stepper.ts";
import { alignUp } from "../../ir/build/definitions.ts";
import type { FinishedImage, ImageOptions } from "../../ir/image/image.ts";
import type { Program } from "../../ir/module.ts";
import type { Site } from "../../ir/nodes.ts";
import { FAULT_REPORTED, WASM_PAGE_SIZE } from "../../ir/runtime/constants.ts";
import type { Stop } from "../state.ts";
import { InputAwaited } from "./journal.ts";
import { PAGE_SIZE } from "./pages.ts";
import { type Snapshot, Snapshots } from "./snapshots.ts";
import { type Machinery, type Surroundings, World } from "./world.ts";

export interface Setup extends Surroundings {
  /** Translated with the inspection `debugger`. */
  readonly program: Program;
  readonly image: ImageOptions;
}

export interface Ending {
  readonly step: number;
  readonly stop: Extract<Stop, { kind: "end" | "error" }>;
}

export type Progress = "halted" | "waiting" | "ended";

/** Beyond this, the older half of the run is forgotten. */
const MOST_JOURNAL_BYTES = 128 * 2 ** 20;

/** In words. A deeper stack is most often a recursion that never ends, and copies of it would fill the memory. */
const DEEPEST_SAVED_FRAME = 2 ** 22;

/** The marks take whole pages from the far end of the stack. */
function withMarks(placement: Placement): { placement: Placement; marks: number } {
  const { finished } = placement;
  const marks = alignUp(finished.settings.stack_limit, PAGE_SIZE);
  const stack_limit = marks + alignUp((finished.maximumPages * WASM_PAGE_SIZE) / PAGE_SIZE + 1, PAGE_SIZE);
  return {
    marks,
    placement: { ...placement, finished: { ...finished, settings: { ...finished.settings, stack_limit } } },
  };
}

export class Run {
  /** The step that the machine is about to take. Before the program starts it is zero. */
  step = 0;
  furthest = 0;
  ending?: Ending;
  readonly stepper: Stepper;
  readonly world: World;
  readonly loader: Loader;
  readonly inspector: Inspector;
  readonly snapshots: Snapshots;
  readonly #instance: InterpretedInstance;
  readonly #execution: Execution;
  readonly #placement: Placement;
  #machinery?: Machinery & { readonly instance: InterpretedInstance };
  /** Set once the machine has been left in the middle of a step. */
  #isSpent = false;
  #snapshotDue = 0;
  #lastRaise?: number;
  /** What the report of a failure is made from. */
  #evidence: { readonly sites: Site[]; readonly scene?: Scene } = { sites: [] };

  /** Throws a `HostFault` if the program cannot start. */
  constructor(private readonly setup: Setup) {
    const { program, image, sources } = setup;
    const { placement, marks } = withMarks(place(program, image));
    this.#placement = placement;
    this.stepper = new Stepper(marks, shownLocalsOf(program));
    this.world = new World(setup, this.stepper, () => this.#machinery as Machinery);
    this.#execution = new Execution(this.#executable(), this.world.io, { imports: this.world.imports, sources });
    this.#execution.onAccess = (address, length) => this.world.journal.lend(address, length);
    this.#execution.prepare();
    ({ loader: this.loader, instance: this.#instance } = this.#machinery as Machinery & {
      instance: InterpretedInstance;
    });
    this.inspector = new Inspector(program, this.loader, image.locale);
    for (const { address, bytes } of placement.finished.segments) this.world.writable(address, bytes.length);
    const globals = [...program.globals.keys()].map((name) => this.loader.global(name));
    this.snapshots = new Snapshots(this.loader, this.stepper, globals);
    this.save();
  }

  /** Undefined before the start, and in the middle of a step. */
  get point(): StepPoint | undefined {
    return this.#isSpent ? undefined : this.stepper.point(this.stepper.halted);
  }

  get settings(): FinishedImage["settings"] {
    return this.#placement.finished.settings;
  }

  get hasEnded(): boolean {
    return this.step === this.ending?.step;
  }

  /** The first step that it can be put at. */
  get earliest(): number {
    return Math.max(1, this.snapshots.first.step);
  }

  /** The innermost, innermost first. */
  activations(most: number): Activation[] {
    const found: Activation[] = [];
    this.eachActivation((activation) => found.push(activation) < most);
    return found;
  }

  /** Goes outwards for as long as `visit` gives true. */
  eachActivation(visit: (activation: Activation) => boolean): void {
    if (this.hasEnded && this.ending?.stop.kind === "end") return;
    const { point, stepper } = this;
    const [latest, frame] = point
      ? [point, this.loader.machine.frame]
      : [stepper.point(stepper.lastPoint), stepper.lastFrame];
    this.inspector.eachActivation(latest?.site && { site: latest.site, owner: latest.owner, frame }, visit);
  }

  /** The standard output that the program has written and not flushed. */
  buffered(): Uint8Array {
    const start = this.settings.output_buffer;
    return this.world.bytes().subarray(start, start + this.loader.runtime.globals().get("output_length")?.value);
  }

  /**
   * Takes at most so many steps, and fewer if it meets an armed one or one that is no deeper than `floor`. A run that
   * waits for input is left at the start of that step.
   */
  advance(steps: number, floor = NO_FLOOR): Progress {
    if (this.hasEnded) return "ended";
    try {
      this.#take(Math.min(steps, MOST_FUEL, Math.max(1, this.#snapshotDue - this.step)), floor);
    } catch (thrown) {
      if (thrown instanceof InputAwaited) {
        this.seek(this.step);
        return "waiting";
      }
      this.ending ??= this.#conclude(asFault(thrown));
      this.#standAtEnd(this.ending);
      return "ended";
    }
    if (this.point?.kind === "raise") this.#lastRaise = Math.max(this.#lastRaise ?? 0, this.step);
    if (this.step >= this.#snapshotDue) this.save();
    return "halted";
  }

  /** Goes to the nearest known state from which `step` lies ahead. */
  approach(step: number): void {
    const snapshot = this.snapshots.before(step);
    if (this.#isSpent || this.hasEnded || this.step > step || this.step < snapshot.step) this.restore(snapshot);
  }

  /** Goes to a step that has been reached before, and is not the end. */
  seek(step: number): void {
    this.approach(step);
    while (this.step < step && this.advance(step - this.step) === "halted");
  }

  restore(snapshot: Snapshot): void {
    this.snapshots.restore(snapshot);
    this.step = snapshot.step;
    this.world.journal.tape.position = snapshot.journalPosition;
    this.world.outputLength = snapshot.outputLength;
    this.#isSpent = false;
    this.#snapshotDue = snapshot.step + snapshot.interval;
  }

  /** Takes a snapshot, unless one is so near that it would not pay. */
  save(isUrgent = false): void {
    const { step, world, snapshots } = this;
    const { tape } = world.journal;
    let latest = step === 0 ? undefined : snapshots.before(step);
    const isDue = latest !== undefined && step - latest.step >= (isUrgent ? 1 : latest.interval);
    if (latest === undefined || (isDue && this.loader.machine.frame < DEEPEST_SAVED_FRAME))
      latest = snapshots.take({ step, journalPosition: tape.position, outputLength: world.outputLength });
    this.#snapshotDue = (isDue ? step : latest.step) + latest.interval;
    if (tape.size < MOST_JOURNAL_BYTES || !tape.isAtEnd) return;
    snapshots.forgetBefore((snapshots.first.journalPosition + tape.position) / 2);
    tape.forgetBefore(snapshots.first.journalPosition);
  }

  close(): void {
    this.#execution.close();
  }

  /** The program's end is thrown, as an exit is. */
  #take(steps: number, floor: number): void {
    const { stepper, point } = this;
    const { machine } = this.loader;
    stepper.lastFrame = machine.frame;
    stepper.lastPoint = stepper.halted;
    stepper.halted = -1;
    stepper.fuel = steps;
    stepper.floor = floor;
    this.#isSpent = true;
    try {
      machine.run(point?.next ?? this.#instance.enter(this.setup.program.exports.get("_start") ?? ""));
    } finally {
      this.step += steps - stepper.fuel;
      this.furthest = Math.max(this.furthest, this.step);
    }
    if (stepper.halted < 0) throw new ProgramExit(0);
    this.#isSpent = false;
  }

  /** Runs again from the last step to where the program fails or ends, and leaves the machine there. */
  #replayLast(last: number): void {
    this.seek(last);
    try {
      this.#take(1, NO_FLOOR);
    } catch {
      // The journal has given the same end as before.
    }
  }

  #scene(): Scene | undefined {
    const [innermost] = this.activations(1);
    const line = innermost && new Illustrator(this.setup.sources).lineAt(innermost.site);
    return innermost && { site: innermost.site, variables: variablesOfLine(this.inspector, innermost, line ?? "") };
  }

  #conclude(error: unknown): Ending {
    const { machine } = this.loader;
    const { world, step: last } = this;
    const hasFailed = faultOf(error) !== undefined || this.inspector.reader.word(FAULT_REPORTED) !== 0;
    const raisedAt =
      hasFailed && error instanceof ProgramExit && this.activations(1).length === 0 ? this.#lastRaise : undefined;
    const sites = machine.sites();
    if (raisedAt !== undefined) this.seek(raisedAt);
    this.#evidence = { sites, scene: hasFailed ? this.#scene() : undefined };
    if (raisedAt !== undefined) this.#replayLast(last);
    Object.assign(machine, { frame: 0, stackPointer: this.settings.stack_top });
    const status = world.muted(() => this.#execution.conclude(error));
    this.close();
    this.furthest = last + 1;
    const report = world.transcript.upTo(Infinity, new Uint8Array()).findLast(({ stream }) => stream === "stderr");
    const heading = report?.text
      .split("\n")
      .map(headingOf)
      .findLast((line) => line?.tone === "error");
    const [, message, code] = (hasFailed && /^(.*) \[(\w+)\]$/.exec(heading?.words ?? "")) || [];
    const stop: Ending["stop"] =
      code === undefined ? { kind: "end", status } : { kind: "error", status, code, message, raisedAt };
    // The report has run code of its own over the frames.
    if (stop.kind === "error" && raisedAt === undefined) this.#replayLast(last);
    return { step: last + 1, stop };
  }

  #standAtEnd({ step, stop }: Ending): void {
    if (stop.kind === "error" && stop.raisedAt !== undefined) this.seek(stop.raisedAt);
    this.step = step;
  }

  #executable(): Executable {
    const { program, image } = this.setup;
    const runtime = new WebAssembly.Module(runtimeBytes());
    const instantiate: Executable["instantiate"] = (imports): Instance => {
      const loader = new Loader(program, this.#placement, runtime, this.world.recorded(imports), this.stepper);
      const instance = new InterpretedInstance(program, loader);
      const { exports } = instance;
      this.#machinery = { loader, instance, exports };
      const callsAt = (): Site[][] => this.#evidence.sites.map((site) => [site]);
      return { exports, faultOf, callsAt, sceneAt: () => this.#evidence.scene };
    };
    return { file: program.file, locale: image.locale, imports: hostImportsOf(program, runtime), instantiate };
  }
}
