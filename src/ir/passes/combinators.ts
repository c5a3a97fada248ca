/** Ways to put passes together, for pipeline.ts. */
import { EffectAnalysis } from "../analysis/effects.ts";
import { hasLoop } from "../analysis/size.ts";
import { mapFunctions, type Program } from "../module.ts";
import type { Context, FunctionPass, ProgramPass } from "./context.ts";
import type { Level } from "./level.ts";

export function inSequence(...passes: FunctionPass[]): FunctionPass {
  return (definition, context) => passes.reduce((current, pass) => pass(current, context), definition);
}

/** Runs `after` only on a function that `pass` has changed. */
export function followedBy(pass: FunctionPass, after: FunctionPass): FunctionPass {
  return (definition, context) => {
    const result = pass(definition, context);
    return result === definition ? result : after(result, context);
  };
}

/** `followedBy`, again for as long as `pass` finds more to do, but at most `times` in all. */
export function repeated(times: number, pass: FunctionPass, after: FunctionPass): FunctionPass {
  return followedBy(pass, times === 1 ? after : inSequence(after, repeated(times - 1, pass, after)));
}

/** Runs the pass only on the functions that have a loop. */
export function inLoops(pass: FunctionPass): ProgramPass {
  return eachFunction((definition, context) => (hasLoop(definition.body) ? pass(definition, context) : definition));
}

export function eachFunction(...passes: FunctionPass[]): ProgramPass {
  return (context, leftAlone) =>
    mapFunctions(context.program, (definition) =>
      leftAlone.has(definition.name) ? definition : inSequence(...passes)(definition, context),
    );
}

/** Runs `after` on each function that a pass over the whole program has changed. */
export function wholeProgram(pass: (program: Program) => Program, after?: FunctionPass): ProgramPass {
  return ({ program, level }) => {
    const result = pass(program);
    if (after === undefined) return result;
    const context = contextOf(result, level, {});
    return mapFunctions(result, (definition) =>
      definition === program.functions.get(definition.name) ? definition : after(definition, context),
    );
  };
}

/** The effects are worked out when a pass first asks, unless they are `known` already. */
export function contextOf(program: Program, level: Level, known: { effects?: EffectAnalysis }): Context {
  return {
    program,
    level,
    get effects(): EffectAnalysis {
      known.effects ??= new EffectAnalysis(program);
      return known.effects;
    },
  };
}
