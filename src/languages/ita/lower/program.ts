/** Lowers a whole program, or the standard library. */

import { zeroedData } from "../../../ir/build/definitions.ts";
import { address, call, i32 } from "../../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../../ir/build/function.ts";
import { evaluate, returnWith, setGlobal } from "../../../ir/build/statements.ts";
import type { Definition } from "../../../ir/module.ts";
import type * as ir from "../../../ir/nodes.ts";
import type { LanguageOptions, Translation } from "../../language.ts";
import { Boundary } from "../../shared/boundary.ts";
import type { Checked } from "../check/program.ts";
import { lowerExports } from "../exports/lower.ts";
import type { Routine } from "../model/entities.ts";
import { POINTER_SIZE } from "../model/sizes.ts";
import { Lowering } from "./lowering.ts";
import { resultTypeOf } from "./representation.ts";
import { routineName } from "./routines.ts";
import { staticLocation } from "./variables.ts";

/** A program that uses none of these has nothing for `exit` to do, and so does not link it. */
const LEAVE_WORK_FOR_EXIT = ["atexit", "fopen", "freopen", "tmpfile"];

export function lowerProgram(checked: Checked, options: LanguageOptions): Translation {
  const { program, usage, plan } = checked;
  const lowering = new Lowering(checked, options, "program");
  const needsExit = LEAVE_WORK_FOR_EXIT.some((name) => usage.standardFunctions.has(name));
  const entry =
    program.main === undefined || options.library ? undefined : entryName(lowering, program.main, needsExit);
  const boundary = new Boundary();
  const exports = plan && lowerExports(lowering, plan, boundary);
  // A fatal error inside a `rescue` block must not leave a library with its contracts switched off.
  const recovery = options.library ? [setGlobal(lowering.state("rescuing").name, i32(0))] : [];
  const module = { definitions: lowering.finish(), entry, flush: needsExit ? "__flush_files" : undefined, exports: {} };
  return { module: exports === undefined ? module : boundary.attachTo(module, exports, recovery), exports };
}

function entryName(lowering: Lowering, main: Routine, needsExit: boolean): string {
  return lowering.helper([], "start", (name) => {
    const builder = new FunctionBuilder(name, [], "i32");
    const environment = (): ir.Expression =>
      address(lowering.helper([], "environment", (data) => zeroedData(data, POINTER_SIZE)));
    const operands = main.type.parameters.map((_, index) => {
      if (index === 0) return call("__argument_count", [], "i32");
      return index === 1 ? call("__argument_vector", [], "ref") : environment();
    });
    const run = call(routineName(lowering, main, "local"), operands, resultTypeOf(main.type.result));
    const body = run.type === "void" ? [evaluate(run)] : [];
    const status = run.type === "void" ? i32(0) : builder.hold(run, body);
    if (needsExit) body.push(evaluate(call("exit", [status], "void")));
    return builder.finish([...body, returnWith(status)]);
  });
}

export function lowerStandardLibrary(checked: Checked, options: LanguageOptions): Definition[] {
  const { program } = checked;
  const lowering = new Lowering(checked, options, "standardLibrary");
  for (const entity of [...program.routines, ...program.variables]) {
    if (entity.linkage !== "public" || !entity.isDefined || entity.linked !== undefined) continue;
    if (entity.kind === "routine") routineName(lowering, entity, "local");
    else staticLocation(lowering, entity);
  }
  return lowering.finish();
}
