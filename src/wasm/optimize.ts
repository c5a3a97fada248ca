/**
 * Binaryen's share of the optimising. The IR passes have done what needs the whole program; these tidy instructions
 * and locals. Passes that merge code or functions are left out, since each call must keep its own place in the source.
 */
import binaryen from "#binaryen";
import type { FunctionDefinition } from "../ir/module.ts";
import type { Level } from "../ir/passes/level.ts";
import { walkStatements } from "../ir/walk.ts";

const LINKING = ["remove-unused-module-elements", "simplify-globals", "remove-unused-module-elements"];
const INSTRUCTIONS = ["precompute", "optimize-instructions", "dce", "remove-unused-names", "remove-unused-brs"];
const LOCALS_AND_BLOCKS = ["simplify-locals-nostructure", "coalesce-locals", "vacuum", "merge-blocks"];
const LEFTOVERS = ["remove-unused-brs", "remove-unused-names", "reorder-locals"];
const PACKING = ["remove-unused-module-elements", "memory-packing"];

const MOST_STATEMENTS = 2000;

/** The passes over locals and blocks take quadratic time or worse, and gain only size, so long functions go without. */
export function isLong({ body }: FunctionDefinition): boolean {
  let count = 0;
  walkStatements(body, () => count++);
  return count > MOST_STATEMENTS;
}

/** `long` holds the names, in the module, of the functions for which `isLong` holds. */
export function runBinaryenPasses(module: binaryen.Module, level: Level, long: ReadonlySet<string>): void {
  binaryen.setOptimizeLevel(level === "s" ? 2 : level);
  binaryen.setShrinkLevel(level === "s" ? 1 : 0);
  binaryen.setZeroFilledMemory(true);
  module.runPasses(LINKING);
  if (level === 0) return;
  module.runPasses(INSTRUCTIONS);
  for (let index = 0; index < module.getNumFunctions(); index++) {
    const { name, body } = binaryen.getFunctionInfo(module.getFunctionByIndex(index));
    const isImport = body === 0;
    if (!isImport && !long.has(name)) module.runPassesOnFunction(name, LOCALS_AND_BLOCKS);
  }
  module.runPasses([...LEFTOVERS, ...PACKING]);
}
