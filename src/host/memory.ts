/** Files and folders that live in memory, for the library and for browsers. */
import { joinPath } from "../source/paths.ts";
import { type Folder, IoError, type OpenFile, type OpenMode } from "./io.ts";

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

export class MemoryFolder implements Folder {
  readonly files = new Map<string, MemoryFile>();

  constructor(files: Readonly<Record<string, Content>> = {}) {
    for (const [path, content] of Object.entries(files)) this.files.set(joinPath("", path), new MemoryFile(content));
  }

  open(path: string, mode: OpenMode): OpenFile {
    const name = this.nameOf(path);
    if (!this.files.has(name) && mode.create) this.files.set(name, new MemoryFile());
    else if (mode.create && mode.exclusive) throw new IoError("EEXIST");
    const file = this.#existing(name);
    if (mode.truncate) file.truncate();
    return file;
  }

  remove(path: string): void {
    if (!this.files.delete(this.nameOf(path))) throw new IoError("ENOENT");
  }

  rename(from: string, to: string): void {
    const [file, target] = [this.#existing(this.nameOf(from)), this.nameOf(to)];
    this.remove(from);
    this.files.set(target, file);
  }

  /** The key of `files` for a path that the program gave. */
  protected nameOf(path: string): string {
    const name = joinPath("", path);
    if (/^(\/|\.\.(\/|$))/.test(name)) throw new IoError("EACCES");
    if (name === "") throw new IoError("ENOENT");
    return name;
  }

  #existing(name: string): MemoryFile {
    const file = this.files.get(name);
    if (file === undefined) throw new IoError("ENOENT");
    return file;
  }
}
