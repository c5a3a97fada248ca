/** The standard streams, as a command's worker uses them: directly where it can, and else through the main thread. */
import { isatty } from "node:tty";
import { parentPort, workerData } from "node:worker_threads";
import type { Io, OutputStream } from "../io.ts";
import { InputChannel } from "../threads/channel.ts";
import { platform } from "./platform.ts";
import type { Request, WorkerSetup } from "./protocol.ts";
import { DESCRIPTOR, isInputFromFile, readStandardInput, writeStandard } from "./streams.ts";

/** Waits for the answer, and puts it in `buffer`. */
function ask(channel: "input" | "output", buffer: Uint8Array, request: (size: number) => Request): number {
  const setup: WorkerSetup = workerData;
  return new InputChannel(setup[channel]).read(buffer, (size) => parentPort?.postMessage(request(size)));
}

export function isTerminal(stream: keyof typeof DESCRIPTOR): boolean {
  return isatty(DESCRIPTOR[stream]);
}

function isConsole(stream: keyof typeof DESCRIPTOR): boolean {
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

/** A time limit can interrupt a wait for the main thread, but not a read of the descriptor. A file never waits. */
export function inputReader(hasTimeLimit: boolean): Io["read"] {
  if (!isConsole("stdin") && (!hasTimeLimit || isInputFromFile())) return readStandardInput;
  return (buffer) => ask("input", buffer, (size) => ({ kind: "read", size }));
}
