/** Standard input as the main thread reads it for the worker: in lines, or from a terminal in single keys. */
import type { Readable } from "node:stream";
import type { ReadStream } from "node:tty";
import { ConsoleLines } from "./console-lines.ts";
import { platform } from "./platform.ts";

const END = new Uint8Array(0);
const [CONTROL_C, NEWLINE, RETURN] = [0x03, 0x0a, 0x0d];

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

/** Keys that were pressed ahead of a program that then reads lines. */
function asLines(keys: readonly Uint8Array[]): Uint8Array[] {
  const text = Buffer.concat(keys).map((byte) => (byte === RETURN ? NEWLINE : byte));
  const lines =
    Buffer.from(text)
      .toString("latin1")
      .match(/[^\n]*\n|[^\n]+/g) ?? [];
  return lines.map((line) => Buffer.from(line, "latin1"));
}

export class StreamInput {
  /** Opening `process.stdin` makes the descriptor non-blocking, so it is left alone until the worker asks. */
  #stream?: ReadStream;
  #hasEnded = false;
  #usesKeys = false;
  /** The read that is under way. */
  #reading?: Promise<void>;
  readonly #console = new ConsoleLines();
  #pieces: Uint8Array[] = [];

  /** `interrupt` is called for Ctrl-C, which a terminal that gives single keys passes on like any other. */
  constructor(private readonly interrupt: () => void) {}

  /** Gives no bytes at an end of the input. On a terminal, more may follow one. */
  async take(size: number): Promise<Uint8Array> {
    while (this.#pieces.length === 0) await this.#readMore();
    const [piece] = this.#pieces.splice(0, 1);
    if (piece.length > size) this.#pieces.unshift(piece.subarray(size));
    return piece.subarray(0, size);
  }

  async hasInput(): Promise<boolean> {
    if (this.#pieces.length === 0 && this.#reading === undefined) await this.#listenBriefly();
    return this.#pieces.length > 0;
  }

  async useKeys(isOn: boolean): Promise<void> {
    if (isOn === this.#usesKeys) return;
    this.#usesKeys = isOn;
    (await this.#open()).setRawMode(isOn);
    if (isOn) await this.#listenBriefly();
    else this.#pieces = asLines(this.#pieces);
  }

  /** Long enough to get what has been typed already. */
  #listenBriefly(): Promise<void> {
    return Promise.race([this.#readMore(), new Promise<void>((resolve) => setTimeout(resolve, 1))]);
  }

  /** Keys are read without a stop, so that Ctrl-C is seen whatever the program is doing. */
  #readMore(): Promise<void> {
    this.#reading ??= this.#read()
      .catch(() => [END])
      .then((pieces) => {
        this.#pieces.push(...pieces);
        this.#reading = undefined;
        if (this.#usesKeys && !pieces.includes(END)) this.#readMore();
      });
    return this.#reading;
  }

  async #open(): Promise<ReadStream> {
    const tty = await import("node:tty");
    this.#stream ??= (this.#hasEnded && tty.isatty(0) ? new tty.ReadStream(0) : process.stdin).on("error", () => {});
    return this.#stream;
  }

  async #read(): Promise<Uint8Array[]> {
    const isTerminal = (await import("node:tty")).isatty(0);
    const chunk = await nextChunk(await this.#open());
    if (chunk === undefined) {
      // A stream ends once and for all, and a terminal does not.
      this.#hasEnded = true;
      if (isTerminal) this.#stream = undefined;
      return [END];
    }
    if (!this.#usesKeys) return isTerminal && platform().hasConsole ? this.#console.decode(chunk) : [chunk];
    if (!chunk.includes(CONTROL_C)) return [chunk];
    this.interrupt();
    return [];
  }
}
