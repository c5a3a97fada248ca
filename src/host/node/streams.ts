/** The process's own standard streams, read and written without the event loop. */
import { readSync, writeSync } from "node:fs";
import type { OutputStream } from "../io.ts";
import { errorCodeOf, systemCall } from "./system.ts";

export const DESCRIPTOR = { stdin: 0, stdout: 1, stderr: 2 } as const;

const LONGEST_PAUSE_MS = 20;

/** Another process may have made the descriptor non-blocking, and then we must do the waiting. */
function whenReady(transfer: () => number): number {
  for (let pause = 0.05; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    try {
      return transfer();
    } catch (error) {
      const code = errorCodeOf(error);
      if (code !== "EAGAIN" && code !== "EINTR") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

export function readStandardInput(buffer: Uint8Array): number {
  try {
    return whenReady(() => readSync(DESCRIPTOR.stdin, buffer, 0, buffer.length, null));
  } catch (error) {
    // Windows ends a pipe with an error, and input that was closed or is a folder has nothing to give either.
    if (errorCodeOf(error) === undefined) throw error;
    return 0;
  }
}

/** Writes all of `bytes`, or throws `IoError`. */
export function writeStandard(stream: OutputStream, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length; ) {
    done += systemCall(() => whenReady(() => writeSync(DESCRIPTOR[stream], bytes, done)));
  }
}
