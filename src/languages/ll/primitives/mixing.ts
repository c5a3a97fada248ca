/** An operation on operands that may each be an integer or a real takes one test, in the place of one for each. */
import { both, compare, equal } from "../../../ir/build/expressions.ts";
import { when } from "../../../ir/build/statements.ts";
import type { CompareOperator, Expression } from "../../../ir/nodes.ts";
import { filterType, type Type } from "../analysis/types.ts";
import { valueIn } from "../lower/frame.ts";
import { carrying, cast, isAmong, realOf, simple, type Value } from "../lower/values.ts";
import type { Primitive, Use } from "./primitive.ts";

type OnReals = (use: Use, left: Expression, right: Expression) => Expression;
type OnNumbers = (left: Value, right: Value, use: Use) => Value;

/** A subtype keeps its tag through an operation, and so is left to the general code. */
function plainNumbers({ frame }: Use, { type }: Value): Type {
  const { integer, real } = frame.context.inference.kinds.builtIn;
  return filterType(type, (kind) => kind === integer || kind === real);
}

/** `onNumbers` takes the place of the general code where one of two numbers may be of either kind. */
function mixing(general: Primitive, onNumbers: OnNumbers): Primitive {
  function lower([left, right]: readonly Value[], use: Use): Value {
    const { frame, result } = use;
    const [first, second] = [plainNumbers(use, left), plainNumbers(use, right)];
    if (first.size * second.size < 2) return general.lower([left, right], use);
    const withLeft = (number: Value): Value =>
      frame.select(right, [{ type: second, lower: (other) => onNumbers(number, other, use) }], result, (rest) =>
        general.lower([number, rest], use),
      );
    return frame.select(left, [{ type: first, lower: withLeft }], result, (rest) => general.lower([rest, right], use));
  }

  return { ...general, isMixing: true, lower };
}

function choose({ frame, result }: Use, condition: Expression, whenTrue: () => Value, whenFalse: () => Value): Value {
  const place = frame.temporaryStorage(result);
  const [first, second] = [whenTrue, whenFalse].map((lower) => frame.nested(() => frame.assign(place, lower())));
  frame.add(when(condition, first, second));
  return valueIn(place);
}

function asReals(onReals: OnReals): OnNumbers {
  return (left, right, use) => {
    const { frame } = use;
    return simple(
      frame.context.inference.plain("real"),
      onReals(use, frame.hold(realOf(left)), frame.hold(realOf(right))),
    );
  };
}

/** For an operation that gives a real even on two integers. */
export function mixingAsReals(general: Primitive, onReals: OnReals): Primitive {
  return mixing(general, asReals(onReals));
}

export function mixingArithmetic(general: Primitive, onReals: OnReals): Primitive {
  return mixing(general, (left, right, use) => {
    const inexact = (): Value => asReals(onReals)(left, right, use);
    if ([left, right].some(({ type }) => carrying(type, "integer").size === 0)) return inexact();
    const integer = use.frame.context.inference.plain("integer");
    const exact = (): Value => general.lower([cast(left, integer), cast(right, integer)], use);
    return choose(use, both(isAmong(left, integer), isAmong(right, integer)), exact, inexact);
  });
}

/** Rounding keeps the order of two numbers, unless it makes them equal. */
export function mixingComparison(general: Primitive, operator: CompareOperator): Primitive {
  return mixing(general, (left, right, use) => {
    const [first, second] = [left, right].map((number) => use.frame.hold(realOf(number)));
    const byReals = (): Value => simple(use.result, compare(operator, first, second));
    const isExact = [first, second].some((real) => real.kind === "constant" && Math.abs(Number(real.value)) < 2 ** 53);
    return isExact ? byReals() : choose(use, equal(first, second), () => general.lower([left, right], use), byReals);
  });
}
