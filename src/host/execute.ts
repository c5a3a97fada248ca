/** Runs a program to its end, on either engine. Nothing here waits for an event, so it works in any thread. */
import type { Text } from "../diagnostics/text.ts";
import type { Site } from "../ir/nodes.ts";
import { FAULT_REPORTED, FAULT_STATUS } from "../ir/runtime/constants.ts";
import { readLastFault } from "../ir/runtime/last-fault.ts";
import { Descriptors } from "./descriptors.ts";
import {
  type Executable,
  type HostFunction,
  type Imports,
  type Instance,
  MOST_CALLS_TRACED,
  type Observer,
  type PausingInstance,
  type Scene,
} from "./executable.ts";
import { faultOf, faultOfStart, faults, type HostFault, ProgramExit, unlessDamaged } from "./faults.ts";
import { GuestMemory } from "./guest.ts";
import { Illustrator, type Sources } from "./illustration.ts";
import { type Io, IoError, type OutputStream } from "./io.ts";
import { MemoryFile } from "./memory.ts";
import { callsBeforeExit, describeCalls, describeFault } from "./report.ts";
import { WASI_MODULE, wasiFunctions } from "./wasi.ts";

export interface ExecuteOptions {
  /** The JavaScript functions that the program asked for. `getExports` works once the program has started. */
  readonly imports?: (getExports: () => WebAssembly.Exports) => Imports;
  /** Calls `start`, and may cut it short by throwing a `HostFault`. */
  readonly supervise?: (start: () => void, instance: Instance) => void;
  /** Added to the report when it is the engine's own stack that is full, where that stack is a small one. */
  readonly stackNote?: Text;
  /** Gives the fault to report for that stack instead. It may throw, to end the run with no report. */
  readonly onFullStack?: () => HostFault;
  /** Is told the code of the run-time error that ended the program, once that has been reported. */
  readonly onFault?: (code: string) => void;
  /** With these, a run-time error shows its source line. */
  readonly sources?: Sources;
  readonly onProgress?: Observer["onProgress"];
}

/** V8 and JavaScriptCore record only so many frames in an error, and the calls that led to a fault come from there. */
function withLongTraces<Result>(action: () => Result): Result {
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = MOST_CALLS_TRACED;
  try {
    return action();
  } finally {
    Error.stackTraceLimit = limit;
  }
}

/** One run, in its two halves. The debugger drives the machine itself between them. */
export class Execution {
  readonly #executable: Executable;
  readonly #io: Io;
  readonly #descriptors: Descriptors;
  readonly #illustrator: Illustrator;
  readonly #memory = new GuestMemory(() => this.#instance?.exports.memory as WebAssembly.Memory);
  /** The module's own report, held until the host has added to it. */
  readonly #heldReport = new MemoryFile();
  #instance?: Instance;
  /** Set when the program exits, so that JavaScript between it and us cannot swallow the exit. */
  #exit?: ProgramExit;

  constructor(
    executable: Executable,
    io: Io,
    private readonly options: ExecuteOptions,
  ) {
    this.#executable = executable;
    this.#io = io;
    this.#descriptors = new Descriptors(io, (stream, bytes) => this.#write(stream, bytes));
    this.#illustrator = new Illustrator(options.sources);
  }

  /** Makes the instance. What this throws is for `conclude`. */
  prepare(): Instance {
    return this.#instantiate((imports, observer) => this.#executable.instantiate(imports, observer));
  }

  #instantiate<Made extends Instance>(make: (imports: Imports, observer: Observer) => Made): Made {
    const { imports, supervise, onProgress } = this.options;
    const supplied = this.#guard(() => imports?.(() => this.#instance?.exports ?? {}) ?? {});
    const lineAt = (site: Site): string | undefined => this.#illustrator.lineAt(site);
    const observer = { lineAt, onProgress, mayInterrupt: supervise !== undefined };
    const instance = make(this.#link(supplied), observer);
    this.#instance = instance;
    return instance;
  }

