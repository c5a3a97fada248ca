/** What checked code keeps, and the functions through which runtime/lib/checked reaches it. */
import { globalVariable } from "../build/definitions.ts";
import { global } from "../build/expressions.ts";
import { FunctionBuilder } from "../build/function.ts";
import { returnWith } from "../build/statements.ts";
import type { Definition } from "../module.ts";
import { overflowDefinitions } from "./overflow.ts";

/** Holds the note of the user's latest call of the library. */
export const CURRENT_CALL = "checked.call";

export function stateDefinitions(): Definition[] {
  return [
    globalVariable(CURRENT_CALL, "i32"),
    new FunctionBuilder("__current_call", [], "i32").finish([returnWith(global(CURRENT_CALL, "i32"))], "always"),
    ...overflowDefinitions(),
  ];
}
