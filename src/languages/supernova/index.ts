/** Supernova: a small Java, with classes, casts, strings and method values. */

import type { FrontEnd } from "../language.ts";
import { refusingDeepExpressions } from "../shared/depth.ts";
import { checkProgram } from "./check/program.ts";
import { lowerProgram } from "./lower/program.ts";
import { PORTUGOL_ADVICE } from "./messages/portugol.ts";
import { parse } from "./syntax/parse.ts";

export const frontEnd: FrontEnd = refusingDeepExpressions({
  portugol: PORTUGOL_ADVICE,
  parse({ roots: [file], diagnostics }) {
    parse(file, diagnostics);
  },
  survey({ roots: [file], diagnostics }) {
    const syntax = parse(file, diagnostics);
    return syntax && { hasEntry: syntax.statements.length > 0 };
  },
  check(request) {
    const syntax = parse(request.roots[0], request.diagnostics);
    const program = syntax && checkProgram(syntax, request);
    return program && { lower: () => lowerProgram(program, request.options) };
  },
});
