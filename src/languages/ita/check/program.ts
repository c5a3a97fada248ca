/** Checks a whole program. */

import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import type { Request } from "../../language.ts";
import { RegradedDiagnostics } from "../../shared/regrading.ts";
import { Usage } from "../analysis/usage.ts";
import { ExportPlan } from "../exports/plan.ts";
import { surfaceOf } from "../exports/surface.ts";
import { messages } from "../messages/index.ts";
import { isHeader } from "../preprocessor/files.ts";
import type * as ast from "../syntax/ast.ts";
import type { ParsedProgram } from "../syntax/parse.ts";
import type { Session } from "./checker.ts";
import type { Program } from "./entities.ts";
import { findGuessableFunctions } from "./implicit-calls.ts";
import { reportEndlessInstances } from "./instances.ts";
import { findMain, linkUnits, reportUndefined, weakenDefinitions } from "./linking.ts";
import { SymbolTable } from "./symbols/table.ts";
import { UnitWalker } from "./units.ts";

export interface Checked {
  readonly program: Program;
  readonly usage: Usage;
  /** Present if JavaScript calls the program, or is called by it. */
  readonly plan?: ExportPlan;
}

const ABSENT_DECLARATION = /^(undeclared-name|unknown-type|missing-include|incomplete-(type|field|element))$/;

/** The files that include a header may declare what it needs first, so to lack that is only a warning. */
function forLoneHeader(diagnostics: Diagnostics): Diagnostics {
  return new RegradedDiagnostics(diagnostics, ({ severity, message }) =>
    ABSENT_DECLARATION.test(message.code) ? "warning" : severity,
  );
}

export function checkProgram({ units, exported, skipped }: ParsedProgram, request: Request): Checked | undefined {
  if (skipped.hasLostText && request.symbols === undefined) return undefined;
  const { isPart = false } = request;
  const hasSyntaxErrors = request.diagnostics.errorCount > 0;
  const reported = isPart && isHeader(units[0].file) ? forLoneHeader(request.diagnostics) : request.diagnostics;
  const diagnostics = hasSyntaxErrors ? skipped.screen(reported) : reported;
  const program: Program = {
    routines: [],
    variables: [],
    classes: [],
    records: [],
    publicInstances: new Map(),
    constants: [],
  };
  const session: Session = {
    options: request.options,
    diagnostics,
    program,
    sharedClasses: new Map(),
    classTypes: new Map(),
    redefinedAttributes: findRedefinedAttributes(units),
    guessableFunctions: findGuessableFunctions(units),
    genericUses: [],
    lastChecks: [],
    isPart,
    skipped,
    symbols: request.symbols && new SymbolTable(request.symbols),
  };
  const walker = new UnitWalker(session);
  try {
    walker.checkAll(units);
    if (exported !== undefined && isHeader(exported.file)) weakenDefinitions(program, walker.unitOf(exported));
    linkUnits(program, diagnostics);
    for (const check of session.lastChecks) check();
  } finally {
    if (session.symbols !== undefined) walker.recordSymbols(session.symbols);
  }
  reportEndlessInstances(session);
  program.main = findMain(program, diagnostics);
  // A definition that was refused would be missed as well, and one mistake should give one error.
  if (hasSyntaxErrors || diagnostics.errorCount > 0) return undefined;
  const facesHost = request.options.library || program.routines.some(({ isImported }) => isImported);
  const header = exported && walker.unitOf(exported);
  const surface = !isPart && request.options.library ? surfaceOf(program, header, diagnostics) : undefined;
  const plan = !isPart && facesHost ? new ExportPlan(program, surface) : undefined;
  for (const routine of plan?.routines ?? []) program.routines.push(routine);
  const usage = new Usage(program, plan?.takesCallbacks);
  reportUndefined(usage, diagnostics, isPart);
  if (!isPart && program.main === undefined && !request.options.library) {
    const lookalike = program.routines.find(({ name, member }) => !member && /^m(ain|ian|an|ai)$/i.test(name));
    diagnostics.error(lookalike?.span ?? { file: units[0].file, start: 0, end: 0 }, messages.missingMain());
  }
  return diagnostics.errorCount > 0 ? undefined : { program, usage, plan };
}

/** A class is checked before its subclasses are, so what they redefine is read from their syntax. */
function findRedefinedAttributes(units: readonly ast.Unit[]): Set<string> {
  const classes = units.flatMap(({ items }) => items.filter((item) => item.kind === "class"));
  const superclasses = new Map(classes.map(({ name, superclass }) => [name.text, superclass?.name.text]));
  const redefined = new Set<string>();
  for (const { name, members } of classes) {
    const declarators = members.flatMap((member) => (member.kind === "declaration" ? member.declarators : []));
    for (const { declarator } of declarators) {
      let ancestor = superclasses.get(name.text);
      while (ancestor !== undefined && !redefined.has(`${ancestor}.${declarator.name?.text}`)) {
        redefined.add(`${ancestor}.${declarator.name?.text}`);
        ancestor = superclasses.get(ancestor);
      }
    }
  }
  return redefined;
}
