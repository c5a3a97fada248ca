/**
 * One run for the library, in whichever thread it takes place.
 *
 * A program cannot be paused, so where its thread has no way to block, late input is served by running it again: the
 * run is dropped when it asks for input that has not come, and the next one repeats it in silence, with the same
 * readings of the clock, until it has caught up.
 */
import type { HostScript } from "../ir/host-script.ts";
import type { Executable } from "./executable.ts";
import { type ExecuteOptions, execute } from "./execute.ts";
import { MemoryFolder } from "./files/memory-folder.ts";
import { type Io, IoError, type OutputStream } from "./io.ts";
import { type Content, MemoryFile } from "./memory.ts";
import { loadScript } from "./script.ts";

/** Plain data, so that it can be sent to a worker. */
export interface Job {
  readonly args: readonly string[];
  readonly env?: Io["env"];
  readonly files: Readonly<Record<string, Content>>;
  /** The whole of the input, unless it comes late. */
  readonly stdin?: Content;
  /** Late input comes from a person, in answer to the output, so it is never asked for ahead of need. */
  readonly isTyped?: boolean;
  readonly script?: HostScript;
  /** Whether lines should be passed on as they are written. */
  readonly streams: boolean;
  /** In bytes. Past it, writing fails as it does on a full disk. */
  readonly outputLimit: number;
}

/** The caller, as the job's thread reaches it. */
export interface Link {
  write(stream: OutputStream, bytes: Uint8Array): void;
  /** The next piece of input; no bytes at its end. */
  take(): Promise<Uint8Array>;
  /** Present where the thread can block. */
  readonly read?: Io["read"];
}

export interface JobResult {
  readonly exitCode: number;
  readonly files: Record<string, Uint8Array>;
}

class InputAwaited extends Error {}

/** A program that writes more lines than this in a second has them gathered into blocks from then on. */
const MOST_WRITES_A_SECOND = 2000;
/** Repeating a shorter run than this for each piece of input is no hardship. */
const CHEAP_RUN_MS = 20;

/** What outlives the runs that are dropped. */
class History {
  readonly input: MemoryFile;
  hasEnded: boolean;
  readonly readings: unknown[] = [];
  readonly written = { stdout: 0, stderr: 0 };
  #pending?: Promise<void>;

  constructor(
    private readonly link: Link,
    stdin: Content | undefined,
  ) {
    this.input = new MemoryFile(stdin);
    this.hasEnded = stdin !== undefined;
  }

  takePiece(): Promise<void> {
    this.#pending ??= this.link.take().then((bytes) => {
      this.input.append(bytes);
      this.hasEnded = bytes.length === 0;
      this.#pending = undefined;
    });
    return this.#pending;
  }

  /** Gathering for as long as the last run took keeps the repeats from costing more than the wait. */
  async takeMore(lastRunMs: number): Promise<void> {
    await this.takePiece();
    if (lastRunMs < CHEAP_RUN_MS) return;
    const deadline = performance.now() + lastRunMs;
    const timer = new Promise((resolve) => setTimeout(resolve, lastRunMs));
    while (!this.hasEnded && performance.now() < deadline) await Promise.race([this.takePiece(), timer]);
  }
}

class JobIo implements Io {
  readonly args: readonly string[];
  readonly env: Io["env"];
  readonly folder: MemoryFolder;
  interactive: boolean;
  readonly #written = { stdout: 0, stderr: 0 };
  readonly #started = performance.now();
  #writes = 0;
  #position = 0;
  #readings = 0;

  constructor(
    private readonly job: Job,
    private readonly link: Link,
    private readonly history: History,
  ) {
    this.args = job.args;
    this.env = job.env;
    this.folder = new MemoryFolder(job.files);
    this.interactive = job.streams;
  }

  read(buffer: Uint8Array): number {
    if (this.link.read !== undefined && this.job.stdin === undefined) return this.link.read(buffer);
    const count = this.history.input.read(buffer, this.#position);
    if (count === 0 && !this.history.hasEnded) throw new InputAwaited();
    this.#position += count;
    return count;
  }

  write(stream: OutputStream, bytes: Uint8Array): void {
    const fresh = bytes.subarray(Math.max(0, this.history.written[stream] - this.#written[stream]));
    this.#written[stream] += bytes.length;
    if (this.#written[stream] > this.job.outputLimit) throw new IoError("ENOSPC");
    if (fresh.length === 0) return;
    this.history.written[stream] = this.#written[stream];
    this.link.write(stream, fresh.slice());
    const seconds = 1 + (performance.now() - this.#started) / 1000;
    if (++this.#writes > MOST_WRITES_A_SECOND * seconds) this.interactive = false;
  }

  observe<Value>(reading: Value): Value {
    const { readings, hasEnded } = this.history;
    const mayRunAgain = !hasEnded && this.link.read === undefined;
    if (mayRunAgain) readings[this.#readings] ??= reading;
    return (readings[this.#readings++] as Value | undefined) ?? reading;
  }
}

export async function runJob(
  executable: Executable,
  job: Job,
  link: Link,
  supplied?: ExecuteOptions["imports"],
): Promise<JobResult> {
  const imports = supplied ?? (await loadScript(job.script));
  const history = new History(link, job.stdin);
  // What JavaScript does cannot be repeated in silence, so such a program waits for all of its input first.
  if (imports !== undefined && link.read === undefined) while (!history.hasEnded) await history.takePiece();
  for (;;) {
    const io = new JobIo(job, link, history);
    const started = performance.now();
    try {
      const exitCode = execute(executable, io, { imports });
      return {
        exitCode,
        files: Object.fromEntries(io.folder.files().map(([name, file]) => [name, file.content()])),
      };
    } catch (error) {
      if (!(error instanceof InputAwaited)) throw error;
    }
    await (job.isTyped ? history.takePiece() : history.takeMore(performance.now() - started));
  }
}
