/** One run of a program, which can be put at any of its steps: a snapshot is restored, and the journal does the rest. */
import type { Scene } from "../../host/executable.ts";
import { faultOf, ProgramExit } from "../../host/faults.ts";
import { Illustrator } from "../../host/illustration.ts";
import { type Activation, Inspector } from "../../interpreter/inspect/inspector.ts";
import { sceneAt } from "../../interpreter/inspect/line-variables.ts";
import { asFault } from "../../interpreter/instance.ts";
import { MachineStates } from "../../interpreter/rewind/states.ts";
import { MOST_FUEL, NO_FLOOR, type StepPoint } from "../../interpreter/stepper.ts";
import { FAULT_REPORTED } from "../../ir/runtime/constants.ts";
import type { Stop } from "../state.ts";
import { InputAwaited } from "./journal.ts";
import { Rig, type Setup } from "./rig.ts";
import { type Snapshot, Snapshots } from "./snapshots.ts";

export interface Ending {
  readonly step: number;
  readonly stop: Extract<Stop, { kind: "end" | "error" }>;
}

export type Progress = "halted" | "waiting" | "ended";

/** Beyond this, the older half of the run is forgotten. */
const MOST_JOURNAL_BYTES = 128 * 2 ** 20;

/** In words. A deeper stack is most often a recursion that never ends, and copies of it would fill the memory. */
const DEEPEST_SAVED_FRAME = 2 ** 22;

export class Run extends Rig {
  /** The step that the machine is about to take. Before the program starts it is zero. */
  step = 0;
  furthest = 0;
  ending?: Ending;
  readonly inspector: Inspector;
  readonly snapshots: Snapshots;
  readonly #illustrator: Illustrator;
  /** Set once the machine has been left in the middle of a step. */
  #isSpent = false;
  #snapshotDue = 0;
  #lastRaise?: number;

  constructor(setup: Setup) {
    super(setup);
    const { program, image, sources } = setup;
    const globals = [...program.globals.keys()].map((name) => this.loader.global(name));
    this.inspector = new Inspector(program, this.loader, image.locale);
    this.snapshots = new Snapshots(new MachineStates(this.loader, this.stepper, globals));
    this.#illustrator = new Illustrator(sources);
    this.save();
  }

  /** Undefined before the start, and in the middle of a step. */
  get point(): StepPoint | undefined {
    return this.#isSpent ? undefined : this.stepper.point(this.stepper.halted);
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
    return this.world.bytes().subarray(start, start + this.loader.runtime.global("output_length"));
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
      this.ending ??= this.#finish(asFault(thrown));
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
    if (this.#isSpent || this.hasEnded || this.step > step || this.step < snapshot.step) this.#restore(snapshot);
  }

  /** Goes to a step that has been reached before, and is not the end. */
  seek(step: number): void {
    this.approach(step);
    while (this.step < step && this.advance(step - this.step) === "halted");
  }

  #restore(snapshot: Snapshot): void {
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
      machine.run(point?.next ?? this.enter());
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
    return innermost && sceneAt(innermost, this.inspector, this.#illustrator);
  }

  /** An exception that nothing handled has left its calls, so its variables are read where it was raised. */
  #finish(error: unknown): Ending {
    const last = this.step;
    const hasFailed = faultOf(error) !== undefined || this.inspector.reader.word(FAULT_REPORTED) !== 0;
    const hasUnwound = hasFailed && error instanceof ProgramExit && this.activations(1).length === 0;
    const raisedAt = hasUnwound ? this.#lastRaise : undefined;
    if (raisedAt !== undefined) this.seek(raisedAt);
    const scene = hasFailed ? this.#scene() : undefined;
    if (raisedAt !== undefined) this.#replayLast(last);
    const status = this.conclude(error, scene);
    const lastReport = hasFailed ? this.lastReport() : undefined;
    this.furthest = last + 1;
    if (lastReport === undefined) return { step: last + 1, stop: { kind: "end", status } };
    if (raisedAt === undefined) this.#replayLast(last);
    return { step: last + 1, stop: { kind: "error", status, ...lastReport, raisedAt } };
  }

  #standAtEnd({ step, stop }: Ending): void {
    if (stop.kind === "error" && stop.raisedAt !== undefined) this.seek(stop.raisedAt);
    this.step = step;
  }
}
