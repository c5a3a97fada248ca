import { decodePath } from "./files/names.ts";
import { IoError } from "./io.ts";

/** A module's memory, as a system call reads and writes it. Growth detaches a view, so none is trusted for long. */
export class GuestMemory {
  readonly #memory: () => WebAssembly.Memory;
  #lastView = new DataView(new ArrayBuffer(0));
  onAccess?: (address: number, length: number) => void;

  constructor(memory: () => WebAssembly.Memory) {
    this.#memory = memory;
  }

  bytes(address: number, length: number): Uint8Array {
    return new Uint8Array(this.#viewFor(address, length).buffer, address >>> 0, length >>> 0);
  }

  path(address: number, length: number): string {
    return decodePath(this.bytes(address, length));
  }

  word(address: number): number {
    return this.#viewFor(address, 4).getUint32(address >>> 0, true);
  }

  long(address: number): bigint {
    return this.#viewFor(address, 8).getBigUint64(address >>> 0, true);
  }

  /** Stores as many of `bytes` as fit, and gives their number. */
  fill(address: number, capacity: number, bytes: Uint8Array): number {
    const stored = bytes.subarray(0, capacity >>> 0);
    this.bytes(address, stored.length).set(stored);
    return stored.length;
  }

  setWord(address: number, value: number): void {
    this.#viewFor(address, 4).setUint32(address >>> 0, value, true);
  }

  setLong(address: number, value: bigint): void {
    this.#viewFor(address, 8).setBigInt64(address >>> 0, value, true);
  }

  /** A view of the whole memory, once that is known to hold the range. */
  #viewFor(address: number, length: number): DataView {
    const { buffer } = this.#memory();
    if ((address >>> 0) + (length >>> 0) > buffer.byteLength) throw new IoError("EFAULT");
    this.onAccess?.(address >>> 0, length >>> 0);
    if (this.#lastView.buffer !== buffer) this.#lastView = new DataView(buffer);
    return this.#lastView;
  }
}
