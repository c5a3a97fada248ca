import { type Stats, statSync } from "node:fs";
import { ERRNO, type ErrorName, IoError } from "../io.ts";
import { pause } from "../pause.ts";

/** The POSIX name in one of Node's errors, such as "ENOENT". */
export function errorCodeOf(error: unknown): string | undefined {
  const code = typeof error === "object" && error !== null && "code" in error ? error.code : undefined;
  return typeof code === "string" ? code : undefined;
}

function isKnown(code: string): code is ErrorName {
  return Object.hasOwn(ERRNO, code);
}

/** Runs one of Node's file operations, and gives its failure the form that a program is told of. */
export function systemCall<Result>(operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    const code = errorCodeOf(error);
    if (code === undefined) throw error;
    throw new IoError(isKnown(code) ? code : "EIO");
  }
}

/** Undefined for a path that leads nowhere, whatever the reason. */
export function statusOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

const LONGEST_PAUSE_MS = 20;

/**
 * Does the waiting for a descriptor that is non-blocking, as another process may have made it: tries again for as long
 * as `attempt` gives undefined or fails with `notYet`.
 */
export function whenReady(attempt: () => number | undefined, notYet = "EAGAIN"): number {
  for (let interval = 0.05; ; interval = Math.min(2 * interval, LONGEST_PAUSE_MS)) {
    try {
      const result = attempt();
      if (result !== undefined) return result;
    } catch (error) {
      const code = errorCodeOf(error);
      if (code !== notYet && code !== "EINTR") throw error;
    }
    pause(interval);
  }
}
