import { parentPort } from "node:worker_threads";
import { isBun } from "../bun.ts";
import type { Request } from "./protocol.ts";

/** Under Bun, makes the exit of a command's worker end the whole process, and never the thread alone. */
export function exitThroughMainThread(): void {
  if (!isBun()) return;
  process.exit = (status): never => {
    parentPort?.postMessage({ kind: "exit", status: Number(status ?? process.exitCode ?? 0) } satisfies Request);
    for (;;) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  };
}
