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
import { type Io, IoError, type OutputStream, type Terminal } from "./io.ts";
import { type Content, MemoryFile } from "./memory.ts";
import { pause } from "./pause.ts";
import { loadScript } from "./script.ts";

/** Plain data, so that it can be sent to a worker. */
export interface Job {
  readonly args: readonly string[];
  readonly env?: Io["env"];
  readonly files: Readonly<Record<string, Content>>;
  /** The whole of the input, unless it comes late. */
  readonly stdin?: Content;
  /** A person watches the output and types the late input, which is therefore never asked for ahead of need. */
  readonly isOnTerminal?: boolean;
  readonly script?: HostScript;
  /** Whether lines should be passed on as they are written. */
  readonly streams: boolean;
  /** In bytes. Past it, writing fails as it does on a full disk. */
  readonly outputLimit: number;
  /** With these, a run-time error shows its source line. */
  readonly sources?: ExecuteOptions["sources"];
}

/** The next piece of input; the next key; or a key only if one has been pressed, and else no bytes. */
export type Wanted = "piece" | "key" | "pressedKey";

/** The caller, as the job's thread reaches it. */
export interface Link {
  write(stream: OutputStream, bytes: Uint8Array): void;
  /** Gives no bytes at the end of the input. */
  take(wanted: Wanted): Promise<Uint8Array>;
  /** Present where the thread can block. */
  readonly read?: (buffer: Uint8Array, wanted: Wanted) => number;
  readonly onFault?: ExecuteOptions["onFault"];
  readonly onProgress?: ExecuteOptions["onProgress"];
}

export interface JobResult {
  readonly exitCode: number;
  readonly files: Record<string, Uint8Array>;
}

class InputAwaited extends Error {
  constructor(readonly wanted: Wanted) {
    super();
  }
}

/** A program that writes more lines than this in a second has them gathered into blocks from then on. */
const MOST_WRITES_A_SECOND = 2000;
/** Repeating a shorter run than this for each piece of input is no hardship. */
const CHEAP_RUN_MS = 20;
/** A run that looks for keys is dropped to fetch them after this long, or after as long as it took to catch up. */
const KEY_INTERVAL_MS = 50;
/** Each look for a key is remembered, so a loop that does nothing else is slowed. */
const KEY_PAUSE_MS = 1;
const LONGEST_TYPED_PIECE = 4096;
const NEWLINE = 10;

/** What outlives the runs that are dropped. */
class History {
  readonly input: MemoryFile;
  hasEnded: boolean;
  readonly readings: unknown[] = [];
  readonly started = performance.now();
  readonly written = { stdout: 0, stderr: 0 };
  #pending?: Promise<void>;

  constructor(
    private readonly link: Link,
    stdin: Content | undefined,
  ) {
    this.input = new MemoryFile(stdin);
    this.hasEnded = stdin !== undefined;
  }

  add(bytes: Uint8Array, wanted: Wanted): void {
    this.input.append(bytes);
    this.hasEnded = bytes.length === 0 && wanted !== "pressedKey";
  }

  takePiece(wanted: Wanted = "piece"): Promise<void> {
    this.#pending ??= this.link.take(wanted).then((bytes) => {
      this.add(bytes, wanted);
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
  readonly terminal?: Terminal;
  readonly started: number;
  interactive: boolean;
  readonly #written = { stdout: 0, stderr: 0 };
  readonly #started = performance.now();
  #writes = 0;
  #position = 0;
  #readings = 0;
  #usesKeys = false;
  /** When this run is next to be dropped, if it is still looking for a key. */
  #keysDue?: number;

  constructor(
    private readonly job: Job,
    private readonly link: Link,
    private readonly history: History,
  ) {
    this.args = job.args;
    this.env = job.env;
    this.folder = new MemoryFolder(job.files);
    this.started = history.started;
    this.interactive = job.streams;
    if (!job.isOnTerminal) return;
    this.terminal = {
      has: (stream) => stream !== "stdin" || job.stdin === undefined,
      useKeys: (isOn): void => {
        this.#usesKeys = isOn;
      },
      hasInput: () => this.#once(() => this.#hasKey()),
    };
  }

  read(buffer: Uint8Array): number {
    const [isLate, isTyped] = [this.job.stdin === undefined, this.terminal?.has("stdin")];
    if (this.link.read !== undefined && isLate && !isTyped) return this.link.read(buffer, "piece");
    if (!this.#hasUnread && !this.history.hasEnded) this.#fetch(this.#usesKeys ? "key" : "piece");
    const unread = this.history.input.content().subarray(this.#position, this.#position + buffer.length);
    // A terminal gives a line at a time, even to a run that is catching up and could have more.
    const taken = isTyped && unread.includes(NEWLINE) ? unread.subarray(0, unread.indexOf(NEWLINE) + 1) : unread;
    buffer.set(taken);
    this.#position += taken.length;
    return taken.length;
  }

  sleep(milliseconds: number): void {
    this.#once(() => pause(milliseconds));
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
    return this.#once(() => reading);
  }

  /** Acts, unless an earlier run has done so at this point: then gives what that one got. */
  #once<Value>(action: () => Value): Value {
    const { readings, hasEnded } = this.history;
    if (this.#readings < readings.length) return readings[this.#readings++] as Value;
    const reading = action();
    const mayRunAgain = !hasEnded && this.link.read === undefined;
    if (mayRunAgain) readings[this.#readings++] = reading;
    return reading;
  }

  get #hasUnread(): boolean {
    return this.#position < this.history.input.size();
  }

  #fetch(wanted: Wanted): void {
    if (this.link.read === undefined) throw new InputAwaited(wanted);
    const buffer = new Uint8Array(LONGEST_TYPED_PIECE);
    this.history.add(buffer.subarray(0, this.link.read(buffer, wanted)), wanted);
  }

  #hasKey(): boolean {
    if (this.#hasUnread || this.history.hasEnded) return this.#hasUnread;
    const now = performance.now();
    this.#keysDue ??= now + Math.max(KEY_INTERVAL_MS, now - this.#started);
    if (this.link.read !== undefined || now >= this.#keysDue) this.#fetch("pressedKey");
    else pause(KEY_PAUSE_MS);
    return this.#hasUnread;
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
      const { onFault, onProgress } = link;
      const exitCode = execute(executable, io, { imports, sources: job.sources, onFault, onProgress });
      return {
        exitCode,
        files: Object.fromEntries(io.folder.files().map(([name, file]) => [name, file.content()])),
      };
    } catch (error) {
      if (!(error instanceof InputAwaited)) throw error;
      await (job.isOnTerminal ? history.takePiece(error.wanted) : history.takeMore(performance.now() - started));
    }
  }
}
