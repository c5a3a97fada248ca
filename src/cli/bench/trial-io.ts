/** Gives every run of a benchmark the same input, files, clock and chance, and keeps what it writes for comparison. */
import { createHash } from "node:crypto";
import type { MemoryFolder } from "../../host/files/memory-folder.ts";
import type { WorkingFolder } from "../../host/files/working-folder.ts";
import { FixedNature } from "../../host/fixed-nature.ts";
import type { Environment, InputFile, Io, OutputStream } from "../../host/io.ts";
import { MemoryFile } from "../../host/memory.ts";
import { scratchCopyOf } from "./scratch-folder.ts";

/** Standard input, read once and only as far as some run asks. */
export class RecordedInput {
  readonly #recording = new MemoryFile();
  #hasEnded = false;

  /** Input from a file needs no recording. */
  constructor(
    private readonly source: Io["read"],
    private readonly start?: InputFile,
  ) {}

  asFile(position: number): InputFile | undefined {
    return this.start && { file: this.start.file, position: this.start.position + position };
  }

  read(buffer: Uint8Array, position: number): number {
    if (this.start !== undefined) return this.start.file.read(buffer, this.start.position + position);
    if (position === this.#recording.size() && !this.#hasEnded) {
      const count = this.source(buffer);
      this.#recording.append(buffer.subarray(0, count));
      this.#hasEnded = count === 0;
    }
    return this.#recording.read(buffer, position);
  }
}

/** Of each stream. The rest is only hashed, so that an endless print loop fills no memory. */
const KEPT_BYTES = 2 ** 20;

export class TrialIo implements Io {
  readonly folder: MemoryFolder;
  readonly nature = new FixedNature();
  readonly stdout = new MemoryFile();
  readonly stderr = new MemoryFile();
  readonly #hash = createHash("sha1");
  #position = 0;

  constructor(
    readonly args: readonly string[],
    readonly env: Environment,
    private readonly input: RecordedInput,
    disk: WorkingFolder,
  ) {
    this.folder = scratchCopyOf(disk);
  }

  read(buffer: Uint8Array): number {
    const count = this.input.read(buffer, this.#position);
    this.#position += count;
    return count;
  }

  inputFile(): InputFile | undefined {
    return this.input.asFile(this.#position);
  }

  write(stream: OutputStream, bytes: Uint8Array): void {
    if (stream === "stdout") this.#hash.update(bytes);
    // The report of a run-time error comes last, so it is the end of standard error that matters.
    if (stream === "stderr" && this.stderr.size() > KEPT_BYTES) this.stderr.truncate();
    if (this[stream].size() <= KEPT_BYTES) this[stream].append(bytes);
  }

  /** Stands for standard output and the files. Standard error is left out: it is where a program can print what may differ. */
  digest(): string {
    for (const [name, file] of this.folder.files()) this.#hash.update(`\0${name}\0`).update(file.content());
    return this.#hash.digest("hex");
  }
}
