/** A program and its driver on the interpreter. It makes one call at a time, and goes back to the start at little cost. */
import type { Executable, Imports } from "../../host/executable.ts";
import { Execution } from "../../host/execute.ts";
import { faultOf, ProgramExit } from "../../host/faults.ts";
import { MemoryFolder } from "../../host/files/memory-folder.ts";
import { FixedNature } from "../../host/fixed-nature.ts";
import type { Io } from "../../host/io.ts";
import { MemoryFile } from "../../host/memory.ts";
import { asFault, InterpretedInstance } from "../../interpreter/instance.ts";
import { Loader } from "../../interpreter/loader.ts";
import { place } from "../../interpreter/placement.ts";
import { compileMarkingRuntime, withMarks } from "../../interpreter/rewind/marks.ts";
import { type MachineState, MachineStates } from "../../interpreter/rewind/states.ts";
import { hostImportsOf } from "../../interpreter/runtime.ts";
import type { Fault } from "../../ir/nodes.ts";
import { FAULT_REPORTED } from "../../ir/runtime/constants.ts";
import { readLastFault } from "../../ir/runtime/last-fault.ts";
import { HOST_MODULE } from "../../languages/exports.ts";
import { DRIVER, type Line } from "../../languages/subject.ts";
import { Coverage } from "./coverage.ts";
import type { Harness } from "./harness.ts";
import { PROBES } from "./probes.ts";

export type Outcome =
  | { readonly kind: "done"; readonly madeObject: boolean }
  /** Its own precondition was false, and nothing has changed. */
  | { readonly kind: "refused" }
  /** It needed more than a test gives, or ended the program. */
  | { readonly kind: "abandoned"; readonly lack: "steps" | "length" | "other" }
  /** Two failures with one `place` are the same failure. */
  | { readonly kind: "failed"; readonly code: string; readonly place: string };

/** These are thrown through the machine, as is `READY`. An `Error` would cost a stack trace each time. */
const CUT_SHORT = {
  refused: { kind: "refused" },
  tooLong: { kind: "abandoned", lack: "steps" },
  unmeasured: { kind: "abandoned", lack: "length" },
  abandoned: { kind: "abandoned", lack: "other" },
} as const satisfies Record<string, Outcome>;
const READY = Symbol("ready");

/** The errors that come of an argument's size, or of what a test lacks. */
const EXHAUSTIONS = ["OUT_OF_MEMORY", "STACK_OVERFLOW", "HOST_ERROR"];
/** The errors that only a checked run finds. A plain one may do anything, or never end. */
export const CHECKED_CODES = ["OUT_OF_BOUNDS", "USE_AFTER_FREE", "USE_AFTER_SCOPE", "UNSET_VALUE", "READ_ONLY"];
/** In steps, about what these take. */
const COSTS = { call: 12, comparison: 1, reset: 60, page: 8, report: 500 };

function cut(signal: Outcome | typeof READY): never {
  throw signal;
}

/** No input, and nobody reads the output. */
class Isolation implements Io {
  readonly args = [];
  readonly stderr = new MemoryFile();
  folder = new MemoryFolder();
  nature = new FixedNature();
  isUsed = false;

  read(): number {
    return 0;
  }

  write(stream: string, bytes: Uint8Array): void {
    if (stream === "stderr") this.stderr.append(bytes);
  }

  renew(): void {
    [this.folder, this.nature, this.isUsed] = [new MemoryFolder(), new FixedNature(), false];
    this.stderr.truncate();
  }
}

export class Rig {
  /** A measure of all that it has done, which is the same on every machine. */
  work = 0;
  readonly coverage: Coverage;
  readonly #io = new Isolation();
  readonly #execution: Execution;
  readonly #loader: Loader;
  readonly #instance: InterpretedInstance;
  readonly #states: MachineStates;
  readonly #start: MachineState;
  readonly #functions: number[] = [];
  #words: readonly (bigint | number)[] = [];
  #position = 0;
  #madeObject = false;
  #hasRaised = false;
  #guards: readonly Line[] = [];

