/**
 * The operations on `i64` that WebAssembly lacks, or has in another sense. Each evaluates its operands once, in order.
 * The language supplies what happens on failure, as statements that do not go on.
 */
import * as ir from "../../ir/build/expressions.ts";
import type { FunctionBuilder } from "../../ir/build/function.ts";
import { breakFrom, loop, setLocal, when } from "../../ir/build/statements.ts";
import type { Body, Expression, Statement } from "../../ir/nodes.ts";
import { LEAST_INTEGER } from "./integers.ts";

export const DIVISION_BY_ZERO = { en: "division by zero", pt: "divisão por zero" };

export interface DivisionFailures {
  readonly byZero: Body;
  /** For the least integer divided by -1. Without it, that quotient wraps. */
  readonly overflow?: Body;
}

export interface PowerFailures {
  negativeExponent(exponent: Expression): Body;
  overflow(): Body;
}

function positiveConstant(value: Expression): bigint | undefined {
  return value.kind === "constant" && value.type === "i64" && value.value > 0n ? value.value : undefined;
}

function isPowerOfTwo(value: bigint): boolean {
  return (value & (value - 1n)) === 0n;
}

function isNegative(value: Expression): Expression {
  return ir.compare("less", value, ir.i64(0));
}

/** Gives `result` of the held operands, once they are known to be divisible. A positive divisor costs one test. */
function guardDivision(
  builder: FunctionBuilder,
  operands: readonly [Expression, Expression],
  { byZero, overflow }: DivisionFailures,
  result: (dividend: Expression, divisor: Expression) => Expression,
): Expression {
  const body: Statement[] = [];
  const [dividend, divisor] = operands.map((operand) => builder.hold(operand, body));
  const refuseZero = when(ir.not(divisor), byZero);
  if (overflow === undefined) return ir.sequence([...body, refuseZero], result(dividend, divisor));
  const overflows = ir.both(ir.equal(divisor, ir.i64(-1)), ir.equal(dividend, ir.i64(LEAST_INTEGER)));
  body.push(when(ir.compare("lessEqual", divisor, ir.i64(0)), [refuseZero, when(overflows, overflow)]));
  return ir.sequence(body, result(dividend, divisor));
}

/** Rounds toward zero. */
export function truncatedQuotient(
  builder: FunctionBuilder,
  left: Expression,
  right: Expression,
  failures: DivisionFailures,
): Expression {
  if (positiveConstant(right) !== undefined) return ir.binary("divide", left, right);
  return guardDivision(builder, [left, right], failures, (dividend, divisor) => ir.binary("divide", dividend, divisor));
}

/** Has the dividend's sign. */
export function truncatedRemainder(left: Expression, right: Expression, byZero: Body): Expression {
  return ir.binary("remainder", left, positiveConstant(right) === undefined ? ir.nonZero(right, byZero) : right);
}

/** The complement of a negative number, divided toward zero, is the complement of its floor. */
function floorByPositive(builder: FunctionBuilder, dividend: Expression, divisor: Expression): Expression {
  return builder.using(ir.binary("shiftRight", dividend, ir.i64(63)), (sign) =>
    ir.binary("xor", ir.binary("divideUnsigned", ir.binary("xor", dividend, sign), divisor), sign),
  );
}

function floorByNegative(dividend: Expression, divisor: Expression): Expression {
  const isInexact = ir.notEqual(ir.binary("remainder", dividend, divisor), ir.i64(0));
  const wasRoundedUp = ir.both(ir.compare("greater", dividend, ir.i64(0)), isInexact);
  return ir.subtract(ir.binary("divide", dividend, divisor), ir.convert("i64", wasRoundedUp));
}

/** Rounds toward minus infinity. */
export function flooredQuotient(
  builder: FunctionBuilder,
  left: Expression,
  right: Expression,
  failures: DivisionFailures,
): Expression {
  const known = positiveConstant(right);
  if (known === undefined) {
    return guardDivision(builder, [left, right], failures, (dividend, divisor) =>
      ir.conditional(
        isNegative(divisor),
        floorByNegative(dividend, divisor),
        floorByPositive(builder, dividend, divisor),
      ),
    );
  }
  if (isPowerOfTwo(known)) return ir.binary("shiftRight", left, ir.i64(known.toString(2).length - 1));
  return builder.using(left, (dividend) => floorByPositive(builder, dividend, right));
}

/** Has the divisor's sign. */
export function flooredRemainder(
  builder: FunctionBuilder,
  left: Expression,
  right: Expression,
  byZero: Body,
): Expression {
  const known = positiveConstant(right);
  if (known !== undefined && isPowerOfTwo(known)) return ir.binary("and", left, ir.i64(known - 1n));
  const adjusted = (dividend: Expression, divisor: Expression): Expression =>
    builder.using(ir.binary("remainder", dividend, divisor), (remainder) => {
      const hasWrongSign =
        known === undefined
          ? ir.both(isNegative(ir.binary("xor", remainder, divisor)), ir.notEqual(remainder, ir.i64(0)))
          : isNegative(remainder);
      return ir.conditional(hasWrongSign, ir.add(remainder, divisor), remainder);
    });
  return known === undefined ? guardDivision(builder, [left, right], { byZero }, adjusted) : adjusted(left, right);
}

/** By repeated squaring. The base is squared only while a later bit needs it, so only a true overflow fails. */
export function power(
  builder: FunctionBuilder,
  left: Expression,
  right: Expression,
  failures: PowerFailures,
): Expression {
  const times = (a: Expression, b: Expression): Expression => ir.checked("multiply", a, b, failures.overflow());
  if (positiveConstant(right) === 2n) return builder.using(left, (base) => times(base, base));
  const [base, exponent, result] = [builder.local("i64"), builder.local("i64"), builder.local("i64")];
  const label = builder.label();
  const body: Body = [
    setLocal(base, left),
    setLocal(exponent, right),
    when(isNegative(exponent), failures.negativeExponent(exponent)),
    setLocal(result, ir.i64(1)),
    loop(label, [
      when(ir.convert("i32", ir.binary("and", exponent, ir.i64(1))), [setLocal(result, times(result, base))]),
      setLocal(exponent, ir.binary("shiftRightUnsigned", exponent, ir.i64(1))),
      when(ir.not(exponent), [breakFrom(label)]),
      setLocal(base, times(base, base)),
    ]),
  ];
  return ir.sequence(body, result);
}
