/** A file that lives in memory, for the library and for browsers. */
import { IoError, type OpenFile } from "./io.ts";

export type Content = string | Uint8Array;

export function bytesOf(content: Content): Uint8Array {
  return typeof content === "string" ? new TextEncoder().encode(content) : content;
}

const LARGEST_FILE = 2 ** 30;

export class MemoryFile implements OpenFile {
  #bytes = new Uint8Array(0);
  #size = 0;

  constructor(content: Content = "") {
    this.append(bytesOf(content));
  }

  read(buffer: Uint8Array, position: number): number {
    const piece = this.content().subarray(position, position + buffer.length);
    buffer.set(piece);
    return piece.length;
  }

  write(bytes: Uint8Array, position: number): void {
    const end = position + bytes.length;
    if (end > LARGEST_FILE) throw new IoError("ENOSPC");
    if (end > this.#bytes.length) {
      const larger = new Uint8Array(Math.max(end, 2 * this.#bytes.length));
      larger.set(this.content());
      this.#bytes = larger;
    }
    this.#bytes.set(bytes, position);
    this.#size = Math.max(this.#size, end);
  }

  append(bytes: Uint8Array): void {
    this.write(bytes, this.#size);
  }

  truncate(): void {
    this.#bytes = new Uint8Array(0);
    this.#size = 0;
  }

  size(): number {
    return this.#size;
  }

  close(): void {}

  content(): Uint8Array {
    return this.#bytes.subarray(0, this.#size);
  }

  text(): string {
    return new TextDecoder("utf-8", { ignoreBOM: true }).decode(this.content());
  }
}
