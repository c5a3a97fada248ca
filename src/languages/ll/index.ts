/**
 * LL's front end. syntax/ reads a module and check/ resolves its names. analysis/ then finds, for the whole program,
 * the types that each routine is called with, so that lower/ can give values the narrowest representation and turn most
 * selections into direct calls. primitives/ has what System is built on, host/ the link to JavaScript, and
 * replacement/ what a program needs that has a System of its own.
 */

import { extensionOf } from "../../source/paths.ts";
import type { CheckedProgram, FrontEnd, Translation } from "../language.ts";
import { refusingDeepExpressions } from "../shared/depth.ts";
import { interfaceOf } from "./check/interface.ts";
import { checkInterface } from "./check/interface-file.ts";
import { loadProgram } from "./check/loading.ts";
import { checkProgram } from "./check/program.ts";
import { lowerProgram } from "./lower/program.ts";
import { PORTUGOL_ADVICE } from "./messages/portugol.ts";
import { INTERFACE_EXTENSION } from "./syntax/lexer.ts";
import { parseModule } from "./syntax/parse.ts";

export const frontEnd: FrontEnd = refusingDeepExpressions({
  portugol: PORTUGOL_ADVICE,
  parse({ roots: [file], diagnostics }) {
    parseModule(file, diagnostics);
  },
  survey(request) {
    const loaded = loadProgram(request);
    return loaded && { hasEntry: loaded.main.syntax.body.statements.length > 0 };
  },
  check(request): CheckedProgram | undefined {
    if (request.symbols !== undefined && extensionOf(request.roots[0].path) === INTERFACE_EXTENSION) {
      checkInterface(request, request.symbols);
      return undefined;
    }
    const program = checkProgram(request);
    if (program === undefined) return undefined;
    return {
      lower(): Translation {
        const { module, exports } = lowerProgram(program, request.options);
        return { module, exports, script: program.linker.script() };
      },
      header: () => ({ extension: ".lls", text: interfaceOf(program.main) }),
    };
  },
});
