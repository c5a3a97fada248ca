/** Standard output that a worker has yet to send. In shared memory, its page can read it even if the program hangs. */

export const HELD_CAPACITY = 65536;
const [BATCH, LENGTH] = [0, 1];
const HEADER_SIZE = 8;

/** The number of batches that have been sent, the length of the next, and then its bytes. */
export class HeldOutput {
  static readonly SIZE = HEADER_SIZE + HELD_CAPACITY;
  readonly #header: Int32Array;
  readonly #bytes: Uint8Array;

  constructor(buffer: ArrayBufferLike = new ArrayBuffer(HeldOutput.SIZE)) {
    this.#header = new Int32Array(buffer, 0, 2);
    this.#bytes = new Uint8Array(buffer, HEADER_SIZE);
  }

  get length(): number {
    return this.#header[LENGTH];
  }

  /** In the worker. They must fit. */
  add(bytes: Uint8Array): void {
    this.#bytes.set(bytes, this.length);
    Atomics.add(this.#header, LENGTH, bytes.length);
  }

  /** In the worker, which must then send them in one message. */
  takeBatch(): Uint8Array {
    Atomics.add(this.#header, BATCH, 1);
    return this.#bytes.slice(0, Atomics.exchange(this.#header, LENGTH, 0));
  }

  /** In the page. Gives what the batch of that number holds from `start` on, unless it has been sent. */
  peek(batch: number, start: number): Uint8Array | undefined {
    const bytes = this.#bytes.slice(start, Atomics.load(this.#header, LENGTH));
    return Atomics.load(this.#header, BATCH) === batch ? bytes : undefined;
  }
}
