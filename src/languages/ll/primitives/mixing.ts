/** Arithmetic on operands that may each be an integer or a real takes one test, in the place of one for each. */
import { both } from "../../../ir/build/expressions.ts";
import { when } from "../../../ir/build/statements.ts";
import type { Expression } from "../../../ir/nodes.ts";
import { filterType, type Type } from "../infer/types.ts";
import { valueIn } from "../lower/emitter.ts";
import { carrying, cast, isAmong, realOf, simple, type Value } from "../lower/values.ts";
import type { Primitive, Use } from "./primitive.ts";

/** A subtype keeps its tag through an operation, and so is left to the general code. */
function plainNumbers({ emit }: Use, { type }: Value): Type {
  const { integer, real } = emit.unit.inference.kinds.builtIn;
  return filterType(type, (kind) => kind === integer || kind === real);
}

/** `onReals` is the operation where a real takes part or, if it `isAlwaysReal`, on any two numbers. */
export function mixing(
  general: Primitive,
  onReals: (use: Use, left: Expression, right: Expression) => Expression,
  isAlwaysReal = false,
): Primitive {
  function onNumbers(operands: readonly Value[], use: Use): Value {
    const { emit } = use;
    const { inference } = emit.unit;
    const [left, right] = operands;
    const asReal = (): Value =>
      simple(inference.plain("real"), onReals(use, emit.hold(realOf(left)), emit.hold(realOf(right))));
    if (isAlwaysReal || operands.some(({ type }) => carrying(type, "integer").size === 0)) return asReal();
    const integer = inference.plain("integer");
    const place = emit.temporaryPlace(use.result);
    const exact = emit.nested(() =>
      emit.assign(place, general.lower([cast(left, integer), cast(right, integer)], use)),
    );
    const inexact = emit.nested(() => emit.assign(place, asReal()));
    emit.add(when(both(isAmong(left, integer), isAmong(right, integer)), exact, inexact));
    return valueIn(place);
  }

  function lower([left, right]: readonly Value[], use: Use): Value {
    const [first, second] = [plainNumbers(use, left), plainNumbers(use, right)];
    if (first.size * second.size < 2) return general.lower([left, right], use);
    const withLeft = (number: Value): Value =>
      use.emit.select(
        right,
        [{ type: second, lower: (other) => onNumbers([number, other], use) }],
        use.result,
        (rest) => general.lower([number, rest], use),
      );
    return use.emit.select(left, [{ type: first, lower: withLeft }], use.result, (rest) =>
      general.lower([rest, right], use),
    );
  }

  return { ...general, isMixing: true, lower };
}
