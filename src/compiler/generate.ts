/** The last stage: from linked IR to a WebAssembly module. Import it lazily, since it loads Binaryen. */
import type { Program } from "../ir/module.ts";
import { optimize } from "../ir/passes/pipeline.ts";
import { verify } from "../ir/verify.ts";
import { type Assembled, type AssembleOptions, assemble } from "../wasm/assemble.ts";
import { LimitExceeded } from "../wasm/limit-exceeded.ts";

export interface Generated extends Assembled {
  /** The IR after the optimising passes, for `printProgram`. */
  readonly optimized: Program;
}

/** Throws `LimitExceeded`. A function that comes out too large is tried again unoptimised, in case it grew. */
export function generate(program: Program, options: AssembleOptions): Generated {
  const leftAlone = new Set<string>();
  for (;;) {
    const optimized = optimize(program, options.level, options.verify ? verify : undefined, leftAlone);
    try {
      return { ...assemble({ ...optimized, sections: program.sections }, options), optimized };
    } catch (error) {
      if (!(error instanceof LimitExceeded) || options.level === 0) throw error;
      const untried = error.excesses.flatMap(({ body }) => (body === undefined || leftAlone.has(body) ? [] : body));
      if (untried.length === 0) throw error;
      for (const name of untried) leftAlone.add(name);
    }
  }
}
