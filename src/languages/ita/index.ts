/** The front end for Ita, and for the C that it extends. */

import type { Definition } from "../../ir/module.ts";
import type { CheckedProgram, FrontEnd, Request } from "../language.ts";
import { refusingDeepExpressions } from "../shared/depth.ts";
import type { Subject } from "../subject.ts";
import { checkProgram } from "./check/program.ts";
import { lowerProgram, lowerStandardLibrary } from "./lower/program.ts";
import { PORTUGOL_ADVICE } from "./messages/portugol.ts";
import { reportSyntaxErrors } from "./syntax/lone-file.ts";
import { parseProgram } from "./syntax/parse.ts";
import { survey } from "./syntax/survey.ts";

export const frontEnd: FrontEnd = refusingDeepExpressions({
  portugol: PORTUGOL_ADVICE,
  parse: reportSyntaxErrors,
  survey,
  check(request): CheckedProgram | undefined {
    const parsed = parseProgram(request);
    const checked = parsed && checkProgram(parsed, request);
    if (parsed === undefined || checked === undefined) return undefined;
    // Naming `parsed` below would keep every syntax tree alive.
    const [{ headerText, file, dialect }] = parsed.units;
    const subject = async (): Promise<Subject> =>
      (await import("./testing/subject.ts")).subjectOf(checked.program, file);
    return {
      lower: () => lowerProgram(checked, request.options),
      header: () => ({ extension: ".ih", text: headerText() }),
      subject: dialect === "ita" ? subject : undefined,
    };
  },
});

/**
 * Compiles the standard library, which is written in C, when the package is built. Public names stay as C has them,
 * and those that no root defines are left for the linker.
 */
export function compileLibrary(request: Request): readonly Definition[] | undefined {
  const parsed = parseProgram(request);
  const checked = parsed && checkProgram(parsed, { ...request, isPart: true });
  return checked && lowerStandardLibrary(checked, request.options);
}
