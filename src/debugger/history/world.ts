/** All that a debugged program can reach outside its machine: input, output, files and JavaScript. */
import type { HostFunction, Imports } from "../../host/executable.ts";
import type { ExecuteOptions } from "../../host/execute.ts";
import { HostFault } from "../../host/faults.ts";
import type { Environment, Folder, Io, OutputStream } from "../../host/io.ts";
import { type Content, MemoryFile } from "../../host/memory.ts";
import { pause } from "../../host/pause.ts";
import { WASI_MODULE } from "../../host/wasi.ts";
import type { Loader } from "../../interpreter/loader.ts";
import { DEEPEST_FRAME, type Stepper } from "../../interpreter/stepper.ts";
import { messages } from "../messages.ts";
import { FileHistory } from "./files.ts";
import { InputAwaited, Journal, type Subject } from "./journal.ts";
import { Transcript } from "./transcript.ts";

const NEWLINE = 10;

export interface Surroundings extends Pick<ExecuteOptions, "imports" | "sources"> {
  readonly args?: readonly string[];
  readonly env?: Environment;
  readonly folder?: Folder;
  /** The whole of the input. Without it, the session stops when the program wants more. */
  readonly input?: Content;
  /** Is given each byte once, when the program first gets to write it. */
  readonly onOutput?: (stream: OutputStream, bytes: Uint8Array) => void;
}

export interface Machinery {
  readonly loader: Loader;
  readonly exports: WebAssembly.Exports;
}

export class World implements Subject {
  readonly journal = new Journal(this);
  readonly files = new FileHistory(() => this.journal.tape.position);
  readonly transcript: Transcript;
  readonly io: Io;
  outputLength = 0;
  /** From then on, the count of its steps says nothing of the time that they take. */
  hasSlept = false;
  readonly #input: MemoryFile;
  #inputPosition = 0;
  #hasInputEnded: boolean;

  constructor(
    private readonly surroundings: Surroundings,
    private readonly stepper: Stepper,
    private readonly machinery: () => Machinery,
  ) {
    const { args = [], env, folder, input, onOutput } = surroundings;
    this.transcript = new Transcript(onOutput);
    this.#input = new MemoryFile(input);
    this.#hasInputEnded = input !== undefined;
    this.io = {
      args,
      env,
      folder: folder && this.files.watch(folder),
      read: (buffer) => this.#read(buffer),
      sleep: (milliseconds): void => {
        pause(milliseconds);
        this.hasSlept = true;
        // The machine halts at its next step, where it can be paused.
        stepper.floor = DEEPEST_FRAME;
      },
      write: (stream, bytes): void => {
        this.transcript.add(stream, bytes);
        this.outputLength = this.transcript.length;
      },
    };
  }

  /** No bytes mean the end. */
  giveInput(bytes: Uint8Array): void {
    if (!this.#hasInputEnded) this.#input.append(bytes);
    this.#hasInputEnded ||= bytes.length === 0;
  }

  /** The program's own imports, which reach the machine only through the journal. */
  get imports(): ExecuteOptions["imports"] {
    const { imports } = this.surroundings;
    const viewMemory = (address: number, length: number): Uint8Array => {
      this.journal.lend(address, length);
      return this.bytes().subarray(address, address + length);
    };
    let exports: WebAssembly.Exports | undefined;
    const getExports = (): WebAssembly.Exports => {
      const callbacks = (): [string, WebAssembly.ExportValue][] =>
        Object.keys(this.machinery().exports).map((name) => [
          name,
          (word: number) => this.journal.callback(name, word),
        ]);
      exports ??= { ...Object.fromEntries(callbacks()), viewMemory };
      return exports;
    };
    return imports && (() => imports(getExports));
  }

  recorded(imports: Imports): Imports {
    const wrap = (module: string, real: HostFunction): HostFunction => {
      const standIn = this.journal.standIn(real);
      return module === WASI_MODULE ? standIn : (...parameters) => this.muted(() => standIn(...parameters));
    };
    return Object.fromEntries(
      Object.entries(imports).map(([module, functions]) => [
        module,
        Object.fromEntries(Object.entries(functions).map(([name, real]) => [name, wrap(module, real)])),
      ]),
    );
  }

  /** Whatever `act` runs of the program counts as no step. */
  muted<Result>(act: () => Result): Result {
    const { fuel, lastFrame, lastPoint, isMuted } = this.stepper;
    this.stepper.isMuted = true;
    try {
      return act();
    } finally {
      Object.assign(this.stepper, { fuel, lastFrame, lastPoint, isMuted });
    }
  }

  bytes(): Uint8Array {
    const { machine } = this.machinery().loader;
    machine.refreshViews();
    return machine.bytes;
  }

  writable(address: number, length: number): Uint8Array {
    const bytes = this.bytes();
    this.stepper.markRange(this.machinery().loader.machine, address, length);
    return bytes.subarray(address, address + length);
  }

  callback(name: string, word: number): void {
    (this.machinery().exports[name] as (word: number) => void)(word);
  }

  /** Whole input comes as from a pipe. Late input comes a line at a time, however much of it has been given. */
  #read(buffer: Uint8Array): number {
    const unread = this.#input.content().subarray(this.#inputPosition, this.#inputPosition + buffer.length);
    if (unread.length === 0 && !this.#hasInputEnded)
      throw this.stepper.isMuted ? new HostFault("HOST_ERROR", messages.inputInCallback) : new InputAwaited();
    const isTyped = this.surroundings.input === undefined && unread.includes(NEWLINE);
    const taken = isTyped ? unread.subarray(0, unread.indexOf(NEWLINE) + 1) : unread;
    buffer.set(taken);
    this.#inputPosition += taken.length;
    return taken.length;
  }
}
