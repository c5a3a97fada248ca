/**
 * Under a debugger a tail call is an ordinary one, so that its caller can be seen, and stepped back into. Once many are
 * running, further ones use no stack again, so that a recursion that is meant as an endless loop still is one.
 */
import { globalVariable } from "../../../ir/build/definitions.ts";
import { add, compare, global, i32 } from "../../../ir/build/expressions.ts";
import { setGlobal, when } from "../../../ir/build/statements.ts";
import type { Body, Statement } from "../../../ir/nodes.ts";

const MOST_KEPT_CALLS = 1000;

/** How many of the running calls would have been tail calls. */
export const KEPT_CALLS = globalVariable("bol.keptCalls", "i32");

export function keepingCaller(asOrdinaryCall: Body, asTailCall: Body): Statement {
  const kept = global(KEPT_CALLS.name, "i32");
  const count = (change: number): Statement => setGlobal(KEPT_CALLS.name, add(kept, i32(change)));
  return when(compare("less", kept, i32(MOST_KEPT_CALLS)), [count(1), ...asOrdinaryCall, count(-1)], asTailCall);
}
