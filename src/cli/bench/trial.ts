import type { Executable } from "../../host/executable.ts";
import { type ExecuteOptions, execute } from "../../host/execute.ts";
import { withTimeLimit } from "../../host/node/timeout.ts";
import { COLLECTION_COUNT } from "../../ir/runtime/constants.ts";
import type { TrialIo } from "./trial-io.ts";

/** One run of a program, on a fresh instance. */
export interface Trial {
  readonly status: number;
  readonly digest: string;
  readonly stdout: string;
  readonly stderr: string;
  readonly milliseconds: number;
  /** What the memory grew by. It never shrinks, and all but the heap is there from the start. */
  readonly heapBytes: number;
  readonly collections: number;
}

export function runTrial(
  executable: Executable,
  io: TrialIo,
  seconds: number,
  imports: ExecuteOptions["imports"],
): Trial {
  const measures = { milliseconds: 0, heapBytes: 0, collections: 0 };
  const supervise: ExecuteOptions["supervise"] = (start, instance) => {
    const memory = instance.exports.memory as WebAssembly.Memory;
    const initialBytes = memory.buffer.byteLength;
    withTimeLimit(seconds, executable, () => {
      const started = performance.now();
      try {
        start();
      } finally {
        measures.milliseconds = performance.now() - started;
        measures.heapBytes = memory.buffer.byteLength - initialBytes;
        measures.collections = new DataView(memory.buffer).getUint32(COLLECTION_COUNT, true);
      }
    });
  };
  const status = execute(executable, io, { imports, supervise });
  return { status, digest: io.digest(), stdout: io.stdout.text(), stderr: io.stderr.text(), ...measures };
}
