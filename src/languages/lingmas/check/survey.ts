/** A file's part in a program. Files are linked by the prototypes that they include. */
import { TooManyErrors } from "../../../diagnostics/diagnostic.ts";
import type { Request, Survey } from "../../language.ts";
import { type ProgramSymbol, SymbolRecorder } from "../../symbols.ts";
import { parse } from "../syntax/parse.ts";
import { checkProgram } from "./program.ts";
import { isDeclaration } from "./units.ts";

/** The names of the prototypes, or of the definitions, that reach across files. */
function externalNames(symbols: readonly ProgramSymbol[], arePrototypes: boolean): string[] {
  const external = symbols.filter(({ isExternal, isPrototype }) => isExternal && isPrototype === arePrototypes);
  return [...new Set(external.map(({ name }) => name.toLowerCase()))];
}

export function survey(request: Request): Survey | undefined {
  const parsed = parse(request.roots[0], request, "skip");
  if (parsed === undefined) return undefined;
  const symbols = new SymbolRecorder();
  try {
    checkProgram({ ...request, symbols, isPart: true });
  } catch (error) {
    if (!(error instanceof TooManyErrors)) throw error;
  }
  const used = symbols.uses.map(({ symbol }) => symbol);
  return {
    hasEntry: parsed.statements.some(
      (each) => !isDeclaration(each) && each.kind !== "package" && each.kind !== "error",
    ),
    needs: externalNames(used, true),
    offers: externalNames(symbols.declarations, false),
  };
}
