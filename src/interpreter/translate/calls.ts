import { typeOf } from "../../ir/build/expressions.ts";
import { STEP } from "../../ir/intrinsics.ts";
import type { Call } from "../../ir/nodes.ts";
import { byAddress, byMethod, callRoutine, type Dispatch, type Moves, replaceRoutine } from "../actions/calls.ts";
import { localSlot, type Routine } from "../frames.ts";
import type { Slot } from "../registers.ts";
import type { Step } from "../step.ts";
import type { Context } from "./context.ts";
import { homesOf, translateEach } from "./operands.ts";

interface PreparedCall {
  readonly callee: Routine | Dispatch;
  readonly window: Slot;
  readonly moves: Moves;
}

/** An indirect call's target lies after the arguments. */
function calleeOf({ loader }: Context, node: Call, window: Slot): Routine | Dispatch {
  const { callee } = node;
  if (callee.kind === "direct") return loader.routine(callee.name);
  const signature = loader.signature({ parameters: node.arguments.map(typeOf), result: node.type });
  if (callee.kind === "indirect") return byAddress(window + localSlot(node.arguments.length), signature);
  return byMethod(window + localSlot(0), loader.image.methodOffset(callee.layout, callee.slot), signature);
}

/** Evaluates the arguments straight into the slots that will be the callee's parameters. */
function withArguments(context: Context, node: Call, perform: (call: PreparedCall) => Step): Step {
  const operands = node.callee.kind === "indirect" ? [...node.arguments, node.callee.target] : node.arguments;
  return context.scoped(() => {
    const window = context.temporary("void");
    const parameters = operands.map(({ type }) => context.temporary(type));
    const homes = homesOf(context, operands);
    const moves = homes.flatMap((home, index) => (home === undefined ? [] : [parameters[index], home]));
    const slots = homes.map((home, index) => home ?? parameters[index]);
    return translateEach(context, operands, slots, perform({ callee: calleeOf(context, node, window), window, moves }));
  });
}

/** Without `to`, the result is dropped. */
export function translateCall(context: Context, node: Call, to: Slot | undefined, next: Step): Step {
  if (node.callee.kind === "direct" && node.callee.name === STEP) return context.stepping("statement", node.site, next);
  return withArguments(context, node, ({ callee, window, moves }) => {
    const call = context.loader.machine.addCall({
      window,
      argumentCount: node.arguments.length,
      result: to ?? window,
      next: context.located(node.site, node.site ? context.stepping("return", node.site, next) : next),
      handler: context.handler,
      roots: context.roots,
      site: node.site,
      siteAddress: context.loader.siteAddress(node.site),
      position: context.positionOf(node.site ?? context.faultSite),
      isGuarded: context.isGuarded,
    });
    return callRoutine(callee, call, moves);
  });
}

export function translateTailCall(context: Context, node: Call): Step {
  return withArguments(context, node, ({ callee, window, moves }) =>
    context.leaving(replaceRoutine(callee, window, node.arguments.length, moves)),
  );
}
