/** All that a run has been told and has written, so that another can repeat it in silence. */
import type { OutputStream } from "./io.ts";
import type { Job, Link, Wanted } from "./job.ts";
import { MemoryFile } from "./memory.ts";

/** A history as plain data, for another thread. */
export interface Journal {
  readonly input: Uint8Array;
  readonly hasEnded: boolean;
  readonly readings: unknown[];
  readonly written: Record<OutputStream, number>;
  /** How long the run had lasted, so that its clocks go on from there. */
  readonly milliseconds: number;
}

/** Repeating a shorter run than this for each piece of input is no hardship. */
const CHEAP_RUN_MS = 20;

export class History {
  readonly input: MemoryFile;
  hasEnded: boolean;
  /** Of clocks, chance and the keyboard, in order. */
  readonly readings: unknown[];
  readonly started: number;
  /** In bytes. */
  readonly written: Journal["written"];
  #pending?: Promise<void>;

  constructor(
    private readonly link: Link,
    { stdin, journal }: Job,
  ) {
    this.input = new MemoryFile(journal?.input ?? stdin);
    this.hasEnded = journal?.hasEnded ?? stdin !== undefined;
    this.readings = journal?.readings ?? [];
    this.started = performance.now() - (journal?.milliseconds ?? 0);
    this.written = journal?.written ?? { stdout: 0, stderr: 0 };
  }

  journal(): Journal {
    const { input, hasEnded, readings, written, started } = this;
    return { input: input.content(), hasEnded, readings, written, milliseconds: performance.now() - started };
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
