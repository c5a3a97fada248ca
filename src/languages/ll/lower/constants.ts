/** A constant is a few globals, unless its initialiser gives literals, which then stand wherever it is read. */
import { globalVariable } from "../../../ir/build/definitions.ts";
import { global } from "../../../ir/build/expressions.ts";
import { setGlobal } from "../../../ir/build/statements.ts";
import type { Constant } from "../check/entities.ts";
import type { Context } from "./context.ts";
import type { Frame } from "./frame.ts";
import { expressionsOf, isConstant, type Value, valueFrom } from "./values.ts";

export function constantValue(context: Context, constant: Constant): Value {
  const stored =
    context.constants.get(constant) ??
    valueFrom(context.inference.cellOf(constant).type, ({ type }) => {
      const name = context.freshName(`${constant.module.name}:${constant.name.text}`);
      return global(context.define(globalVariable(name, type)), type);
    });
  context.constants.set(constant, stored);
  return stored;
}

export function initialiseConstant(frame: Frame, constant: Constant, value: Value): void {
  const { context } = frame;
  if (expressionsOf(value).every(isConstant) && !context.inference.readEarly.has(constant)) {
    context.constants.set(constant, value);
    return;
  }
  const stored = constantValue(context, constant);
  const parts = expressionsOf(frame.widen(value, stored.type));
  for (const [index, target] of expressionsOf(stored).entries()) {
    if (target.kind === "global") frame.add(setGlobal(target.name, parts[index]));
  }
}
