/** BOL, Bruno's Object-oriented Language: integers, objects, prototypes, and methods that are edited as they run. */
import type { FrontEnd } from "../language.ts";
import { checkProgram } from "./check/program.ts";
import { lowerProgram } from "./lower/program.ts";
import { PORTUGOL_ADVICE } from "./messages/portugol.ts";
import { parse } from "./syntax/parse.ts";

export const frontEnd: FrontEnd = {
  portugol: PORTUGOL_ADVICE,
  parse({ roots: [file], diagnostics }) {
    parse(file, false, diagnostics);
  },
  survey({ roots: [file], diagnostics }) {
    const tree = parse(file, false, diagnostics);
    return tree && { hasEntry: tree.main.extent !== undefined };
  },
  check(request) {
    const { roots, options, diagnostics, isPart } = request;
    const tree = parse(roots[0], !options.library && !isPart, diagnostics);
    const program = tree && checkProgram(tree, request);
    return program && { lower: () => lowerProgram(program, options) };
  },
};
