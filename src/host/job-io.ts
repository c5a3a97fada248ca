/** What one run of a job can reach. For as long as its history has an answer, it gets that one, and is not heard. */
import { InputAwaited } from "./executable.ts";
import { MemoryFolder } from "./files/memory-folder.ts";
import type { History } from "./history.ts";
import { type Io, IoError, type OutputStream, type Terminal } from "./io.ts";
import type { Job, Link, Wanted } from "./job.ts";
import { pause } from "./pause.ts";

/** How late input is awaited. job.ts describes each. */
export type Waiting = "blocking" | "pausing" | "repeating";

/** Away from a terminal, a program that writes more lines than this in a second has them gathered into blocks. */
const MOST_WRITES_A_SECOND = 2000;
/** A run that looks for keys is dropped to fetch them after this long, or after as long as it took to catch up. */
const KEY_INTERVAL_MS = 50;
/** Each look for a key is remembered, so a loop that does nothing else is slowed. */
const KEY_PAUSE_MS = 1;
/** A journal that may never be needed keeps no more. Whoever takes over reads the clock afresh from there on. */
const MOST_SPARE_READINGS = 2 ** 20;
const LONGEST_TYPED_PIECE = 4096;
const NEWLINE = 10;

export class JobIo implements Io {
  readonly args: readonly string[];
  readonly env: Io["env"];
  readonly folder: MemoryFolder;
  readonly terminal?: Terminal;
  readonly started: number;
  readonly isUnbuffered: boolean;
  readonly onFolderChange: Io["onFolderChange"];
  interactive: boolean;
  readonly #written = { stdout: 0, stderr: 0 };
  readonly #started = performance.now();
  #writes = 0;
  #position = 0;
  #readings = 0;
  #usesKeys = false;
  /** When this run is next to be dropped, if it is still looking for a key. */
  #keysDue?: number;
  /** The program has been paused to look for a key, and is yet to be told what was found. */
  #hasLooked = false;

  constructor(
    private readonly job: Job,
    private readonly link: Link,
    private readonly history: History,
    private readonly waiting: Waiting,
  ) {
    this.args = job.args;
    this.env = job.env;
    this.folder = new MemoryFolder(job.files);
    link.onFolder?.(this.folder);
    this.onFolderChange = link.onFolderChange;
    this.started = history.started;
    this.interactive = job.streams;
    this.isUnbuffered = job.isOnTerminal === true;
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
    // A run that is catching up could have more than was typed by then.
    const count = isTyped ? this.#once(() => this.#typedCount(buffer.length)) : this.#unread(buffer.length).length;
    const taken = this.history.input
      .content()
      .subarray(this.#position, this.#position + Math.min(count, buffer.length));
    buffer.set(taken);
    this.#position += taken.length;
    return taken.length;
  }

  sleep(milliseconds: number): void {
    this.#once(() => {
      this.link.onWait?.();
      pause(milliseconds);
    });
  }

  write(stream: OutputStream, bytes: Uint8Array): void {
    const fresh = bytes.subarray(Math.max(0, this.history.written[stream] - this.#written[stream]));
    this.#written[stream] += bytes.length;
    if (this.#written[stream] > this.job.outputLimit) throw new IoError("ENOSPC");
    if (fresh.length === 0) return;
    this.history.written[stream] = this.#written[stream];
    this.link.write(stream, fresh.slice());
    if (this.isUnbuffered) return;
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
    const mayRunAgain = !hasEnded && this.waiting === "repeating";
    const mayBeTakenOver = this.link.onFullStack !== undefined && readings.length < MOST_SPARE_READINGS;
    if (mayRunAgain || mayBeTakenOver) readings[this.#readings++] = reading;
    return reading;
  }

  get #hasUnread(): boolean {
    return this.#position < this.history.input.size();
  }

  #unread(most: number): Uint8Array {
    if (!this.#hasUnread && !this.history.hasEnded) this.#fetch(this.#usesKeys ? "key" : "piece");
    return this.history.input.content().subarray(this.#position, this.#position + most);
  }

  /** A terminal gives a line at a time, even of text that was pasted. */
  #typedCount(most: number): number {
    const unread = this.#unread(most);
    return unread.indexOf(NEWLINE) + 1 || unread.length;
  }

  #fetch(wanted: Wanted): void {
    const { link, history } = this;
    link.onWait?.();
    if (link.read === undefined) {
      const gathers = this.waiting === "repeating" && !this.job.isOnTerminal;
      throw new InputAwaited(() =>
        gathers ? history.takeMore(performance.now() - this.#started) : history.takePiece(wanted),
      );
    }
    const buffer = new Uint8Array(LONGEST_TYPED_PIECE);
    history.add(buffer.subarray(0, link.read(buffer, wanted)), wanted);
  }

  #hasKey(): boolean {
    const hasLooked = this.#hasLooked;
    this.#hasLooked = false;
    if (hasLooked || this.#hasUnread || this.history.hasEnded) return this.#hasUnread;
    const now = performance.now();
    this.#keysDue ??= now + Math.max(KEY_INTERVAL_MS, now - this.#started);
    this.#hasLooked = this.waiting === "pausing";
    if (this.waiting !== "repeating" || now >= this.#keysDue) this.#fetch("pressedKey");
    else pause(KEY_PAUSE_MS);
    return this.#hasUnread;
  }
}
