/** Ita programs over class hierarchies, sets, contracts, exceptions and allocation. */
import type { Generator } from "../generator.ts";
import { generateProgram } from "./ita/program.ts";

export default {
  generate: (random) => ({ files: { "main.ita": generateProgram(random) } }),
} satisfies Generator;
