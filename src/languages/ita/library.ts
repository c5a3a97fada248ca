/** Compiles the standard library, which is written in C, when the package is built. */
import type { Definition } from "../../ir/module.ts";
import type { Request } from "../language.ts";
import { checkProgram } from "./check/program.ts";
import { lowerStandardLibrary } from "./lower/program.ts";
import { parseProgram } from "./syntax/parse.ts";

/** Public names stay as C has them, and those that no root defines are left for the linker. */
export function compileLibrary(request: Request): readonly Definition[] | undefined {
  const units = parseProgram(request);
  const checked = units && checkProgram(units, request, "part");
  return checked && lowerStandardLibrary(checked, request.options);
}
