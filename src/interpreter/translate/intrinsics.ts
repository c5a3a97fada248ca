/** The intrinsics that are tests. They only ever stand as conditions. */
import { FITS, IS_INSIDE } from "../../ir/intrinsics.ts";
import type { Call, CheckedOperator } from "../../ir/nodes.ts";
import { FITTING, jumpIfInside } from "../actions/checks.ts";
import type { Step } from "../step.ts";
import type { Context } from "./context.ts";
import { withOperands } from "./operands.ts";

/** Undefined for any other call. */
export function translateIntrinsic(context: Context, node: Call, whenTrue: Step, whenFalse: Step): Step | undefined {
  const [name, { checks }] = [node.callee.kind === "direct" && node.callee.name, context.loader];
  if (checks === undefined) return undefined;
  if (name === IS_INSIDE) {
    const constants = node.arguments
      .slice(2)
      .map((operand) => (operand.kind === "constant" ? Number(operand.value) : 0));
    return withOperands(context, node.arguments.slice(0, 2), (slots) =>
      jumpIfInside(checks, slots, constants, whenTrue, whenFalse),
    );
  }
  const operator = (Object.keys(FITS) as CheckedOperator[]).find((each) => FITS[each] === name);
  return operator && withOperands(context, node.arguments, ([a, b]) => FITTING[operator](a, b, whenTrue, whenFalse));
}
