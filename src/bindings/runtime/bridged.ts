/** Values that a program's own script carries in and out. Only the check of an argument is made here. */

import type { Bridge, Bridged, Exports } from "../../languages/exports.ts";
import { named } from "./classes.ts";
import { type Converter, inWord } from "./converter.ts";
import { RELEASE } from "./handles.ts";
import type { Heap } from "./heap.ts";
import type { Marshal } from "./marshal.ts";
import { integer } from "./scalars.ts";

type Expectation = Bridged["expects"];

export function bridged(heap: Heap, bridge: Bridge, expects: Expectation): Converter {
  const checks: Record<NonNullable<Expectation> | "anything", Pick<Converter, "expected" | "accepts">> = {
    integer: integer(heap),
    real: { expected: "a number", accepts: (value) => typeof value === "number" },
    string: { expected: "a string", accepts: (value) => typeof value === "string" },
    boolean: { expected: "true or false", accepts: (value) => typeof value === "boolean" },
    array: { expected: "an array", accepts: Array.isArray },
    object: { expected: "an object of this library", accepts: bridge.isStandIn },
    anything: { expected: "anything", accepts: () => true },
  };
  const { expected, accepts } = checks[expects ?? "anything"];
  return inWord(heap, "u32", { expected, accepts, lower: () => 0, lift: () => bridge.takeResult() });
}

/** Gives the bridge's stand-ins their methods. A method is a function of the object and then of its arguments. */
export function openBridge(
  marshal: Marshal,
  bridge: Bridge,
  { methods, forget }: NonNullable<Exports["bridge"]>,
): void {
  const self = { name: "this", type: { kind: "bridged", expects: "object" } } as const;
  const prototype = {
    [RELEASE](this: object): void {
      bridge.releaseStandIn(this);
    },
  };
  for (const { name, signatures } of methods) {
    const withSelf = signatures.map((signature) => ({ ...signature, parameters: [self, ...signature.parameters] }));
    const call = marshal.routine(name, withSelf);
    const method = function (this: unknown, ...values: unknown[]): unknown {
      return call(this, ...values);
    };
    Object.defineProperty(prototype, name, { value: named(name, method) });
  }
  const slot = { name: "slot", type: { kind: "bridged" } } as const;
  const { failure } = marshal.surroundings;
  bridge.open({ prototype, forget: marshal.routine(forget, [{ target: forget, parameters: [slot] }]), failure });
}
