/**
 * What the host and the program's JavaScript did to the machine: the bytes that they wrote, the functions that they
 * called back, and their results. Each call is made once. When the program comes to it again, this stands in.
 */
import type { HostFunction } from "../../host/executable.ts";
import { Tape } from "./tape.ts";

const EVENT = { bytes: 0, callback: 1, output: 2, integer: 3, real: 4, long: 5, failure: 6 } as const;

/** Unwinds the machine from a call that must wait for input. That call has done nothing. */
export class InputAwaited extends Error {}

export interface Subject {
  /** A view of memory that is about to be written. */
  writable(address: number, length: number): Uint8Array;
  bytes(): Uint8Array;
  callback(name: string, word: number): void;
  /** How much has been written to the standard streams. */
  outputLength: number;
}

interface Lent {
  readonly address: number;
  readonly before: Uint8Array;
}

/** How far the changes reach. A call seldom writes much of a buffer, so its end is compared a word at a time. */
function changedLength(before: Uint8Array, after: Uint8Array): number {
  const [old, present] = [new DataView(before.buffer), new DataView(after.buffer, after.byteOffset)];
  let end = before.length;
  while (end >= 4 && old.getInt32(end - 4, true) === present.getInt32(end - 4, true)) end -= 4;
  while (end > 0 && before[end - 1] === after[end - 1]) end--;
  return end;
}

export class Journal {
  readonly tape = new Tape();
  readonly #callbacks: string[] = [];
  readonly #failures: unknown[] = [];
  readonly #number = new DataView(new ArrayBuffer(8));
  #lent: Lent[] = [];

  constructor(private readonly subject: Subject) {}

  standIn(real: HostFunction): HostFunction {
    return (...parameters) => (this.tape.isAtEnd ? this.#record(() => real(...parameters)) : this.#replay());
  }

  /** The running call is given these bytes, and may change them. */
  lend(address: number, length: number): void {
    this.#lent.push({ address, before: this.subject.bytes().slice(address, address + length) });
  }

  /** The running call calls the program back. */
  callback(name: string, word: number): void {
    this.#recordChanges();
    if (!this.#callbacks.includes(name)) this.#callbacks.push(name);
    for (const each of [EVENT.callback, this.#callbacks.indexOf(name), word]) this.tape.write(each);
    this.subject.callback(name, word);
  }

  #record(act: () => unknown): unknown {
    const { tape, subject } = this;
    const { outputLength } = subject;
    this.#lent = [];
    try {
      const result = act();
      this.#recordChanges();
      if (subject.outputLength !== outputLength) this.#recordNumber(EVENT.output, subject.outputLength);
      const number = typeof result === "bigint" ? result : Number(result ?? 0);
      if (typeof number === "bigint") this.#recordNumber(EVENT.long, number);
      else if (!Object.is(number, number | 0)) this.#recordNumber(EVENT.real, number);
      else for (const word of [EVENT.integer, number]) tape.write(word);
      return number;
    } catch (error) {
      if (!(error instanceof InputAwaited))
        for (const word of [EVENT.failure, this.#failures.push(error) - 1]) tape.write(word);
      throw error;
    }
  }

  #recordChanges(): void {
    const bytes = this.subject.bytes();
    for (const { address, before } of this.#lent.splice(0)) {
      const length = changedLength(before, bytes.subarray(address));
      if (length === 0) continue;
      for (const word of [EVENT.bytes, address, length]) this.tape.write(word);
      this.tape.writeBytes(this.subject.writable(address, length));
    }
  }

  #recordNumber(event: number, number: number | bigint): void {
    if (typeof number === "bigint") this.#number.setBigInt64(0, number);
    else this.#number.setFloat64(0, number);
    for (const word of [event, this.#number.getInt32(0), this.#number.getInt32(4)]) this.tape.write(word);
  }

  #readNumber(): DataView {
    for (const offset of [0, 4]) this.#number.setInt32(offset, this.tape.read());
    return this.#number;
  }

  #replay(): number | bigint {
    const { tape, subject } = this;
    for (;;) {
      switch (tape.read()) {
        case EVENT.bytes:
          tape.readBytes(subject.writable(tape.read() >>> 0, tape.read()));
          break;
        case EVENT.callback:
          subject.callback(this.#callbacks[tape.read()], tape.read());
          break;
        case EVENT.output:
          subject.outputLength = this.#readNumber().getFloat64(0);
          break;
        case EVENT.integer:
          return tape.read();
        case EVENT.real:
          return this.#readNumber().getFloat64(0);
        case EVENT.long:
          return this.#readNumber().getBigInt64(0);
        default:
          throw this.#failures[tape.read()];
      }
    }
  }
}
