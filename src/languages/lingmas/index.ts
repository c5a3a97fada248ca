import type { FrontEnd } from "../language.ts";
import { checkProgram } from "./check/program.ts";
import { lowerProgram } from "./lower/program.ts";

export const frontEnd: FrontEnd = {
  check(request) {
    const program = checkProgram(request);
    return program && { lower: () => lowerProgram(program, request.options) };
  },
};
