/** Supernova: a small Java, with classes, casts, strings and method values. */

import type { FrontEnd } from "../language.ts";
import { refusingDeepExpressions } from "../shared/depth.ts";
import { checkProgram } from "./check/program.ts";
import { lowerProgram } from "./lower/program.ts";
import { parse } from "./syntax/parse.ts";

export const frontEnd: FrontEnd = refusingDeepExpressions({
  parse({ roots: [file], diagnostics }) {
    parse(file, diagnostics);
  },
  check({ roots: [file], options, diagnostics }) {
    const syntax = parse(file, diagnostics);
    const program = syntax && checkProgram(syntax, options, diagnostics);
    return program && { lower: () => lowerProgram(program, options) };
  },
});
