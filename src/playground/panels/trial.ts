/** Times a program on one engine, for the comparison. */
import type { OutputStream } from "../../host/io.ts";
import { type Runnable, runProgram } from "../../page/runner.ts";
import type { Outcome } from "../../page/worker/perform.ts";

interface Measured extends Outcome, Readonly<Record<OutputStream, string>> {
  readonly kind: "measured";
}

/** What was measured holds only the start of each stream. */
export type Trial = Measured | { readonly kind: "wantsInput" } | { readonly kind: "tooLong" };

/** It is not typed at, so with no `input` it ends at its first read. Rejects if `signal` stops it. */
export async function tryProgram(
  runnable: Runnable,
  input: string,
  limitMs: number,
  signal: AbortSignal,
): Promise<Trial> {
  const printed = { stdout: "", stderr: "" };
  const decoders = { stdout: new TextDecoder(), stderr: new TextDecoder() };
  const write = (stream: OutputStream, bytes: Uint8Array): void => {
    printed[stream] += decoders[stream].decode(bytes, { stream: true });
  };
  const ending = new AbortController();
  const end = (trial: Trial): void => ending.abort(trial);
  const take = (): Promise<never> => new Promise(() => end({ kind: "wantsInput" }));
  const timer = setTimeout(() => end({ kind: "tooLong" }), limitMs);
  try {
    const outcome = await runProgram(runnable, {
      // A sandbox takes all of its input before it starts.
      stdin: input === "" && runnable.script === undefined ? { take } : input,
      write,
      signal: AbortSignal.any([signal, ending.signal]),
      purpose: "measure",
    });
    return { kind: "measured", ...outcome, ...printed };
  } catch (error) {
    if (ending.signal.aborted && !signal.aborted) return ending.signal.reason;
    throw error;
  } finally {
    clearTimeout(timer);
  }
}
