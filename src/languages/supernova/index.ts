/** Supernova: a small Java, with classes, casts, strings and method values. */

import type { FrontEnd } from "../language.ts";
import { refusingDeepExpressions } from "../shared/depth.ts";
import { check } from "./check/index.ts";
import { lower } from "./lower/index.ts";
import { parse } from "./syntax/parse.ts";

export const frontEnd: FrontEnd = refusingDeepExpressions({
  check({ roots: [file], options, diagnostics }) {
    const syntax = parse(file, diagnostics);
    const program = syntax && check(syntax, options, diagnostics);
    return program && { lower: () => lower(program, options) };
  },
});
