/** The standard streams, as a command's worker uses them: directly where it can, and else through the main thread. */
import { isatty } from "node:tty";
import { parentPort, workerData } from "node:worker_threads";
import type { Io, OutputStream, StandardStream, Terminal } from "../io.ts";
import { InputChannel } from "../threads/channel.ts";
import { platform } from "./platform.ts";
import type { Request, WorkerSetup } from "./protocol.ts";
import { DESCRIPTOR, isInputFromFile, readStandardInput, writeStandard } from "./streams.ts";

/** Waits for the answer, and puts it in `buffer`. */
function ask(channel: "input" | "output", buffer: Uint8Array, request: (size: number) => Request): number {
  const setup: WorkerSetup = workerData;
  return new InputChannel(setup[channel]).read(buffer, (size) => parentPort?.postMessage(request(size)));
}

export function isTerminal(stream: StandardStream): boolean {
  return isatty(DESCRIPTOR[stream]);
}

function isConsole(stream: StandardStream): boolean {
  return platform().hasConsole && isTerminal(stream);
}

export function usesColour(stream: OutputStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== "0" : TERM !== "dumb" && isTerminal(stream);
}

/** Returns once the bytes are out, so that a program never runs ahead of a slow screen. */
export function writeBytes(stream: OutputStream, bytes: Uint8Array): void {
  if (!isConsole(stream)) writeStandard(stream, bytes);
  else if (parentPort === null) process[stream].write(bytes);
  else ask("output", new Uint8Array(0), () => ({ kind: "write", stream, bytes: new Uint8Array(bytes) }));
}

function readThroughMainThread(buffer: Uint8Array): number {
  return ask("input", buffer, (size) => ({ kind: "read", size }));
}

/** A time limit can interrupt a wait for the main thread, but not a read of the descriptor. A file never waits. */
export function inputReader(hasTimeLimit: boolean): Io["read"] {
  if (!isConsole("stdin") && (!hasTimeLimit || isInputFromFile())) return readStandardInput;
  return readThroughMainThread;
}

/** Only the main thread can set a terminal's modes. From then on it holds what is typed, so it does the reading too. */
export class CommandTerminal implements Terminal {
  #isWithMainThread = false;

  constructor(private readonly readLines: Io["read"]) {}

  read(buffer: Uint8Array): number {
    return this.#isWithMainThread ? readThroughMainThread(buffer) : this.readLines(buffer);
  }

  has(stream: StandardStream): boolean {
    return isTerminal(stream);
  }

  useKeys(isOn: boolean): void {
    this.#askOfKeyboard({ kind: "useKeys", isOn });
  }

  hasInput(): boolean {
    return this.#askOfKeyboard({ kind: "peek" }) > 0;
  }

  restoreScreenAtEnd(): void {
    ask("input", new Uint8Array(0), () => ({ kind: "restoreScreenAtEnd" }));
  }

  #askOfKeyboard(request: Request): number {
    this.#isWithMainThread = true;
    return ask("input", new Uint8Array(1), () => request);
  }
}
