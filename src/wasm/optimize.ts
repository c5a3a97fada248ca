/**
 * Binaryen's share of the optimising: it drops what the program does not reach, and fits the runtime's functions to
 * this module's settings. The program's own code comes to it finished. There its passes would gain two bytes in a
 * hundred, some take quadratic time, and those that merge code would cost calls their own places in the source.
 */
import type binaryen from "#binaryen";

const PRUNING = ["remove-unused-module-elements"];
/** `precompute` puts the settings in place of the globals that name them, and the others clear up after it. */
const SETTINGS = ["precompute", "dce", "vacuum"];

/** `runtime` names the functions that the runtime defines. */
export function runBinaryenPasses(module: binaryen.Module, runtime: readonly string[]): void {
  module.runPasses(PRUNING);
  for (const name of runtime) if (module.getFunction(name) !== 0) module.runPassesOnFunction(name, SETTINGS);
  module.runPasses(PRUNING);
}
