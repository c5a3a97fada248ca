/** The page's end of a worker's `Outbox`. Where they share memory, it also fetches what has not been sent yet. */
import type { OutputStream } from "../host/io.ts";
import type { Link } from "../host/job.ts";
import { HeldOutput } from "./worker/held-output.ts";

const PEEK_MS = 40;

export class Inbox {
  readonly shared?: SharedArrayBuffer;
  readonly #held?: HeldOutput;
  readonly #timer?: ReturnType<typeof setInterval>;
  /** The number of the next batch of standard output, and how much of it has been passed on already. */
  #batch = 0;
  #peeked = 0;

  constructor(
    private readonly write: Link["write"],
    sharesMemory: boolean,
  ) {
    if (!sharesMemory) return;
    this.shared = new SharedArrayBuffer(HeldOutput.SIZE);
    this.#held = new HeldOutput(this.shared);
    this.#timer = setInterval(() => this.#peek(), PEEK_MS);
  }

  receive(stream: OutputStream, bytes: Uint8Array): void {
    this.write(stream, stream === "stdout" ? bytes.subarray(this.#peeked) : bytes);
    if (stream === "stdout") [this.#batch, this.#peeked] = [this.#batch + 1, 0];
  }

  close(): void {
    clearInterval(this.#timer);
    this.#peek();
  }

  #peek(): void {
    const bytes = this.#held?.peek(this.#batch, this.#peeked);
    if (bytes === undefined || bytes.length === 0) return;
    this.#peeked += bytes.length;
    this.write("stdout", bytes);
  }
}
