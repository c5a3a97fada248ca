/** A program's arguments, streams and files, all in memory. */

import { MemoryFolder } from "../../src/host/files/memory-folder.ts";
import type { Io, OutputStream } from "../../src/host/io.ts";
import { type Content, MemoryFile } from "../../src/host/memory.ts";

export interface MemoryIoOptions {
  readonly args?: readonly string[];
  readonly stdin?: Content;
  /** The files in the working folder when the program starts. */
  readonly files?: Readonly<Record<string, Content>>;
}

export class MemoryIo implements Io {
  readonly args: readonly string[];
  readonly folder: MemoryFolder;
  readonly stdout = new MemoryFile();
  readonly stderr = new MemoryFile();
  readonly #stdin: MemoryFile;
  #position = 0;

  constructor({ args = [], stdin, files }: MemoryIoOptions = {}) {
    this.args = args;
    this.folder = new MemoryFolder(files);
    this.#stdin = new MemoryFile(stdin);
  }

  read(buffer: Uint8Array): number {
    const count = this.#stdin.read(buffer, this.#position);
    this.#position += count;
    return count;
  }

  write(stream: OutputStream, bytes: Uint8Array): void {
    this[stream].append(bytes);
  }
}
