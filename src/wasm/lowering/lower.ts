/** The steps that bring flat, single-assignment IR down to what WebAssembly has instructions for. */
import { EffectAnalysis } from "../../ir/analysis/effects.ts";
import { global } from "../../ir/build/expressions.ts";
import type { Image } from "../../ir/image/image.ts";
import type { FunctionDefinition, Program } from "../../ir/module.ts";
import { removeDeadCode } from "../../ir/passes/dead-code.ts";
import type { Level } from "../../ir/passes/level.ts";
import { tidyControl } from "../../ir/passes/tidy-control.ts";
import { lowerAllocation } from "./allocation.ts";
import { lowerArithmetic } from "./arithmetic.ts";
import { lowerBlockParameters } from "./block-parameters.ts";
import { coalesceCopies } from "./coalescing.ts";
import { type LocalNumbers, numberLocals } from "./locals.ts";
import { nestExpressions } from "./nesting.ts";
import { foldOffsets } from "./offsets.ts";
import { placeRoots } from "./roots.ts";
import { fitsLocals, spillLocals } from "./spilling.ts";
import { hasStackCheck, lowerFrame, overflowFunction, setStackPointer } from "./stack.ts";
import { lowerUnwinding } from "./unwinding.ts";
import { lowerVirtualCalls } from "./virtual-calls.ts";

export interface LoweredFunction {
  readonly definition: FunctionDefinition;
  readonly locals: LocalNumbers;
}

/** The host calls `_flush` after a failure, which may have been that the stack is full. */
function emptyingStack(definition: FunctionDefinition): FunctionDefinition {
  return { ...definition, body: [setStackPointer(global("__stack_top", "i32")), ...definition.body] };
}

/** Gives the functions one at a time, so that the lowered program is never in memory whole. */
export function* lower(program: Program, image: Image, level: Level, mostLocals: number): Generator<LoweredFunction> {
  const effects = new EffectAnalysis(program);
  const hasObjects = program.layouts.size > 0;
  const steps: readonly ((definition: FunctionDefinition) => FunctionDefinition)[] = [
    lowerBlockParameters,
    (definition) => lowerUnwinding(definition, effects, image),
    (definition) => (hasObjects ? lowerAllocation(definition, program.layouts, level !== "s") : definition),
    (definition) => placeRoots(definition, program, effects),
    (definition) => (level === 0 ? definition : removeDeadCode(foldOffsets(definition, image))),
    (definition) => (hasObjects ? lowerVirtualCalls(definition, image) : definition),
    lowerArithmetic,
    lowerFrame,
    (definition) => tidyControl(level === 0 ? definition : coalesceCopies(definition)),
  ];
  const nestAndNumber = (flat: FunctionDefinition): LoweredFunction => {
    const definition = nestExpressions(flat, image, level === 0);
    return { definition, locals: numberLocals(definition) };
  };
  let checksStack = false;
  const isFlush = ({ name }: FunctionDefinition): number => Number(name === program.exports.get("_flush"));
  for (const original of [...program.functions.values()].sort((a, b) => isFlush(a) - isFlush(b))) {
    const flat = steps.reduce((definition, step) => step(definition), original);
    const plain = nestAndNumber(flat);
    const lowered = fitsLocals(plain, mostLocals) ? plain : nestAndNumber(spillLocals(flat, mostLocals));
    checksStack ||= hasStackCheck(lowered.definition);
    yield checksStack && isFlush(original) ? { ...lowered, definition: emptyingStack(lowered.definition) } : lowered;
  }
  if (checksStack) yield nestAndNumber(lowerUnwinding(overflowFunction(), effects, image));
}
