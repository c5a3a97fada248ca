/**
 * Binaryen's share of the optimising. The IR passes have done what needs the whole program; these tidy instructions
 * and locals. Passes that merge code or functions are left out, since each call must keep its own place in the source.
 */
import binaryen from "#binaryen";
import type { Level } from "../ir/passes/level.ts";

const LINKING = ["remove-unused-module-elements", "simplify-globals", "remove-unused-module-elements"];

const TIDYING = [
  "precompute",
  "optimize-instructions",
  "dce",
  "remove-unused-names",
  "remove-unused-brs",
  "simplify-locals-nostructure",
  "coalesce-locals",
  "vacuum",
  "merge-blocks",
  "remove-unused-brs",
  "remove-unused-names",
  "reorder-locals",
  "remove-unused-module-elements",
  "memory-packing",
];

export function runBinaryenPasses(module: binaryen.Module, level: Level): void {
  binaryen.setOptimizeLevel(level === "s" ? 2 : level);
  binaryen.setShrinkLevel(level === "s" ? 1 : 0);
  binaryen.setZeroFilledMemory(true);
  module.runPasses(level === 0 ? LINKING : [...LINKING, ...TIDYING]);
}
