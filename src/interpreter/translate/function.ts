import { alignUp } from "../../ir/build/definitions.ts";
import { type FunctionDefinition, STACK_ALIGNMENT } from "../../ir/module.ts";
import { pushStackFrame } from "../actions/calls.ts";
import { localSlot, type Routine } from "../frames.ts";
import type { Loader } from "../loader.ts";
import type { Slot } from "../registers.ts";
import type { Step } from "../step.ts";
import { localsReadUnset } from "./analysis.ts";
import { Context } from "./context.ts";
import { translateBody, translateReturn } from "./statements.ts";

function withStackFrame({ slots, locals }: FunctionDefinition, body: Step): Step {
  if (slots.length === 0) return body;
  const offsets: number[] = [];
  let size = 0;
  for (const slot of slots) {
    const offset = alignUp(size, slot.alignment);
    offsets.push(offset);
    size = offset + slot.size;
  }
  return pushStackFrame(alignUp(size, STACK_ALIGNMENT), offsets, locals.length, body);
}

/**
 * A debugger shows variables before they are set. It also runs code again, and the collector must then find the same
 * roots, so none may hold what an earlier call left.
 */
function clearedSlots({ definition, loader, everRoots }: Context): Slot[] {
  if (loader.stepper === undefined) return localsReadUnset(definition).map(localSlot);
  const locals = [...localsReadUnset(definition), ...loader.stepper.shownLocals(definition.name)];
  const slots = new Set([...locals.map(localSlot), ...everRoots]);
  return [...slots].filter((slot) => slot >= localSlot(definition.parameterCount));
}

export function translateFunction(loader: Loader, definition: FunctionDefinition): Omit<Routine, "signature"> {
  const context = new Context(loader, definition);
  const body = translateBody(context, definition.body, translateReturn(context, undefined));
  const { frameSize } = context;
  if (loader.stepper !== undefined) loader.stepper.largestFrame = Math.max(loader.stepper.largestFrame, frameSize);
  return { entry: withStackFrame(definition, body), frameSize, cleared: clearedSlots(context) };
}
