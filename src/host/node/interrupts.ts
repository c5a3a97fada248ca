/** Ctrl-C for a worker, which gets no signals. One that comes before the last was taken ends the process after all. */
import { parentPort } from "node:worker_threads";
import type { Request } from "./protocol.ts";

export interface Interrupts {
  /** Whether one has come since this was last asked. */
  take(): boolean;
}

export function catchInterrupts(): Interrupts {
  const flag = new Int32Array(new SharedArrayBuffer(4));
  parentPort?.postMessage({ kind: "catchInterrupts", flag } satisfies Request);
  return { take: () => Atomics.exchange(flag, 0, 0) !== 0 };
}
