/** BOL, Bruno's Object-oriented Language: integers, objects, prototypes, and methods that are edited as they run. */
import type { FrontEnd } from "../language.ts";
import { checkProgram } from "./check/program.ts";
import { lowerProgram } from "./lower/program.ts";
import { parse } from "./syntax/parse.ts";

export const frontEnd: FrontEnd = {
  parse({ roots: [file], diagnostics }) {
    parse(file, false, diagnostics);
  },
  check({ roots: [file], options, diagnostics }) {
    const tree = parse(file, !options.library, diagnostics);
    const program = tree && checkProgram(tree, diagnostics);
    return program && { lower: () => lowerProgram(program, options) };
  },
};