  run(): number {
    try {
      const { supervise = (start) => start() } = this.options;
      supervise(() => this.#call("_start"), this.prepare());
      return 0;
    } catch (error) {
      return this.conclude(error);
    } finally {
      this.close();
    }
  }

  /** The same as `run`, on an engine that can pause. Only for a thread that has nothing else to do. */
  async runPausing(instantiate: (imports: Imports, observer: Observer) => PausingInstance): Promise<number> {
    Error.stackTraceLimit = MOST_CALLS_TRACED;
    try {
      await this.#instantiate(instantiate).start();
      return 0;
    } catch (error) {
      return this.conclude(error);
    } finally {
      this.close();
    }
  }

  /** Gives the exit status of a program that has thrown `error`, once any run-time error has been reported. */
  conclude(error: unknown): number {
    if (error instanceof ProgramExit && !(error.status === FAULT_STATUS && this.#isReporting)) return error.status;
    const code = error instanceof ProgramExit ? this.#exited(error) : this.#failed(error);
    if (code !== undefined) this.options.onFault?.(code);
    return FAULT_STATUS;
  }

  close(): void {
    if (this.#heldReport.size() > 0) this.#report(this.#heldReport.text(), undefined);
    this.#descriptors.closeAll();
  }

  /** Is told of each range of memory that a system call reads or writes. */
  set onAccess(listener: GuestMemory["onAccess"]) {
    this.#memory.onAccess = listener;
  }

  #write(stream: OutputStream, bytes: Uint8Array): void {
    const isHeld = stream === "stderr" && this.options.sources !== undefined && this.#isReporting;
    if (isHeld) this.#heldReport.append(bytes);
    else this.#io.write(stream, bytes);
  }

  #link(supplied: Imports): Imports {
    const wasi = wasiFunctions({
      name: this.#executable.file,
      io: this.#io,
      memory: this.#memory,
      descriptors: this.#descriptors,
      exit: (status) => this.#end(status),
    });
    const linked: Record<string, Record<string, HostFunction>> = Object.create(null);
    for (const { module, name } of this.#executable.imports) {
      linked[module] ??= Object.create(null);
      linked[module][name] = module === WASI_MODULE ? wasi(name) : this.#userFunction(supplied[module]?.[name], name);
    }
    return linked;
  }

  #end(status: number): never {
    this.#exit = new ProgramExit(status);
    throw this.#exit;
  }

  #userFunction(supplied: HostFunction | undefined, name: string): HostFunction {
    return (...parameters) => {
      if (typeof supplied !== "function") throw faults.missingImport(name);
      return this.#guard(() => supplied(...parameters));
    };
  }

  /** Runs the user's JavaScript, which may call the program back and so see it end or trap. */
  #guard<Result>(action: () => Result): Result {
    try {
      const result = action();
      if (this.#exit !== undefined) throw this.#exit;
      return result;
    } catch (error) {
      throw this.#exit ?? (faultOf(error) === undefined ? faults.failedImport(String(error)) : error);
    }
  }

  #call(name: string): void {
    const exported = this.#instance?.exports[name];
    if (typeof exported !== "function") throw faults.missingExport(name);
    exported();
  }

  get #isReporting(): boolean {
    return this.#instance !== undefined && this.#memory.word(FAULT_REPORTED) !== 0;
  }

  /** Ends the module's own report. This and `#failed` give the error's code. */
  #exited(exit: ProgramExit): string | undefined {
    const instance = this.#instance as Instance;
    const calls = describeCalls(callsBeforeExit(instance, exit), this.#executable.locale);
    this.#report(this.#heldReport.text() + calls, instance.sceneAt?.(exit));
    return unlessDamaged(() => readLastFault((instance.exports.memory as WebAssembly.Memory).buffer)?.code);
  }

  #failed(error: unknown): string {
    const found = this.#instance ? this.#instance.faultOf(error) : faultOfStart(error);
    if (found === undefined) throw error;
    const isEngineStack = found.code === "STACK_OVERFLOW" && found !== error;
    const { stackNote: note, onFullStack }: ExecuteOptions = isEngineStack ? this.options : {};
    const fault = onFullStack?.() ?? found;
    const [calls, scene] = [this.#instance?.callsAt(error).flat() ?? [], this.#instance?.sceneAt?.(error)];
    this.#report(describeFault(fault, calls, this.#executable, note, scene?.site), scene);
    return fault.code;
  }

  /** What the program had written goes out first. The report stands even if that, or the report itself, fails. */
  #report(plain: string, scene: Scene | undefined): void {
    const text = this.#illustrator.illustrate(plain, scene);
    this.#heldReport.truncate();
    const steps = [
      (): void => this.#call("_flush"),
      (): void => this.#io.write("stderr", new TextEncoder().encode(text)),
    ];
    for (const step of steps) {
      try {
        step();
      } catch (error) {
        const isExpected = error instanceof IoError || error instanceof ProgramExit || faultOf(error) !== undefined;
        if (!isExpected) throw error;
      }
    }
  }
}

/** Gives the exit status. A run-time error is reported on the program's standard error, and gives 70. */
export function execute(executable: Executable, io: Io, options: ExecuteOptions = {}): number {
  return withLongTraces(() => new Execution(executable, io, options).run());
}