  /** Throws what the program does, if it fails before its driver is ready. */
  constructor(private readonly harness: Harness) {
    const { program, options, comparisonCount } = harness;
    const [{ placement, marks }, runtime] = [withMarks(place(program, options)), compileMarkingRuntime()];
    this.coverage = new Coverage(marks, comparisonCount, () => cut(CUT_SHORT.tooLong));
    const made: { loader?: Loader } = {};
    const instantiate: Executable["instantiate"] = (imports) => {
      made.loader = new Loader(
        program,
        placement,
        runtime,
        { ...imports, ...this.#driverImports(imports) },
        this.coverage,
      );
      return new InterpretedInstance(program, made.loader);
    };
    const executable = {
      file: program.file,
      locale: options.locale,
      imports: hostImportsOf(program, runtime),
      instantiate,
    };
    this.#execution = new Execution(executable, this.#io, {});
    this.#instance = this.#execution.prepare() as InterpretedInstance;
    const loader = made.loader as Loader;
    this.#loader = loader;
    const mark = (address: number, size: number): void => {
      this.#io.isUsed = true;
      this.coverage.markRange(loader.machine, address, size);
    };
    this.#execution.onAccess = mark;
    loader.onRaise = (_position, _isGuarded, fault) => this.#raised(fault);
    for (const { address, bytes } of placement.finished.segments) mark(address, bytes.length);
    this.#states = new MachineStates(
      loader,
      this.coverage,
      [...program.globals.keys()].map((name) => loader.global(name)),
    );
    const thrown = this.#run(program.exports.get("_start"), harness.mostSteps);
    if (thrown !== READY) throw new FailedStart(this.#io.stderr.text());
    this.#start = this.#states.save();
  }

  reset(): void {
    this.work += COSTS.reset + COSTS.page * this.#states.restore(this.#start);
    if (!this.#io.isUsed) return;
    this.#execution.close();
    this.#io.renew();
  }

  /** `words` are what the driver reads. After `abandoned` and `failed`, only `reset` may follow. */
  perform(operation: number, words: readonly (bigint | number)[], mostSteps: number): Outcome {
    [this.#words, this.#position, this.#madeObject, this.#hasRaised] = [words, 0, false, false];
    this.#guards = this.harness.subject.operations[operation].guards ?? [];
    const thrown = this.#run(this.#loader.functionAt(this.#functions[operation]), mostSteps);
    const { steps, comparisonCount } = this.coverage;
    this.work += COSTS.call + steps + COSTS.comparison * comparisonCount;
    if (thrown === undefined) return { kind: "done", madeObject: this.#madeObject };
    return Object.values(CUT_SHORT).find((outcome) => outcome === thrown) ?? this.#failure(thrown);
  }

  /** Gives what cut the call short, if anything did. */
  #run(name = "", mostSteps: number): unknown {
    const { machine } = this.#loader;
    const { frame, stackPointer } = machine;
    this.coverage.beginCall(mostSteps);
    try {
      machine.run(this.#instance.enter(name));
      return undefined;
    } catch (thrown) {
      Object.assign(machine, { frame, stackPointer });
      return thrown;
    }
  }

  #failure(thrown: unknown): Outcome {
    this.work += COSTS.report;
    const { buffer } = this.#loader.memory;
    const isExit = thrown instanceof ProgramExit;
    if (isExit && new DataView(buffer).getUint32(FAULT_REPORTED) === 0) return CUT_SHORT.abandoned;
    const fault: { code: string; file?: string; line?: number; column?: number } | undefined = isExit
      ? readLastFault(buffer)
      : faultOf(asFault(thrown));
    if (fault === undefined) throw thrown;
    const { code, file, line, column } = fault;
    const isUnmeasured = code === "OUT_OF_BOUNDS" && this.#io.stderr.text().includes(this.harness.unmeasuredPlace);
    if (isUnmeasured) return CUT_SHORT.unmeasured;
    if (EXHAUSTIONS.includes(code)) return CUT_SHORT.abandoned;
    return { kind: "failed", code, place: `${code} ${file}:${line}:${column}` };
  }

  /** A refusal ends the call before any `rescue` block sees it. A precondition that a `retry` breaks is none. */
  #raised({ code, site }: Fault): void {
    const { isUsers } = this.harness;
    if (site === undefined || this.#hasRaised) return;
    this.#hasRaised = true;
    if (!isUsers(site) && code !== "DEFERRED_VIOLATION") cut(CUT_SHORT.refused);
    const isGuard = this.#guards.some(({ file, line }) => file === site.file && line === site.line);
    if ((code === "PRECONDITION" || isGuard) && !this.#loader.machine.sites().some(isUsers)) cut(CUT_SHORT.refused);
  }

  #driverImports(others: Imports): Imports {
    const next = (): bigint | number => this.#words[this.#position++];
    const functions = {
      [DRIVER.offer]: (address: number): void => void this.#functions.push(address),
      [DRIVER.ready]: (): never => cut(READY),
      [DRIVER.integer]: next,
      [DRIVER.real]: next,
      [DRIVER.made]: (): void => {
        this.#madeObject = true;
      },
      [PROBES.compared]: (number: number, left: number, right: number): void =>
        this.coverage.compared(number, left, right),
      [PROBES.exhausted]: (): never => cut(CUT_SHORT.abandoned),
    };
    return { [HOST_MODULE]: { ...others[HOST_MODULE], ...functions } };
  }
}

/** `report` is the program's run-time error, if it gave one. */
export class FailedStart extends Error {
  constructor(readonly report: string) {
    super(report);
  }
}
