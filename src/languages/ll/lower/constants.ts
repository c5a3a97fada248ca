/** A constant is a few globals, unless its initialiser gives literals, which then stand wherever it is read. */
import { globalVariable } from "../../../ir/build/definitions.ts";
import { global } from "../../../ir/build/expressions.ts";
import { setGlobal } from "../../../ir/build/statements.ts";
import type { Constant } from "../check/symbols.ts";
import type { Emitter } from "./emitter.ts";
import type { Unit } from "./unit.ts";
import { expressionsOf, isConstant, type Value, valueFrom } from "./values.ts";

export function constantValue(unit: Unit, constant: Constant): Value {
  const stored =
    unit.constants.get(constant) ??
    valueFrom(unit.inference.cellOf(constant).type, ({ type }) => {
      const name = unit.freshName(`${constant.module.name}:${constant.name.text}`);
      return global(unit.define(globalVariable(name, type)), type);
    });
  unit.constants.set(constant, stored);
  return stored;
}

export function initialiseConstant(emit: Emitter, constant: Constant, value: Value): void {
  const { unit } = emit;
  if (expressionsOf(value).every(isConstant) && !unit.inference.readEarly.has(constant)) {
    unit.constants.set(constant, value);
    return;
  }
  const stored = constantValue(unit, constant);
  const parts = expressionsOf(emit.widen(value, stored.type));
  for (const [index, target] of expressionsOf(stored).entries()) {
    if (target.kind === "global") emit.add(setGlobal(target.name, parts[index]));
  }
}
