/**
 * Binaryen's share of the optimising. It drops what the program does not reach, and fits the runtime's functions to
 * this module's settings. The program's own code comes to it finished: its passes would gain a few bytes in a hundred,
 * some take quadratic time, and those that merge code would cost calls their own places in the source.
 */
import binaryen from "#binaryen";
import type { Level } from "../ir/passes/level.ts";

const PRUNING = ["remove-unused-module-elements"];
/** `precompute` puts the settings in place of the globals that name them. */
const SETTINGS = ["precompute", "dce", "vacuum"];
const INSTRUCTIONS = ["optimize-instructions", "remove-unused-names", "remove-unused-brs"];
const LOCALS_AND_BLOCKS = ["simplify-locals-nostructure", "coalesce-locals", "vacuum", "merge-blocks"];
const LEFTOVERS = ["remove-unused-brs", "remove-unused-names", "reorder-locals"];

/** `runtime` names the functions that the runtime defines. */
export function runBinaryenPasses(module: binaryen.Module, level: Level, runtime: readonly string[]): void {
  binaryen.setOptimizeLevel(level === "s" ? 2 : level);
  binaryen.setShrinkLevel(level === "s" ? 1 : 0);
  const passes = level === 0 ? SETTINGS : [...SETTINGS, ...INSTRUCTIONS, ...LOCALS_AND_BLOCKS, ...LEFTOVERS];
  module.runPasses(PRUNING);
  for (const name of runtime) if (module.getFunction(name) !== 0) module.runPassesOnFunction(name, passes);
  module.runPasses(PRUNING);
}
