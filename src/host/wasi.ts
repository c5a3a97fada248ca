/** The part of WASI (preview 1) that our modules use: arguments, clocks, streams, and files in one folder. */
import { descriptorCalls } from "./calls/descriptors.ts";
import { pathCalls } from "./calls/paths.ts";
import { type Process, processCalls, type SystemCalls } from "./calls/process.ts";
import { timeCalls } from "./calls/time.ts";
import { ERRNO, IoError } from "./io.ts";

export const WASI_MODULE = "wasi_snapshot_preview1";

/** Gives the WASI function of any name. Those that we do not have answer `ENOSYS`. */
export function wasiFunctions(process: Process): (name: string) => (...parameters: never[]) => number {
  const calls: SystemCalls = {
    ...processCalls(process),
    ...timeCalls(process),
    ...descriptorCalls(process),
    ...pathCalls(process),
  };
  return (name) =>
    (...parameters) => {
      if (!Object.hasOwn(calls, name)) return ERRNO.ENOSYS;
      try {
        calls[name](...parameters);
        return 0;
      } catch (error) {
        if (error instanceof IoError) return ERRNO[error.code];
        throw error;
      }
    };
}
