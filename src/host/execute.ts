/** Runs a program to its end, on either engine. Nothing here waits for an event, so it works in any thread. */
import type { Text } from "../diagnostics/text.ts";
import { FAULT_REPORTED, FAULT_STATUS } from "../ir/runtime/constants.ts";
import { readLastFault } from "../ir/runtime/last-fault.ts";
import { Descriptors } from "./descriptors.ts";
import { type Executable, type HostFunction, type Imports, type Instance, MOST_CALLS_TRACED } from "./executable.ts";
import { faultOf, faultOfStart, faults, ProgramExit, unlessDamaged } from "./faults.ts";
import { GuestMemory } from "./guest.ts";
import { type Io, IoError } from "./io.ts";
import { callsBeforeExit, describeCalls, describeFault } from "./report.ts";
import { WASI_MODULE, wasiFunctions } from "./wasi.ts";

export interface ExecuteOptions {
  /** The JavaScript functions that the program asked for. `getExports` works once the program has started. */
  readonly imports?: (getExports: () => WebAssembly.Exports) => Imports;
  /** Calls `start`, and may cut it short by throwing a `HostFault`. */
  readonly supervise?: (start: () => void, instance: Instance) => void;
  /** Added to the report when it is the engine's own stack that is full, where that stack is a small one. */
  readonly stackNote?: Text;
  /** Is told the code of the run-time error that ended the program, once that has been reported. */
  readonly onFault?: (code: string) => void;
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

class Execution {
  readonly #executable: Executable;
  readonly #io: Io;
  readonly #descriptors: Descriptors;
  readonly #memory = new GuestMemory(() => this.#instance?.exports.memory as WebAssembly.Memory);
  #instance?: Instance;
  /** Set when the program exits, so that JavaScript between it and us cannot swallow the exit. */
  #exit?: ProgramExit;

  constructor(executable: Executable, io: Io) {
    this.#executable = executable;
    this.#io = io;
    this.#descriptors = new Descriptors(io);
  }

  run({ imports, supervise = (start) => start(), stackNote, onFault }: ExecuteOptions): number {
    try {
      const supplied = this.#guard(() => imports?.(() => this.#instance?.exports ?? {}) ?? {});
      this.#instance = this.#executable.instantiate(this.#link(supplied));
      supervise(() => this.#call("_start"), this.#instance);
      return 0;
    } catch (error) {
      if (error instanceof ProgramExit && !this.#hasReported(error)) return error.status;
      const code = error instanceof ProgramExit ? this.#exited(error) : this.#failed(error, stackNote);
      if (code !== undefined) onFault?.(code);
      return FAULT_STATUS;
    } finally {
      this.#descriptors.closeAll();
    }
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

  #hasReported({ status }: ProgramExit): boolean {
    return status === FAULT_STATUS && this.#instance !== undefined && this.#memory.word(FAULT_REPORTED) !== 0;
  }

  /** Ends the module's own report. This and `#failed` give the error's code. */
  #exited(exit: ProgramExit): string | undefined {
    const instance = this.#instance as Instance;
    this.#report(describeCalls(callsBeforeExit(instance, exit), this.#executable.locale));
    return unlessDamaged(() => readLastFault((instance.exports.memory as WebAssembly.Memory).buffer)?.code);
  }

  #failed(error: unknown, stackNote: Text | undefined): string {
    const fault = this.#instance ? this.#instance.faultOf(error) : faultOfStart(error);
    if (fault === undefined) throw error;
    const note = fault.code === "STACK_OVERFLOW" && fault !== error ? stackNote : undefined;
    this.#report(describeFault(fault, this.#instance?.callsAt(error).flat() ?? [], this.#executable, note));
    return fault.code;
  }

  /** What the program had written goes out first. The report stands even if that, or the report itself, fails. */
  #report(text: string): void {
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
  return withLongTraces(() => new Execution(executable, io).run(options));
}
