/** Checks a program in two passes: first the types and signatures of every file, then their statements. */

import type { Request } from "../../language.ts";
import { replacing, withEdits } from "../../shared/edits.ts";
import { Flow } from "../../shared/flow.ts";
import { declarationMessages } from "../messages/declarations.ts";
import { nameMessages } from "../messages/names.ts";
import { type Context, ProgramState, type Unit } from "./context.ts";
import { warnOfUnused } from "./names.ts";
import { recordTopLevel } from "./recording.ts";
import { declareSubprograms, linkPrototypes, overloadsOf } from "./signatures.ts";
import { checkTopLevel } from "./statements.ts";
import type { Body, Program, Routine, Variable } from "./tree.ts";
import { declareTypes } from "./type-declarations.ts";
import { VOID } from "./types.ts";
import { loadUnits } from "./units.ts";

/** The top-level variables that some file uses or offers. That of a header has a binding in each file. */
function variablesInUse(units: readonly Unit[]): Set<Variable> {
  const bindings = units.flatMap(({ scopes, visibleNames }) =>
    scopes.innermost.filter(({ name, used }) => used || visibleNames.has(name)),
  );
  return new Set(bindings.flatMap(({ meaning }) => (meaning.kind === "variable" ? [meaning.variable] : [])));
}

function warnOfIdleNames(context: Context, inUse: ReadonlySet<Variable>): void {
  const { file, scopes, visibleNames } = context.unit;
  warnOfUnused(
    context,
    scopes.innermost.filter(({ meaning }) => meaning.kind === "variable" && !inUse.has(meaning.variable)),
  );
  const main = scopes.find("main");
  if (main?.meaning.kind === "subprograms" && !main.used && !visibleNames.has("main")) {
    const end = file.text.trimEnd().length;
    const edits = replacing({ file, start: end, end }, "\nmain();");
    context.diagnostics.warning(main.span, withEdits(declarationMessages.mainNeverCalled(), edits));
  }
}

function exportsOf(unit: Unit): Routine[] {
  return overloadsOf(unit)
    .filter(({ declaration }) => unit.package === undefined || unit.visiblePart.has(declaration))
    .flatMap(({ routine }) => routine ?? []);
}

export function checkProgram(request: Request): Program | undefined {
  const { diagnostics, roots, options, symbols, isPart = false } = request;
  const units = loadUnits(request);
  if (units === undefined) return undefined;
  const main: Routine = { span: { file: roots[0], start: 0, end: 0 }, result: VOID, parameters: [], body: [] };
  const program = new ProgramState(main, isPart);
  // The files' statements run as one body, so a package's variable may still be unassigned in its importer.
  const flow = new Flow<Variable>();
  const damage = { hasErrors: false, lacksName: false };
  program.hasSyntaxErrors = units.some(({ skipped }) => !skipped.isEmpty);
  const contexts = units.map((unit): Context => ({ diagnostics, symbols, program, unit, routine: main, flow, damage }));
  for (const context of contexts) {
    declareTypes(context, context.unit.statements);
    declareSubprograms(context, context.unit.statements);
    recordTopLevel(context);
  }
  linkPrototypes(contexts);
  const body: Body = contexts.flatMap(checkTopLevel);
  for (const statement of body) main.body.push(statement);
  if (diagnostics.errorCount > 0) return undefined;

  // After an error these could be false: the code that uses or assigns a variable may be the code that failed.
  for (const [variable, span] of program.earlyReads) {
    if (!program.usedBySubprograms.has(variable)) diagnostics.warning(span, nameMessages.readBeforeSet(variable.name));
  }
  const inUse = variablesInUse(units);
  if (!options.library) for (const context of contexts) warnOfIdleNames(context, inUse);
  return { main, exports: units.filter(({ file }) => file === roots[0]).flatMap(exportsOf) };
}
