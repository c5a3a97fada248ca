/** Pauses a module inside a system call, on an engine that lets WebAssembly await a promise (JSPI). */
import { type Executable, type HostFunction, type Imports, InputAwaited, type Instance } from "./executable.ts";
import { faults } from "./faults.ts";
import { WASI_MODULE } from "./wasi.ts";

interface PromiseIntegration {
  /** To the engine it is a function, and can be imported as one. */
  readonly Suspending: new (
    call: HostFunction,
  ) => HostFunction;
  promising(exported: unknown): () => Promise<void>;
}

const CALLS_THAT_WAIT = ["fd_read", "poll_oneoff"];

function untilAnswered(call: HostFunction): HostFunction {
  return async (...parameters) => {
    for (;;) {
      try {
        return call(...parameters);
      } catch (error) {
        if (!(error instanceof InputAwaited)) throw error;
        await error.wait();
      }
    }
  };
}

export function withPromiseIntegration(instantiate: (imports: Imports) => Instance): Executable["instantiatePausing"] {
  const { Suspending, promising } = WebAssembly as Partial<PromiseIntegration>;
  if (Suspending === undefined || promising === undefined) return undefined;
  return (imports) => {
    const calls = Object.entries(imports[WASI_MODULE] ?? {}).map(([name, call]) => [
      name,
      CALLS_THAT_WAIT.includes(name) ? new Suspending(untilAnswered(call)) : call,
    ]);
    const instance = instantiate({ ...imports, [WASI_MODULE]: Object.fromEntries(calls) });
    const { _start: entry } = instance.exports;
    if (typeof entry !== "function") throw faults.missingExport("_start");
    return { ...instance, start: promising(entry) };
  };
}
