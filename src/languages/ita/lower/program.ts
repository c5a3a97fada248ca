/** Lowers a whole program, or the standard library. */

import { i32 } from "../../../ir/build/expressions.ts";
import { setGlobal } from "../../../ir/build/statements.ts";
import type { Definition } from "../../../ir/module.ts";
import type { LanguageOptions, Translation } from "../../language.ts";
import { Boundary } from "../../shared/boundary.ts";
import type { Checked } from "../check/program.ts";
import { lowerExports } from "../exports/lower.ts";
import { Context } from "./context.ts";
import { routineName } from "./routines.ts";
import { lowerStart } from "./start.ts";
import { staticLocation } from "./variables.ts";

export function lowerProgram(checked: Checked, options: LanguageOptions): Translation {
  const { program, plan } = checked;
  const context = new Context(checked, options, "program");
  const start = lowerStart(context, program);
  const boundary = new Boundary();
  const exports = plan && lowerExports(context, plan, boundary);
  // A fatal error inside a `rescue` block must not leave a library with its contracts switched off.
  const recovery = options.library ? [setGlobal(context.state("rescuing").name, i32(0))] : [];
  const definitions = context.finish();
  const module = { definitions, ...start, exports: {}, isAnnotated: context.isChecked, debug: context.views?.finish() };
  return { module: exports === undefined ? module : boundary.attachTo(module, exports, recovery), exports };
}

export function lowerStandardLibrary(checked: Checked, options: LanguageOptions): Definition[] {
  const { program } = checked;
  const context = new Context(checked, options, "standardLibrary");
  for (const entity of [...program.routines, ...program.variables]) {
    if (entity.linkage !== "public" || !entity.isDefined || entity.linked !== undefined) continue;
    if (entity.kind === "routine") routineName(context, entity, "local");
    else staticLocation(context, entity);
  }
  return context.finish();
}
