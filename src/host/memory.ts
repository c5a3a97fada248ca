/** A file that lives in memory, for the library and for browsers. */
import { bareStatus, type FileStatus, type FileTimes, IoError, nanosecondsNow, type OpenFile } from "./io.ts";

export type Content = string | Uint8Array;

export function bytesOf(content: Content): Uint8Array {
  return typeof content === "string" ? new TextEncoder().encode(content) : content;
}

const LARGEST_FILE = 2 ** 30;

/** What a file and a folder in memory have in common. */
export class MemoryEntry {
  /** Given by the folder that holds it. */
  serial = 0n;
  /** Goes up with every change. */
  revision = 0;
  times: FileTimes = { accessed: nanosecondsNow(), modified: nanosecondsNow() };

  status(): FileStatus {
    return { ...bareStatus("folder"), ...this.times, changed: this.times.modified, serial: this.serial };
  }

  touch(): void {
    this.revision++;
    this.times = { accessed: this.times.accessed, modified: nanosecondsNow() };
  }
}

export class MemoryFile extends MemoryEntry implements OpenFile {
  #bytes = new Uint8Array(0);
  #size = 0;

  constructor(content: Content = "") {
    super();
    this.append(bytesOf(content));
  }

  read(buffer: Uint8Array, position: number): number {
    const piece = this.content().subarray(position, position + buffer.length);
    buffer.set(piece);
    return piece.length;
  }

  write(bytes: Uint8Array, position: number): void {
    this.resize(Math.max(this.#size, position + bytes.length));
    this.#bytes.set(bytes, position);
  }

  resize(size: number): void {
    if (size > LARGEST_FILE) throw new IoError("ENOSPC");
    if (size > this.#bytes.length) {
      const larger = new Uint8Array(Math.max(size, 2 * this.#bytes.length));
      larger.set(this.content());
      this.#bytes = larger;
    }
    this.#bytes.fill(0, size, this.#size);
    this.#size = size;
    this.touch();
  }

  override status(): FileStatus {
    return { ...super.status(), kind: "file", size: this.#size };
  }

  append(bytes: Uint8Array): void {
    this.write(bytes, this.#size);
  }

  truncate(): void {
    this.#bytes = new Uint8Array(0);
    this.#size = 0;
    this.touch();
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
