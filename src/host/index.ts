/** `cruzeiro/host`: runs built modules, and has no compiler in it. */
import { WORKER_SOURCE } from "../../generated/workers/compiled.ts";
import { typedImports } from "../bindings/runtime/imports.ts";
import { type Exports, IMPORTS_SECTION, IMPORTS_VERSION } from "../languages/exports.ts";
import { type CompiledCode, executableOfCode } from "./compiled.ts";
import { unlessDamaged } from "./faults.ts";
import { launch, type RunOptions, type RunResult } from "./launch.ts";

export type { Input } from "./input.ts";
export type { OutputListener, RunOptions, RunResult } from "./launch.ts";

/** A module without this section, or with one that cannot be read, passes its imports bare numbers. */
function descriptionIn(module: WebAssembly.Module): Exports | undefined {
  const [section] = WebAssembly.Module.customSections(module, IMPORTS_SECTION);
  const stored = section && unlessDamaged(() => JSON.parse(new TextDecoder().decode(section)));
  return stored?.version === IMPORTS_VERSION ? stored.description : undefined;
}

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
  const description = options.imports && descriptionIn(code.module);
  const imports = description && typedImports(description, options.imports, true);
  return launch({ executable: () => executableOfCode(code), workerSource: WORKER_SOURCE, code, imports }, options);
}
