/** The front end for Ita, and for the C that it extends. */

import type { CheckedProgram, FrontEnd } from "../language.ts";
import { refusingDeepExpressions } from "../shared/depth.ts";
import { checkProgram } from "./check/program.ts";
import { lowerProgram } from "./lower/program.ts";
import { parseProgram } from "./syntax/parse.ts";

export const frontEnd: FrontEnd = refusingDeepExpressions({
  check(request): CheckedProgram | undefined {
    const units = parseProgram(request);
    const checked = units && checkProgram(units, request, "whole");
    if (units === undefined || checked === undefined) return undefined;
    // Naming `units` below would keep every syntax tree alive.
    const [{ headerText }] = units;
    return {
      lower: () => lowerProgram(checked, request.options),
      header: () => ({ extension: ".ih", text: headerText() }),
    };
  },
});
