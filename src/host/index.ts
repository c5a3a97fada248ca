/** `cruzeiro/host`: runs built modules, and has no compiler in it. */
import { WORKER_SOURCE } from "../../generated/workers/compiled.ts";
import { type CompiledCode, executableOfCode } from "./compiled.ts";
import { launch, type RunOptions, type RunResult } from "./launch.ts";

export type { Input } from "./input.ts";
export type { OutputListener, RunOptions, RunResult } from "./launch.ts";

/** A run-time error is part of the result: status 70, and its report in `stderr`. */
export async function run(
  wasm: Uint8Array | ArrayBuffer | WebAssembly.Module | undefined,
  options: RunOptions = {},
): Promise<RunResult> {
  if (wasm === undefined) throw new TypeError("run was given no module: did the program have compile errors?");
  const code: CompiledCode =
    wasm instanceof WebAssembly.Module
      ? { module: wasm }
      : { module: await WebAssembly.compile(wasm as ArrayBuffer), wasm: new Uint8Array(wasm) };
  return launch({ executable: () => executableOfCode(code), workerSource: WORKER_SOURCE, code }, options);
}
