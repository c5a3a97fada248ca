import { runInNewContext } from "node:vm";
import { parentPort } from "node:worker_threads";
import { isBun } from "../bun.ts";
import type { Executable } from "../executable.ts";
import { faults } from "../faults.ts";
import { describeFault } from "../report.ts";
import type { Request } from "./protocol.ts";
import { errorCodeOf } from "./system.ts";

/** How long an interruption has to take effect. */
const GRACE_MS = 500;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Where the engine may fail to interrupt the program, the main thread stands by to end the process. */
function tellMainThread(request: Request): void {
  if (isBun()) parentPort?.postMessage(request);
}

/** Interrupts `action` wherever it is, in WebAssembly too, and leaves its memory as it was for the output's sake. */
export function withTimeLimit(
  seconds: number | undefined,
  program: Pick<Executable, "file" | "locale">,
  action: () => void,
): void {
  if (seconds === undefined) {
    action();
    return;
  }
  const timeout = Math.ceil(1000 * seconds);
  const report = describeFault(faults.timeout(seconds), [], program);
  tellMainThread({ kind: "setDeadline", milliseconds: Math.min(timeout + GRACE_MS, LONGEST_TIMER_MS), report });
  try {
    runInNewContext("action()", { action }, { timeout, displayErrors: false });
  } catch (error) {
    throw errorCodeOf(error) === "ERR_SCRIPT_EXECUTION_TIMEOUT" ? faults.timeout(seconds) : error;
  } finally {
    tellMainThread({ kind: "meetDeadline" });
  }
}
