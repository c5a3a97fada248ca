import { Console } from "node:console";
import { Writable } from "node:stream";
import type { OutputStream } from "../io.ts";

export type Write = (stream: OutputStream, bytes: Uint8Array) => void;

/** A worker's own console waits for the event loop, which does not turn while a program runs. */
export function redirectConsole(write: Write): void {
  const direct = (stream: OutputStream): Writable =>
    new Writable({
      write(bytes: Uint8Array, _encoding, done): void {
        write(stream, bytes);
        done();
      },
    });
  globalThis.console = new Console(direct("stdout"), direct("stderr"));
}
