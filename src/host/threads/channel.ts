/** Lets a program in a worker wait for input that another thread gets as it comes. */

const CAPACITY = 65536;
const WAITING = -1;

/** Shared memory: the length of the answer, or `WAITING`, and then its bytes. */
export class InputChannel {
  readonly #length: Int32Array;
  readonly #bytes: Uint8Array;

  constructor(readonly buffer = new SharedArrayBuffer(4 + CAPACITY)) {
    this.#length = new Int32Array(buffer, 0, 1);
    this.#bytes = new Uint8Array(buffer, 4);
  }

  /** In the worker. `ask` must get the other thread to `answer` with at most so many bytes. */
  read(target: Uint8Array, ask: (size: number) => void): number {
    Atomics.store(this.#length, 0, WAITING);
    ask(Math.min(target.length, CAPACITY));
    while (Atomics.load(this.#length, 0) === WAITING) Atomics.wait(this.#length, 0, WAITING);
    target.set(this.#bytes.subarray(0, this.#length[0]));
    return this.#length[0];
  }

  /** In the other thread. No bytes mean the end of the input. */
  answer(bytes: Uint8Array): void {
    this.#bytes.set(bytes);
    Atomics.store(this.#length, 0, bytes.length);
    Atomics.notify(this.#length, 0);
  }
}
