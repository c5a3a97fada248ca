/** BOL, Bruno's Object-oriented Language: integers, objects, prototypes, and methods that are edited as they run. */
import type { FrontEnd } from "../language.ts";
import { check } from "./check/index.ts";
import { lower } from "./lower/index.ts";
import { parse } from "./syntax/outline.ts";

export const frontEnd: FrontEnd = {
  check({ roots: [file], options, diagnostics }) {
    const tree = parse(file, !options.library, diagnostics);
    const program = tree && check(tree, diagnostics);
    return program && { lower: () => lower(program, options) };
  },
};
