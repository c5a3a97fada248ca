import { i32 } from "../../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../../ir/build/function.ts";
import { returnWith, UNREACHABLE } from "../../../ir/build/statements.ts";
import { siteOf } from "../../../ir/faults.ts";
import type { FunctionDefinition } from "../../../ir/module.ts";
import type { Body, ResultType } from "../../../ir/nodes.ts";
import type { LanguageOptions, Translation } from "../../language.ts";
import { Boundary } from "../../shared/boundary.ts";
import { analyze } from "../analysis/facts.ts";
import type { Program, Routine } from "../tree.ts";
import { resultType } from "./calls.ts";
import { exportRoutines } from "./exports.ts";
import { type Code, enterFunction, Output } from "./scope.ts";
import { lowerBody } from "./statements.ts";
import { parameterTypes, receiveParameter } from "./variables.ts";

/** `ending` is for the paths that reach the end of the body. */
function lowerRoutine(output: Output, routine: Routine, result: ResultType, ending: Body): FunctionDefinition {
  const { facts } = output;
  const types = routine.parameters.map((parameter) => parameterTypes(facts, parameter));
  const builder = new FunctionBuilder(output.routineName(routine), types.flat(), result, siteOf(routine.span));
  const scope = enterFunction(output, routine, builder, facts.graph.caughtAround(routine));
  const waiting = [...builder.parameters];
  const code: Code = [];
  for (const [index, parameter] of routine.parameters.entries()) {
    receiveParameter(scope, parameter, waiting.splice(0, types[index].length), code);
  }
  return builder.finish([...code, ...lowerBody(scope, routine.body), ...ending]);
}

export function lowerProgram({ main, exports }: Program, options: LanguageOptions): Translation {
  const facts = analyze(main, options.library ? exports : []);
  const output = new Output(facts, options);
  for (const routine of facts.graph.routines) {
    const isEntry = routine === main && !options.library;
    const result = isEntry ? "i32" : resultType(facts, routine);
    const ending = result === "void" ? [] : [isEntry ? returnWith(i32(0)) : UNREACHABLE];
    output.define(output.routineName(routine), () => lowerRoutine(output, routine, result, ending));
  }
  const boundary = new Boundary();
  const described = options.library ? exportRoutines(output, exports, boundary) : undefined;
  return boundary.translation(output.definitions(), output.routineName(main), described);
}
