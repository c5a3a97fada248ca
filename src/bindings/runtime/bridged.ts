/** Values that a program's own script carries in and out. Only the check of an argument is made here. */
import type { Bridge, Crossing } from "../../languages/exports.ts";
import { type Converter, inWord } from "./converter.ts";
import type { Heap } from "./heap.ts";
import { integer } from "./scalars.ts";

type Expectation = Extract<Crossing, { kind: "bridged" }>["expects"];

export function bridged(heap: Heap, bridge: Bridge, expects: Expectation): Converter {
  const checks: Record<NonNullable<Expectation> | "anything", Pick<Converter, "expected" | "accepts">> = {
    integer: integer(heap),
    real: { expected: "a number", accepts: (value) => typeof value === "number" },
    string: { expected: "a string", accepts: (value) => typeof value === "string" },
    boolean: { expected: "true or false", accepts: (value) => typeof value === "boolean" },
    array: { expected: "an array", accepts: Array.isArray },
    anything: { expected: "anything", accepts: () => true },
  };
  const { expected, accepts } = checks[expects ?? "anything"];
  return inWord(heap, "u32", { expected, accepts, lower: () => 0, lift: () => bridge.takeResult() });
}
