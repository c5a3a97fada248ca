/**
 * One instance of a library. A module that fails writes its report and exits, as it would under any host. Here the
 * exit is an exception that unwinds to the caller, the report becomes an error, and the module is made fit again.
 */

import { Descriptors } from "../../host/descriptors.ts";
import type { Executable, HostFunction, Imports, Instance } from "../../host/executable.ts";
import { faultOf, faults, type HostFault, ProgramExit } from "../../host/faults.ts";
import { MemoryFolder } from "../../host/files/memory-folder.ts";
import { GuestMemory } from "../../host/guest.ts";
import type { Content } from "../../host/memory.ts";
import { callsBeforeExit, describeCalls, takeBlamedCall } from "../../host/report.ts";
import { WASI_MODULE, wasiFunctions } from "../../host/wasi.ts";
import { CALLBACK } from "../../ir/callback-protocol.ts";
import { FAULT_REPORTED } from "../../ir/runtime/constants.ts";
import { readLastFault } from "../../ir/runtime/last-fault.ts";
import { type Bridge, type Exports, type Signature, SUPPORT } from "../../languages/exports.ts";
import { openBridge } from "./bridged.ts";
import type { Embedded } from "./embedded.ts";
import { ContractError, RuntimeError } from "./errors.ts";
import type { Exported, Word } from "./heap.ts";
import { suppliedFor } from "./imports.ts";
import { Marshal } from "./marshal.ts";
import { libraryIo, type StreamOptions } from "./streams.ts";

export interface LoadOptions extends StreamOptions {
  readonly imports?: object;
  readonly files?: Readonly<Record<string, Content>>;
}

/** Runs the user's JavaScript. What that throws becomes the module's `HOST_ERROR`. */
function blamingHost<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof RuntimeError || error instanceof ProgramExit || faultOf(error)) throw error;
    throw Object.assign(faults.failedImport(String(error)), { cause: error });
  }
}

export class Session {
  readonly marshal: Marshal;
  readonly folder: MemoryFolder;
  readonly #executable: Executable;
  readonly #bridge?: Bridge;
  #instance?: Instance;
  #report = "";
  /** Where the stack stood when the innermost running import was called; zero if none is running. */
  #stack: Word = 0;

  constructor(
    executable: Executable,
    private readonly description: Exports,
    { shortcuts }: Embedded,
    script: Awaited<ReturnType<NonNullable<Embedded["script"]>>> | undefined,
    options: LoadOptions,
  ) {
    this.#executable = executable;
    this.folder = new MemoryFolder(options.files);
    const exports = (): WebAssembly.Exports => this.#instance?.exports ?? {};
    const own = script?.(exports) ?? {};
    this.#bridge = description.bridge === undefined ? undefined : (own[description.bridge.module] as unknown as Bridge);
    const failure = (error: unknown): unknown => this.#failure(error);
    this.marshal = new Marshal({ description, exports, failure, shortcuts, bridge: this.#bridge });
    this.#instance = this.#executable.instantiate(this.#link(own, options));
    if (this.#bridge && description.bridge) openBridge(this.marshal, this.#bridge, description.bridge);
    try {
      this.marshal.heap.makeRoom();
      this.marshal.heap.exported("_initialize")();
    } catch (error) {
      throw failure(error);
    }
  }

  get #memory(): WebAssembly.Memory {
    return this.#instance?.exports.memory as WebAssembly.Memory;
  }

  get #hasReported(): boolean {
    return this.marshal.heap.read("u32", FAULT_REPORTED) !== 0;
  }

  #link(own: Imports, options: LoadOptions): Imports {
    const streams = libraryIo(
      options,
      () => this.#hasReported,
      (text) => {
        this.#report += text;
      },
    );
    const io = { ...streams, folder: this.folder };
    const wasi = wasiFunctions({
      name: this.#executable.file,
      io,
      memory: new GuestMemory(() => this.#memory),
      descriptors: new Descriptors(io),
      exit(status): never {
        throw new ProgramExit(status);
      },
    });
    const answer = (): unknown => blamingHost(() => this.marshal.callbacks.answer());
    const linked: Record<string, Record<string, HostFunction>> = {};
    for (const { module, name } of this.#executable.imports) {
      const signature = this.description.imports?.find(({ target }) => target === name);
      linked[module] ??= Object.create(null);
      if (module === WASI_MODULE) linked[module][name] = name === CALLBACK.yield ? this.#reentrant(answer) : wasi(name);
      else
        linked[module][name] = this.#reentrant(
          signature ? this.#import(signature, options.imports) : own[module][name],
        );
    }
    return linked;
  }

  /** An import may call the library, and may catch the error of such a call and go on. */
  #reentrant(call: HostFunction): HostFunction {
    return (...operands) => {
      const outer = this.#stack;
      this.#stack = this.marshal.heap.exported(SUPPORT.stack)();
      try {
        return call(...operands);
      } finally {
        this.#stack = outer;
      }
    };
  }

  #import(signature: Signature, supplied: object | undefined): HostFunction {
    const implementation = suppliedFor(supplied, signature.target);
    let call: Exported | undefined;
    return (...operands: Word[]): Word => {
      if (implementation === undefined) throw faults.missingImport(signature.target);
      return blamingHost(() => {
        call ??= this.marshal.imported(signature, implementation);
        return call(...operands);
      });
    };
  }

  #failure(error: unknown): unknown {
    const fault = this.#instance?.faultOf(error);
    const thrown = error instanceof ProgramExit ? this.#exited(error) : fault ? this.#stopped(fault, error) : error;
    this.marshal.heap.exported(SUPPORT.recover)(this.#stack);
    this.#bridge?.recover();
    this.#report = "";
    return thrown;
  }

  #exited(exit: ProgramExit): RuntimeError {
    const fault = this.#hasReported ? readLastFault(this.#memory.buffer) : undefined;
    if (fault === undefined)
      return new RuntimeError({ code: "EXIT", message: `exit(${exit.status})`, file: this.#executable.file });
    const ending = `[${fault.code}]\n`;
    const calls = describeCalls(callsBeforeExit(this.#instance as Instance, exit), this.#executable.locale);
    const rest = this.#report.slice(this.#report.indexOf(ending) + ending.length) + calls;
    return new (this.description.contractCodes?.includes(fault.code) ? ContractError : RuntimeError)({
      ...fault,
      rest,
    });
  }

  #stopped(fault: HostFault, error: unknown): RuntimeError {
    const { code, text, cause } = fault;
    const { file, locale } = this.#executable;
    const calls = this.#instance?.callsAt(error).flat() ?? [];
    const site = takeBlamedCall(fault, calls);
    const details = { code, message: text[locale], file, ...site, rest: describeCalls(calls, locale) };
    return new RuntimeError(details, cause === undefined ? undefined : { cause });
  }
}
