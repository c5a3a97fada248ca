/** `fpclassify` and `isnormal`, whose answers depend on the type that their argument has before it is converted. */
import type { Expression } from "./tree.ts";
import { DOUBLE } from "./types.ts";

const CLASSIFIERS = ["fpclassify", "isnormal"];

/** Takes the least normal `float` to the least normal `double`, and no `float` to zero. */
const SCALE = 2 ** (126 - 1022);

/** The arguments for a library function, with a `float` to be classified made a `double` of its own class. */
export function keepingClass(name: string, [given]: readonly Expression[], passed: Expression[]): Expression[] {
  if (!CLASSIFIERS.includes(name) || given?.type.kind !== "float" || given.type.size === DOUBLE.size) return passed;
  const [left, { span }] = [passed[0], given];
  const right: Expression = { kind: "float", type: DOUBLE, value: SCALE, span };
  return left.kind === "error" ? passed : [{ kind: "arithmetic", operator: "*", left, right, type: DOUBLE, span }];
}
