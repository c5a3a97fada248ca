/**
 * A method that has a result type and no `return` gives zero, and sets a flag. Each call that may reach such a method
 * tests the flag or clears it at once, so it is clear everywhere else, and other calls pay nothing.
 */
import { globalVariable } from "../../../ir/build/definitions.ts";
import * as ir from "../../../ir/build/expressions.ts";
import type { FunctionBuilder } from "../../../ir/build/function.ts";
import { evaluate, returnWith, setGlobal, setLocal, when } from "../../../ir/build/statements.ts";
import type { Call, Expression, Statement, ValueType } from "../../../ir/nodes.ts";
import type { Outcome } from "../check/results.ts";

export const NO_VALUE_FLAG = globalVariable("supernova.gaveNoValue", "i32");

export function returnNoValue(type: ValueType): Statement[] {
  return [setGlobal(NO_VALUE_FLAG.name, ir.i32(1)), returnWith(ir.zero(type))];
}

export function discardResult(call: Call, outcome: Outcome): Statement[] {
  return outcome === "always" ? [evaluate(call)] : [evaluate(call), setGlobal(NO_VALUE_FLAG.name, ir.i32(0))];
}

/** The value of the call, or `failure` if it gave none. */
export function requireResult(
  builder: FunctionBuilder,
  call: Call,
  outcome: Outcome,
  failure: () => Statement,
): Expression {
  if (outcome === "always" || call.type === "void") return call;
  const value = builder.local(call.type);
  // A library is called again after a failure.
  const failing = [setGlobal(NO_VALUE_FLAG.name, ir.i32(0)), failure()];
  return ir.sequence([setLocal(value, call), when(ir.global(NO_VALUE_FLAG.name, "i32"), failing)], value);
}
