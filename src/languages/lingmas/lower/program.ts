import { i32 } from "../../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../../ir/build/function.ts";
import { returnWith, UNREACHABLE } from "../../../ir/build/statements.ts";
import { siteOf } from "../../../ir/faults.ts";
import type { FunctionDefinition } from "../../../ir/module.ts";
import type { Body, ResultType } from "../../../ir/nodes.ts";
import type { LanguageOptions, Translation } from "../../language.ts";
import { Boundary } from "../../shared/boundary.ts";
import { analyze } from "../analysis/facts.ts";
import type { Program, Routine } from "../check/tree.ts";
import { TOP_LEVEL } from "../messages/faults.ts";
import { resultType } from "./calls.ts";
import { Context } from "./context.ts";
import { exportRoutines } from "./exports.ts";
import { type Code, Frame } from "./frame.ts";
import { lowerBody } from "./statements.ts";
import { parameterTypes, receiveParameter } from "./variables.ts";

/** `ending` is for the paths that reach the end of the body. */
function lowerRoutine(context: Context, routine: Routine, result: ResultType, ending: Body): FunctionDefinition {
  const { facts } = context;
  const types = routine.parameters.map((parameter) => parameterTypes(facts, parameter));
  const builder = new FunctionBuilder(context.routineName(routine), types.flat(), result, siteOf(routine.span));
  const frame = new Frame(context, routine, builder, facts.graph.caughtAround(routine));
  const waiting = [...builder.parameters];
  const code: Code = [];
  for (const [index, parameter] of routine.parameters.entries()) {
    receiveParameter(frame, parameter, waiting.splice(0, types[index].length), code);
  }
  context.views?.showOnEntry(frame);
  return builder.finish([...code, ...lowerBody(frame, routine.body), ...ending]);
}

export function lowerProgram({ main, exports }: Program, options: LanguageOptions): Translation {
  const facts = analyze(main, options.library ? exports : [], options.inspection === "debugger");
  const context = new Context(facts, options);
  for (const routine of facts.graph.routines) {
    const isEntry = routine === main && !options.library;
    const result = isEntry ? "i32" : resultType(facts, routine);
    const ending = result === "void" ? [] : [isEntry ? returnWith(i32(0)) : UNREACHABLE];
    context.define(context.routineName(routine), () => lowerRoutine(context, routine, result, ending));
  }
  context.debug?.title(context.routineName(main), TOP_LEVEL[options.locale]);
  const boundary = new Boundary();
  const described = options.library ? exportRoutines(context, exports, boundary) : undefined;
  return boundary.translation(context.definitions(), context.routineName(main), described, context.views?.finish());
}
