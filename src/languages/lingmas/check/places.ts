/** The rules for what may be changed: by an assignment, by `++`, or through a reference. */

import type { Message } from "../../../diagnostics/catalogue.ts";
import { DECLARED_HERE } from "../../shared/advice.ts";
import { snippet } from "../messages/snippet.ts";
import { typeMessages as messages } from "../messages/types.ts";
import type { Context } from "./context.ts";
import { type Expression, pathOf, type Variable } from "./tree.ts";
import { isUnknown } from "./types.ts";

/** Whether `target` is a place that may change. `notAPlace` is the message for what is no place at all. */
export function checkChangeable({ diagnostics }: Context, target: Expression, notAPlace: Message): boolean {
  const { root } = pathOf(target);
  if (isUnknown(target.type)) return false;
  if (root.kind === "character") {
    diagnostics.error(target.span, messages.stringIsImmutable(snippet(root.text.span)));
  } else if (root.kind !== "variable") {
    diagnostics.error(target.span, notAPlace);
  } else if (root.variable.role === "constant") {
    const { name, span } = root.variable;
    diagnostics.error(target.span, messages.constantChanged(name), { text: DECLARED_HERE, span });
  } else {
    return true;
  }
  return false;
}

/** The variable, if `target` is the whole of one whose assignments the running routine can follow. */
export function followedVariable({ routine }: Context, target: Expression): Variable | undefined {
  if (target.kind !== "variable") return undefined;
  return target.variable.owner === routine && target.variable.role !== "reference" ? target.variable : undefined;
}

/** An argument that a callee may assign. */
export function checkReference(context: Context, argument: Expression, callee: string): void {
  checkChangeable(context, argument, messages.referenceNeedsPlace(callee));
  const variable = followedVariable(context, argument);
  if (variable !== undefined) context.flow.mayAssign(variable);
}
