import { faults } from "../../host/faults.ts";
import { call, i32, sizeOfStorage } from "../../ir/build/expressions.ts";
import { evaluate } from "../../ir/build/statements.ts";
import type { Body, Expression, Fault, Statement } from "../../ir/nodes.ts";
import { recordingCalls } from "../../ir/runtime/recording.ts";
import { returnNothing, returnValue } from "../actions/calls.ts";
import { jumpByValue } from "../actions/compare.ts";
import { copyBytes, fillBytes, STORES } from "../actions/memory.ts";
import { localSlot } from "../frames.ts";
import { scalar } from "../scalars.ts";
import { HALT, type Step } from "../step.ts";
import { translateCall, translateTailCall } from "./calls.ts";
import type { Context } from "./context.ts";
import { translateCondition, translateValue } from "./expressions.ts";
import { translateLoop } from "./loops.ts";
import { withOperands, withPlace } from "./operands.ts";

type Of<Kind extends Statement["kind"]> = Extract<Statement, { kind: Kind }>;

export function translateBody(context: Context, body: Body, next: Step): Step {
  let first = next;
  for (let index = body.length - 1; index >= 0; index--) {
    first = context.paced(() => context.located(body[index].position, translateStatement(context, body[index], first)));
  }
  return first;
}

export function translateReturn(context: Context, value: Expression | undefined): Step {
  if (value === undefined) return context.leaving(returnNothing);
  if (value.kind === "conditional") {
    const whenTrue = translateReturn(context, value.whenTrue);
    return translateCondition(context, value.condition, whenTrue, translateReturn(context, value.whenFalse));
  }
  return withOperands(context, [value], ([slot]) => context.leaving(returnValue(slot)));
}

function translateSwitch(context: Context, node: Of<"switch">, next: Step): Step {
  const targets = new Map<number, Step>();
  for (const { values, body } of node.arms) {
    const first = translateBody(context, body, next);
    for (const value of values) targets.set(value | 0, first);
  }
  const otherwise = translateBody(context, node.otherwise, next);
  return withOperands(context, [node.value], ([value]) => jumpByValue(value, targets, otherwise));
}

function translateTry(context: Context, node: Of<"try">, next: Step): Step {
  const { handler, isGuarded } = context;
  context.handler = translateBody(context, node.handler, next);
  context.isGuarded = true;
  const first = translateBody(context, node.body, next);
  Object.assign(context, { handler, isGuarded });
  return first;
}

/** Hands the fault's values, and then the fault, to the runtime. */
function translateFault(context: Context, fault: Fault, receiver: string, next: Step): Step {
  const calls = [...recordingCalls(fault), call(receiver, [i32(context.loader.faultAddress(fault))], "void")];
  context.faultSite = fault.site;
  const first = translateBody(context, calls.map(evaluate), next);
  context.faultSite = undefined;
  return first;
}

/** Whoever inspects the machine sees an exception while the calls that it will leave still stand. */
function translateRaise(context: Context, fault: Fault): Step {
  const { handler, loader, isGuarded } = context;
  const [position, { onRaise }] = [context.positionOf(fault.site), loader];
  const observed: Step = () => {
    onRaise?.(position, isGuarded, fault);
    return handler;
  };
  return translateFault(
    context,
    fault,
    "__fault_raise",
    context.stepping("raise", fault.site, onRaise ? observed : handler),
  );
}

function translateMove(context: Context, operands: readonly Expression[], move: typeof copyBytes, next: Step): Step {
  const { stepper } = context.loader;
  return withOperands(context, operands, (slots) => move(slots, stepper?.afterRange(slots[0], slots[2], next) ?? next));
}

function jumpTo(target: Step | undefined): Step {
  if (target === undefined) throw new Error("a jump names no enclosing label");
  return target;
}

function translateStatement(context: Context, node: Statement, next: Step): Step {
  switch (node.kind) {
    case "setLocal":
      return translateValue(context, node.value, localSlot(node.index), next);
    case "setGlobal":
      return translateValue(context, node.value, context.loader.global(node.name), next);
    case "store":
      return withPlace(
        context,
        node,
        [node.value],
        (place, [value]) =>
          context.loader.stepper?.store(sizeOfStorage(node.storage), place, value, next) ??
          STORES[scalar(node.storage)](place, value, next),
      );
    case "copy":
      return translateMove(context, [node.target, node.source, node.size], copyBytes, next);
    case "fill":
      return translateMove(context, [node.target, node.byte, node.size], fillBytes, next);
    case "evaluate":
      if (node.value.kind === "call") return translateCall(context, node.value, undefined, next);
      return withOperands(context, [node.value], () => next);
    case "if": {
      const whenTrue = translateBody(context, node.whenTrue, next);
      return translateCondition(context, node.condition, whenTrue, translateBody(context, node.whenFalse, next));
    }
    case "block":
      context.breaks.set(node.label, next);
      return translateBody(context, node.body, next);
    case "loop":
      return translateLoop(context, node, next);
    case "break":
      return jumpTo(context.breaks.get(node.label));
    case "continue":
      return jumpTo(context.continues.get(node.label));
    case "switch":
      return translateSwitch(context, node, next);
    case "return":
      return translateReturn(context, node.value);
    case "tailCall":
      return translateTailCall(context, node.call);
    case "fail":
      return translateFault(context, node.fault, "__fault_fail", HALT);
    case "raise":
      return node.fault ? translateRaise(context, node.fault) : context.handler;
    case "try":
      return translateTry(context, node, next);
    case "unreachable":
      return () => {
        throw faults.trap("unreachable");
      };
    case "goto":
    case "label":
      throw new Error(`the interpreter is never given a ${node.kind}`);
  }
}
