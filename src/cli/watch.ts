import { setTimeout } from "node:timers/promises";
import { statusOf } from "../host/node/system.ts";

const POLL_MS = 100;

function stampOf(path: string): string {
  const status = statusOf(path);
  return status === undefined ? "missing" : `${status.ino} ${status.size} ${status.mtimeMs} ${status.ctimeMs}`;
}

/**
 * The files that one build looked at, as they were just before it did. Polling sees what change events miss: a file
 * that an editor replaces, one that does not exist yet, and one saved while the build ran.
 */
export class Snapshot {
  readonly #stamps = new Map<string, string>();

  add(path: string): void {
    if (!this.#stamps.has(path)) this.#stamps.set(path, stampOf(path));
  }

  async changed(): Promise<void> {
    while ([...this.#stamps].every(([path, stamp]) => stampOf(path) === stamp)) await setTimeout(POLL_MS);
    // An editor may save in several steps.
    await setTimeout(POLL_MS / 2);
  }
}
