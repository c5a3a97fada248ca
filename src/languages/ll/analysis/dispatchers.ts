/**
 * A call that may select any of very many methods goes through a dispatcher: code that does nothing but make that call,
 * and that all such calls share. So a program costs its calls plus its methods, and not their product.
 */
import { entry } from "../../shared/maps.ts";
import { findMethod, selectorKey } from "../check/entities.ts";
import type { Body, Call, Target } from "../check/tree.ts";
import type { Instance, Instances } from "./instances.ts";
import type { Type } from "./types.ts";

const MOST_SELECTED_METHODS = 32;

type MethodTarget = Extract<Target, { kind: "method" }>;

/** Like a standard routine, it has its errors reported at its caller. */
function dispatcherBody({ span }: Call, target: MethodTarget, { module }: Body): Body {
  const { name, arity } = target.selector;
  const parameters = Array.from({ length: arity }, (_, index) => ({ name: `operand${index}` }));
  const value: Call = {
    kind: "call",
    target,
    arguments: parameters.map((variable) => ({ kind: "read", variable })),
    span,
  };
  const statements = [{ kind: "return", value }] as const;
  return { kind: "body", name, span, module, parameters, statements, isLocated: false, size: arity, allocates: false };
}

function selectsMany(receiver: Type, { selector }: MethodTarget): boolean {
  if (receiver.size <= MOST_SELECTED_METHODS) return false;
  const methods = new Set<unknown>();
  for (const { type } of receiver.keys())
    if (methods.add(findMethod(type, selector)).size > MOST_SELECTED_METHODS) return true;
  return false;
}

export class Dispatchers {
  readonly #dispatchers = new Map<string, Instance>();

  constructor(private readonly instances: Instances) {}

  /** The dispatcher that a call goes through, if it needs one. */
  forCall(call: Call, receiver: Type, caller: Instance): Instance | undefined {
    const { target } = call;
    if (target.kind !== "method" || !selectsMany(receiver, target)) return undefined;
    const key = `${selectorKey(target.selector)} ${target.isIteration} ${target.arities}`;
    const dispatcher = entry(this.#dispatchers, key, () =>
      this.instances.root(dispatcherBody(call, target, caller.body)),
    );
    return dispatcher === caller ? undefined : dispatcher;
  }
}
