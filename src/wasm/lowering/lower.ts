/** The steps that bring flat, single-assignment IR down to what WebAssembly has instructions for. */

import { EffectAnalysis } from "../../ir/analysis/effects.ts";
import { globalVariable } from "../../ir/build/definitions.ts";
import { global } from "../../ir/build/expressions.ts";
import type { Image } from "../../ir/image/image.ts";
import type { FunctionDefinition, Program } from "../../ir/module.ts";
import { removeDeadCode } from "../../ir/passes/dead-code.ts";
import type { Level } from "../../ir/passes/level.ts";
import { lowerAllocation } from "./allocation.ts";
import { lowerArithmetic } from "./arithmetic.ts";
import { lowerBlockParameters } from "./block-parameters.ts";
import { nestExpressions } from "./nesting.ts";
import { foldOffsets } from "./offsets.ts";
import { placeRoots } from "./roots.ts";
import { spillLocals } from "./spilling.ts";
import { hasStackCheck, lowerFrame, OVERFLOW, overflowFunction, setStackPointer } from "./stack.ts";
import { lowerUnwinding, PENDING } from "./unwinding.ts";

export function lower(program: Program, image: Image, level: Level, mostLocals: number): Program {
  const effects = new EffectAnalysis(program);
  const steps: readonly ((definition: FunctionDefinition) => FunctionDefinition)[] = [
    lowerBlockParameters,
    (definition) => lowerUnwinding(definition, effects, image),
    (definition) => lowerAllocation(definition, program.layouts, level !== "s"),
    (definition) => placeRoots(definition, program, effects),
    (definition) => (level === 0 ? definition : removeDeadCode(foldOffsets(definition, image))),
    lowerArithmetic,
    lowerFrame,
    (definition) => nestExpressions(definition, level === 0),
    (definition) => spillLocals(definition, mostLocals),
  ];
  const functions = new Map<string, FunctionDefinition>();
  let checksStack = false;
  for (const original of program.functions.values()) {
    const lowered = steps.reduce((definition, step) => step(definition), original);
    // The host calls `_flush` after a failure, which may have been that the stack is full.
    const reset =
      original.name === program.exports.get("_flush") ? [setStackPointer(global("__stack_top", "i32"))] : [];
    functions.set(original.name, { ...lowered, body: [...reset, ...lowered.body] });
    checksStack ||= hasStackCheck(lowered);
  }
  if (checksStack) functions.set(OVERFLOW, lowerUnwinding(overflowFunction(), effects, image));
  return { ...program, functions, globals: new Map([...program.globals, [PENDING, globalVariable(PENDING, "i32")]]) };
}
