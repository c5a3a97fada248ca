/** The last stage: from linked IR to a WebAssembly module. Import it lazily, since it loads Binaryen. */
import type { Program } from "../ir/module.ts";
import { optimize } from "../ir/passes/pipeline.ts";
import { verify } from "../ir/verify.ts";
import { type Assembled, type AssembleOptions, assemble } from "../wasm/assemble.ts";

export interface Generated extends Assembled {
  /** The IR after the optimising passes, for `printProgram`. */
  readonly optimized: Program;
}

export function generate(program: Program, options: AssembleOptions): Generated {
  const optimized = optimize(program, options.level, options.verify ? verify : undefined);
  return { ...assemble(optimized, options), optimized };
}
