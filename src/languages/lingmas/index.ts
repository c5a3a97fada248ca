import type { FrontEnd } from "../language.ts";
import { refusingDeepExpressions } from "../shared/depth.ts";
import { checkProgram } from "./check/program.ts";
import { lowerProgram } from "./lower/program.ts";

export const frontEnd: FrontEnd = refusingDeepExpressions({
  check(request) {
    const program = checkProgram(request);
    return program && { lower: () => lowerProgram(program, request.options) };
  },
});
