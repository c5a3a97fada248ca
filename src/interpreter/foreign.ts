/** Routines that are not the program's own: the runtime's and the host's. Each is a single step. */
import type { HostFunction } from "../host/executable.ts";
import type { Signature } from "../ir/nodes.ts";
import { localSlot } from "./frames.ts";
import type { Machine } from "./machine.ts";
import type { Step } from "./step.ts";
import { readValue, type Value, writeValue } from "./values.ts";

type Callable = (...parameters: Value[]) => unknown;

/** Most of the runtime's functions take a word or two, and those are called without building a list. */
function caller(callee: Callable, { parameters }: Signature): (machine: Machine) => unknown {
  const [first, second] = [localSlot(0), localSlot(1)];
  const takesWords = parameters.every((type) => type === "i32" || type === "ref");
  if (takesWords && parameters.length === 1) return (m) => callee(m.int(first));
  if (takesWords && parameters.length === 2) return (m) => callee(m.int(first), m.int(second));
  return (m) => callee(...parameters.map((type, index) => readValue(m, localSlot(index), type)));
}

/** `prepare` runs first, in the callee's frame. */
export function callForeign(callee: HostFunction, signature: Signature, prepare?: () => void): Step {
  const perform = caller(callee as Callable, signature);
  const { result } = signature;
  const step: Step = (m) => {
    prepare?.();
    m.foreignStep = step;
    const value = perform(m);
    m.refreshViews();
    const call = m.leave();
    if (result !== "void") writeValue(m, call.result, result, value);
    return call.next;
  };
  return step;
}
