import type { OutputStream } from "../../host/io.ts";

/** A program's own JavaScript prints where the program does. */
export function redirectConsole(write: (stream: OutputStream, bytes: Uint8Array) => void): void {
  const printer =
    (stream: OutputStream) =>
    (...values: unknown[]): void =>
      write(stream, new TextEncoder().encode(`${values.map(String).join(" ")}\n`));
  const [out, error] = [printer("stdout"), printer("stderr")];
  Object.assign(console, { log: out, info: out, warn: error, error });
}
