import { decodePath } from "./files/names.ts";
import { IoError } from "./io.ts";

/** A module's memory, as a system call reads and writes it. It keeps no view, since growth would detach it. */
export class GuestMemory {
  readonly #memory: () => WebAssembly.Memory;
  onAccess?: (address: number, length: number) => void;

  constructor(memory: () => WebAssembly.Memory) {
    this.#memory = memory;
  }

  bytes(address: number, length: number): Uint8Array {
    const { buffer } = this.#memory();
    if ((address >>> 0) + (length >>> 0) > buffer.byteLength) throw new IoError("EFAULT");
    this.onAccess?.(address >>> 0, length >>> 0);
    return new Uint8Array(buffer, address >>> 0, length >>> 0);
  }

  path(address: number, length: number): string {
    return decodePath(this.bytes(address, length));
  }

  word(address: number): number {
    return this.#view(address, 4).getUint32(0, true);
  }

  long(address: number): bigint {
    return this.#view(address, 8).getBigUint64(0, true);
  }

  /** Stores as many of `bytes` as fit, and gives their number. */
  fill(address: number, capacity: number, bytes: Uint8Array): number {
    const stored = bytes.subarray(0, capacity >>> 0);
    this.bytes(address, stored.length).set(stored);
    return stored.length;
  }

  setWord(address: number, value: number): void {
    this.#view(address, 4).setUint32(0, value, true);
  }

  setLong(address: number, value: bigint): void {
    this.#view(address, 8).setBigInt64(0, value, true);
  }

  #view(address: number, length: number): DataView {
    const { buffer, byteOffset } = this.bytes(address, length);
    return new DataView(buffer, byteOffset, length);
  }
}
