import type { EffectAnalysis } from "../analysis/effects.ts";
import type { FunctionDefinition, Program } from "../module.ts";
import type { Level } from "./level.ts";

/** What a pass over one function may ask about the whole program. */
export interface Context {
  readonly program: Program;
  readonly effects: EffectAnalysis;
  readonly level: Level;
}

/** Takes and gives a flat function. It gives the very same object if it has nothing to do. */
export type FunctionPass = (definition: FunctionDefinition, context: Context) => FunctionDefinition;

/** The functions that `leftAlone` names must not grow. */
export type ProgramPass = (context: Context, leftAlone: ReadonlySet<string>) => Program;
