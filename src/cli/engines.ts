/** Makes a program ready for either engine. */

import type { Generated } from "../compiler/generate.ts";
import type { CompilerOptions } from "../compiler/options.ts";
import type { Locale } from "../diagnostics/text.ts";
import { compiledExecutable } from "../host/compiled.ts";
import type { Executable } from "../host/executable.ts";
import { tierFor, tuneScripts, useTier } from "../host/node/engine.ts";
import type { Program } from "../ir/module.ts";
import type { AssembleOptions } from "../wasm/assemble.ts";

export async function generateModule(program: Program, options: AssembleOptions): Promise<Generated> {
  useTier("baseline");
  const { generate } = await import("../compiler/generate.ts");
  return generate(program, options);
}

export function loadModule(wasm: Uint8Array<ArrayBuffer>, file: string, locale: Locale): Executable {
  useTier(tierFor(wasm));
  tuneScripts("running");
  return compiledExecutable(new WebAssembly.Module(wasm), { file, locale, bytes: () => wasm });
}

export async function loadInterpreted(program: Program, options: CompilerOptions): Promise<Executable> {
  const { interpretedExecutable } = await import("../interpreter/index.ts");
  tuneScripts("running");
  return interpretedExecutable(program, options);
}
