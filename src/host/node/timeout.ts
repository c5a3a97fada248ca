import { runInNewContext } from "node:vm";
import { faults } from "../faults.ts";
import { errorCodeOf } from "./system.ts";

/** Interrupts `action` wherever it is, in WebAssembly too, and leaves its memory as it was for the output's sake. */
export function withTimeLimit(seconds: number | undefined, action: () => void): void {
  try {
    if (seconds === undefined) action();
    else runInNewContext("action()", { action }, { timeout: Math.ceil(1000 * seconds), displayErrors: false });
  } catch (error) {
    if (seconds === undefined || errorCodeOf(error) !== "ERR_SCRIPT_EXECUTION_TIMEOUT") throw error;
    throw faults.timeout(seconds);
  }
}
