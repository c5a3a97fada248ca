/** Integer arithmetic, with LL's errors. */
import { call, checked, i64 } from "../../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../../ir/build/function.ts";
import { fail, returnWith } from "../../../ir/build/statements.ts";
import type { FunctionDefinition } from "../../../ir/module.ts";
import type { Body, Expression, Site } from "../../../ir/nodes.ts";
import { flooredQuotient, flooredRemainder, power } from "../../shared/arithmetic.ts";
import { fitsInteger } from "../../shared/integers.ts";
import { faultOf } from "../lower/faults.ts";
import { faults } from "../messages/faults.ts";
import type { Use } from "./primitive.ts";

export function literalOf(expression: Expression): bigint | undefined {
  return expression.kind === "constant" && expression.type === "i64" ? expression.value : undefined;
}

function overflowAt(site?: Site): Body {
  return [fail(faultOf(faults.overflow, site))];
}

function divisionByZeroAt(site?: Site): Body {
  return [fail(faultOf(faults.divisionByZero, site))];
}

/** Literals are folded, so that `-1` or `N * N` can be a constant's value. */
export function exactly(
  operator: "add" | "subtract" | "multiply",
  left: Expression,
  right: Expression,
  site?: Site,
): Expression {
  const [a, b] = [literalOf(left), literalOf(right)];
  const folded =
    a === undefined || b === undefined ? undefined : { add: a + b, subtract: a - b, multiply: a * b }[operator];
  return folded !== undefined && fitsInteger(folded) ? i64(folded) : checked(operator, left, right, overflowAt(site));
}

export function floorDivide({ frame, site }: Use, dividend: Expression, divisor: Expression): Expression {
  return flooredQuotient(frame.builder, dividend, divisor, {
    byZero: divisionByZeroAt(site),
    overflow: overflowAt(site),
  });
}

export function floorModulo({ frame, site }: Use, dividend: Expression, divisor: Expression): Expression {
  return flooredRemainder(frame.builder, dividend, divisor, divisionByZeroAt(site));
}

function powerFunction(name: string): FunctionDefinition {
  const builder = new FunctionBuilder(name, ["i64", "i64"], "i64");
  const [base, exponent] = builder.parameters;
  const negativeExponent = (value: Expression): Body => [fail(faultOf(faults.negativeExponent, undefined, value))];
  return builder.finish([returnWith(power(builder, base, exponent, { negativeExponent, overflow: overflowAt }))]);
}

/** The operands may be read many times. */
export function integerPower({ frame, site }: Use, base: Expression, exponent: Expression): Expression {
  const [a, b] = [literalOf(base), literalOf(exponent)];
  if (b === 2n) return exactly("multiply", base, base, site);
  const folded = a !== undefined && b !== undefined && b >= 0n && b < 64n ? a ** b : undefined;
  if (folded !== undefined && fitsInteger(folded)) return i64(folded);
  return call(frame.context.defineOnce("ll.power", powerFunction), [base, exponent], "i64", site);
}
