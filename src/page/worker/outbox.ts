/**
 * Sends a program's output to its page. A worker whose program hangs can send nothing more, so each piece goes at once.
 * That is too slow for a flood, which is gathered into batches: soon if what is held back can be got at later, and else
 * only as a last resort.
 */
import type { OutputStream } from "../../host/io.ts";
import type { Link } from "../../host/job.ts";
import { pause } from "../../host/pause.ts";
import { HELD_CAPACITY, HeldOutput } from "./held-output.ts";
import { Workload } from "./workload.ts";

/** A flood starts after so many messages, beyond one in each millisecond. */
const BURSTS = { recoverable: 200, piece: 20_000, line: 100_000 } as const;
/** A page that is not cross-origin isolated cannot make its worker wait, so the worker holds itself to this pace. */
const BYTES_A_MILLISECOND = 10_000;
const LEAST_BYTES_CHARGED = 200;
const MOST_BACKLOG_MS = 2000;
const NEWLINE = 10;

export class Outbox {
  readonly #held: HeldOutput;
  readonly #messages = new Workload();
  readonly #bytes = new Workload();
  #isRecoverable: boolean;

  constructor(
    private readonly send: Link["write"],
    shared?: SharedArrayBuffer,
  ) {
    this.#held = new HeldOutput(shared);
    this.#isRecoverable = shared !== undefined;
  }

  write(stream: OutputStream, bytes: Uint8Array): void {
    if (stream === "stderr") {
      this.flush();
      this.#post(stream, bytes);
      return;
    }
    for (let start = 0; start < bytes.length; start += HELD_CAPACITY) {
      const piece = bytes.subarray(start, start + HELD_CAPACITY);
      if (this.#held.length + piece.length > HELD_CAPACITY) this.flush();
      this.#held.add(piece);
    }
    const kind = this.#isRecoverable ? "recoverable" : bytes.includes(NEWLINE) ? "line" : "piece";
    if (this.#messages.backlog < BURSTS[kind]) this.flush();
  }

  /** For an engine that calls it now and then, whatever its program is doing. */
  attend(): void {
    this.#isRecoverable = true;
    this.flush();
  }

  flush(): void {
    if (this.#held.length > 0) this.#post("stdout", this.#held.takeBatch());
  }

  #post(stream: OutputStream, bytes: Uint8Array): void {
    this.send(stream, bytes);
    this.#messages.add(1);
    this.#bytes.add(Math.max(bytes.length, LEAST_BYTES_CHARGED) / BYTES_A_MILLISECOND);
    const excess = this.#bytes.backlog - MOST_BACKLOG_MS;
    if (excess > 1) pause(excess);
  }
}
