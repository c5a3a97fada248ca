/** C programs over integers of every width, floats, bit-fields, structs, arrays, pointers, all the statements and GNU's forms. */
import type { Generator } from "../generator.ts";
import { runWithGcc } from "./c/gcc.ts";
import { generateProgram } from "./c/program.ts";

export default {
  generate: (random) => ({ files: { "main.c": generateProgram(random) } }),
  oracle: runWithGcc,
} satisfies Generator;
