/** The standard streams, as the working thread uses them. */
import { isatty } from "node:tty";
import { parentPort, workerData } from "node:worker_threads";
import { IoError, type OutputStream } from "../host/io.ts";
import { DESCRIPTOR, writeStandard } from "../host/node/streams.ts";
import { InputChannel } from "../host/threads/channel.ts";
import type { Request, WorkerSetup } from "./protocol.ts";

function ask(request: Request): void {
  parentPort?.postMessage(request);
}

export function isTerminal(stream: OutputStream): boolean {
  return isatty(DESCRIPTOR[stream]);
}

export function usesColour(stream: OutputStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== "0" : TERM !== "dumb" && isTerminal(stream);
}

/** A Windows console shows raw bytes in its own code page; only the main thread's streams know how to give it UTF-8. */
export function writeBytes(stream: OutputStream, bytes: Uint8Array): void {
  if (process.platform === "win32" && parentPort !== null && isTerminal(stream)) {
    ask({ kind: "write", stream, bytes: bytes.slice() });
  } else writeStandard(stream, bytes);
}

/** Our own words. Nothing is to be done about a reader that has left, or about a broken standard error. */
export function print(stream: OutputStream, text: string): void {
  try {
    writeBytes(stream, new TextEncoder().encode(text));
  } catch (error) {
    if (!(error instanceof IoError && (error.code === "EPIPE" || stream === "stderr"))) throw error;
  }
}

/** Slower than reading the descriptor, but a time limit can interrupt the wait. */
export function readThroughMainThread(buffer: Uint8Array): number {
  const { input }: WorkerSetup = workerData;
  return new InputChannel(input).read(buffer, (size) => ask({ kind: "read", size }));
}
