/** Makes a program ready for either engine, and steers the compilers of Node's own engine. */
import { setFlagsFromString } from "node:v8";
import type { Generated } from "../compiler/generate.ts";
import type { CompilerOptions } from "../compiler/options.ts";
import type { Locale } from "../diagnostics/text.ts";
import { compiledExecutable } from "../host/compiled.ts";
import type { Executable } from "../host/executable.ts";
import type { Program } from "../ir/module.ts";
import type { AssembleOptions } from "../wasm/assemble.ts";

/** Binaryen is ten megabytes of WebAssembly, and optimising it in the background takes longer than most builds. */
function useBaselineTier(): void {
  setFlagsFromString("--liftoff --no-wasm-tier-up --no-wasm-dynamic-tiering");
}

/** A running function is never swapped for its optimised code, so a long loop in `main` must start out optimised. */
function useOptimisingTier(): void {
  setFlagsFromString("--no-liftoff");
}

export async function generateModule(program: Program, options: AssembleOptions): Promise<Generated> {
  useBaselineTier();
  const { generate } = await import("../compiler/generate.ts");
  return generate(program, options);
}

export function loadModule(wasm: Uint8Array<ArrayBuffer>, file: string, locale: Locale): Executable {
  useOptimisingTier();
  return compiledExecutable(new WebAssembly.Module(wasm), file, locale);
}

export async function loadInterpreted(program: Program, options: CompilerOptions): Promise<Executable> {
  const { interpretedExecutable } = await import("../interpreter/index.ts");
  return interpretedExecutable(program, options);
}
