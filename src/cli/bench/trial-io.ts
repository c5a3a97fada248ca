/** Gives every run of a benchmark the same input and the same files, and keeps what it writes for comparison. */
import { createHash } from "node:crypto";
import type { Folder, Io, OpenFile, OpenMode, OutputStream } from "../../host/io.ts";
import { IoError } from "../../host/io.ts";
import { MemoryFile, MemoryFolder } from "../../host/memory.ts";

/** Standard input, read once and only as far as some run asks. */
export class RecordedInput {
  readonly #recording = new MemoryFile();
  #hasEnded = false;

  constructor(private readonly source: Io["read"]) {}

  read(buffer: Uint8Array, position: number): number {
    if (position === this.#recording.size() && !this.#hasEnded) {
      const count = this.source(buffer);
      this.#recording.append(buffer.subarray(0, count));
      this.#hasEnded = count === 0;
    }
    return this.#recording.read(buffer, position);
  }
}

const READ_ONLY: OpenMode = { read: true, write: false, create: false, exclusive: false, truncate: false };

/** Copies each file from the disk when it is first named. Changes stay in memory. */
class ScratchFolder extends MemoryFolder {
  readonly #fetched = new Set<string>();

  constructor(private readonly disk: Folder) {
    super();
  }

  protected override nameOf(path: string): string {
    const name = super.nameOf(path);
    if (!this.#fetched.has(name)) this.#fetch(name);
    this.#fetched.add(name);
    return name;
  }

  #fetch(name: string): void {
    let file: OpenFile | undefined;
    try {
      file = this.disk.open(name, READ_ONLY);
      const bytes = new Uint8Array(file.size());
      this.files.set(name, new MemoryFile(bytes.subarray(0, file.read(bytes, 0))));
    } catch (error) {
      if (!(error instanceof IoError && error.code === "ENOENT")) throw error;
    } finally {
      file?.close();
    }
  }
}

/** Of each stream. The rest is only hashed, so that an endless print loop fills no memory. */
const KEPT_BYTES = 2 ** 20;

export class TrialIo implements Io {
  readonly folder: ScratchFolder;
  readonly stdout = new MemoryFile();
  readonly stderr = new MemoryFile();
  readonly #hash = createHash("sha1");
  #position = 0;

  constructor(
    readonly args: readonly string[],
    private readonly input: RecordedInput,
    disk: Folder,
  ) {
    this.folder = new ScratchFolder(disk);
  }

  read(buffer: Uint8Array): number {
    const count = this.input.read(buffer, this.#position);
    this.#position += count;
    return count;
  }

  write(stream: OutputStream, bytes: Uint8Array): void {
    if (stream === "stdout") this.#hash.update(bytes);
    // The report of a run-time error comes last, so it is the end of standard error that matters.
    if (stream === "stderr" && this.stderr.size() > KEPT_BYTES) this.stderr.truncate();
    if (this[stream].size() <= KEPT_BYTES) this[stream].append(bytes);
  }

  /** Stands for standard output and the files. Standard error is left out: it is where programs print timings. */
  digest(): string {
    for (const [name, file] of this.folder.files) this.#hash.update(`\0${name}\0`).update(file.content());
    return this.#hash.digest("hex");
  }
}
