/** The WebAssembly frames in an engine's stack trace. */
import { isBun } from "../bun.ts";

export interface Frame {
  /** The function's index or, where Bun knows its name, only that. */
  readonly owner: number | string;
  /** Where in the module the running instruction is. JavaScriptCore does not say. */
  readonly offset?: number;
}

const FRAME = /wasm-function\[(.+?)\](?::(0x[\da-f]+)|(?=@| \(native\)|$))/gm;

/** Bun tells of WebAssembly frames only to a hook, which it calls when `stack` is first read. */
function stackOf(error: Error): string {
  if (!isBun()) return error.stack ?? "";
  const hook = Error.prepareStackTrace;
  Error.prepareStackTrace = (_, frames) => [String(error), ...frames].join("\n    at ");
  try {
    return error.stack ?? "";
  } finally {
    Error.prepareStackTrace = hook;
  }
}

/** Innermost first. */
export function framesOf(error: unknown): Frame[] {
  if (!(error instanceof Error)) return [];
  return [...stackOf(error).matchAll(FRAME)].map(([, owner, offset]) => ({
    owner: /^\d+$/.test(owner) ? Number(owner) : owner,
    offset: offset === undefined ? undefined : Number(offset),
  }));
}
