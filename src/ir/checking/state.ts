/** The globals that checked code keeps, and the functions through which runtime/lib/checked reaches them. */
import { globalVariable } from "../build/definitions.ts";
import { global, i32 } from "../build/expressions.ts";
import { FunctionBuilder } from "../build/function.ts";
import { returnWith, setGlobal } from "../build/statements.ts";
import type { Definition, FunctionDefinition } from "../module.ts";
import type { ResultType } from "../nodes.ts";
import { LATEST_OVERFLOW, noteOverflowFunction } from "./overflow.ts";
import { shadowTypeOf } from "./shadows.ts";

/** Holds the note of the user's latest call of the library. */
export const CURRENT_CALL = "checked.call";

/** The global in which a function leaves the shadow of its result. */
export function resultShadow(type: ResultType): string {
  return `checked.result.${shadowTypeOf(type)}`;
}

function reader(name: string, variable: string): FunctionDefinition {
  return new FunctionBuilder(name, [], "i32").finish([returnWith(global(variable, "i32"))], "always");
}

export function stateDefinitions(): Definition[] {
  return [
    globalVariable(CURRENT_CALL, "i32"),
    globalVariable(LATEST_OVERFLOW, "i32"),
    globalVariable(resultShadow("i32"), "i32"),
    globalVariable(resultShadow("i64"), "i64"),
    reader("__current_call", CURRENT_CALL),
    reader("__latest_overflow", LATEST_OVERFLOW),
    new FunctionBuilder("__forget_overflows", [], "void").finish([setGlobal(LATEST_OVERFLOW, i32(0))], "always"),
    noteOverflowFunction(),
  ];
}
