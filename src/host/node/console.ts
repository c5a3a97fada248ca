import { Console } from "node:console";
import type { Writable } from "node:stream";
import type { OutputStream } from "../io.ts";
import { outputStream } from "./output-stream.ts";

export type Write = (stream: OutputStream, bytes: Uint8Array) => void;

/** A worker's own console waits for the event loop, which does not turn while a program runs. */
export function redirectConsole(write: Write): void {
  const direct = (stream: OutputStream): Writable => outputStream((bytes) => write(stream, bytes));
  globalThis.console = new Console(direct("stdout"), direct("stderr"));
}
