/** Standard input as the main thread reads it for the worker. */
import type { Readable } from "node:stream";
import { ConsoleLines } from "./console-lines.ts";
import { platform } from "./platform.ts";

const END = new Uint8Array(0);

/** Gives undefined at the end. Between calls the stream is paused, so that it takes nothing typed for someone else. */
function nextChunk(stream: Readable): Promise<Uint8Array | undefined> {
  return new Promise((resolve) => {
    if (!stream.readable) return resolve(undefined);
    const settle = (chunk?: unknown): void => {
      stream.pause().off("data", settle).off("end", settle).off("error", settle);
      resolve(chunk instanceof Uint8Array ? chunk : undefined);
    };
    stream.on("data", settle).on("end", settle).on("error", settle).resume();
  });
}

export class StreamInput {
  /** Opening `process.stdin` makes the descriptor non-blocking, so it is left alone until the worker asks. */
  #stream?: Readable;
  #hasEnded = false;
  readonly #console = new ConsoleLines();
  readonly #pieces: Uint8Array[] = [];

  /** Gives no bytes at an end of the input. On a terminal, more may follow one. */
  async take(size: number): Promise<Uint8Array> {
    while (this.#pieces.length === 0) this.#pieces.push(...(await this.#read().catch(() => [END])));
    const [piece] = this.#pieces.splice(0, 1);
    if (piece.length > size) this.#pieces.unshift(piece.subarray(size));
    return piece.subarray(0, size);
  }

  async #read(): Promise<Uint8Array[]> {
    const { isatty, ReadStream } = await import("node:tty");
    const isTerminal = isatty(0);
    this.#stream ??= (this.#hasEnded && isTerminal ? new ReadStream(0) : process.stdin).on("error", () => {});
    const chunk = await nextChunk(this.#stream);
    if (chunk === undefined) {
      // A stream ends once and for all, and a terminal does not.
      this.#hasEnded = true;
      if (isTerminal) this.#stream = undefined;
      return [END];
    }
    return isTerminal && platform().hasConsole ? this.#console.decode(chunk) : [chunk];
  }
}
