import { isOutOfMemory } from "../host/faults.ts";

function explainShortage(cause: unknown): never {
  if (!isOutOfMemory(cause)) throw cause;
  const advice = "under `ulimit -v`, start Node with --disable-wasm-trap-handler";
  throw new RangeError(`the system refused to reserve the compiler's memory; ${advice}`, { cause });
}

/** Loads Binaryen. */
export async function loadGenerator(): Promise<typeof import("../compiler/generate.ts")> {
  return import("../compiler/generate.ts").catch(explainShortage);
}
