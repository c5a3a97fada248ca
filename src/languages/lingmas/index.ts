import type { FrontEnd } from "../language.ts";
import { refusingDeepExpressions } from "../shared/depth.ts";
import { checkProgram } from "./check/program.ts";
import { survey } from "./check/survey.ts";
import { lowerProgram } from "./lower/program.ts";
import { PORTUGOL_ADVICE } from "./messages/portugol.ts";
import { parse } from "./syntax/parse.ts";

export const frontEnd: FrontEnd = refusingDeepExpressions({
  portugol: PORTUGOL_ADVICE,
  parse(request) {
    parse(request.roots[0], request, "skip");
  },
  survey,
  check(request) {
    const program = checkProgram(request);
    return program && { lower: () => lowerProgram(program, request.options) };
  },
});
