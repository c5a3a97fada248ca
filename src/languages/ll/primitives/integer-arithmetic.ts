/** The operations on integers that WebAssembly lacks, or has in another sense. */
import {
  add,
  binary,
  call,
  checked,
  compare,
  conditional,
  convert,
  equal,
  i64,
  multiply,
  not,
  notEqual,
  subtract,
} from "../../../ir/build/expressions.ts";
import { FunctionBuilder } from "../../../ir/build/function.ts";
import { fail, loop, returnWith, setLocal, UNREACHABLE, when } from "../../../ir/build/statements.ts";
import type { FunctionDefinition } from "../../../ir/module.ts";
import type { Expression, Site } from "../../../ir/nodes.ts";
import { faultOf } from "../lower/faults.ts";
import { faults } from "../messages/faults.ts";
import type { Use } from "./primitive.ts";

export const LEAST_INTEGER = -(2n ** 63n);
export const LARGEST_INTEGER = 2n ** 63n - 1n;

export function literalOf(expression: Expression): bigint | undefined {
  return expression.kind === "constant" && expression.type === "i64" ? expression.value : undefined;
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
  if (folded !== undefined && folded >= LEAST_INTEGER && folded <= LARGEST_INTEGER) return i64(folded);
  return checked(operator, left, right, [fail(faultOf(faults.overflow, site))]);
}

function isPowerOfTwo(value: bigint): boolean {
  return (value & (value - 1n)) === 0n;
}

/** -1 for a negative number, and else 0. */
function signMask(value: Expression): Expression {
  return binary("shiftRight", value, i64(63));
}

function haveOppositeSigns(left: Expression, right: Expression): Expression {
  return compare("less", binary("xor", left, right), i64(0));
}

/** Rounds down. The operands may be read many times. */
export function floorDivide({ emit, site }: Use, dividend: Expression, divisor: Expression): Expression {
  const known = literalOf(divisor) ?? 0n;
  if (known > 0n && isPowerOfTwo(known)) return binary("shiftRight", dividend, i64(known.toString(2).length - 1));
  if (known > 0n) {
    // The complement of a negative number divides, rounding towards zero, into the complement of its floor.
    const mask = emit.hold(signMask(dividend));
    return binary("xor", binary("divideUnsigned", binary("xor", dividend, mask), divisor), mask);
  }
  emit.failIf(not(divisor), faultOf(faults.divisionByZero, site));
  emit.failIf(
    binary("and", equal(divisor, i64(-1)), equal(dividend, i64(LEAST_INTEGER))),
    faultOf(faults.overflow, site),
  );
  const quotient = emit.hold(binary("divide", dividend, divisor));
  const wasRoundedUp = binary(
    "and",
    haveOppositeSigns(dividend, divisor),
    notEqual(multiply(quotient, divisor), dividend),
  );
  return subtract(quotient, convert("i64", wasRoundedUp, "unsigned"));
}

/** Takes the divisor's sign. The operands may be read many times. */
export function floorModulo({ emit, site }: Use, dividend: Expression, divisor: Expression): Expression {
  const known = literalOf(divisor) ?? 0n;
  if (known > 0n && isPowerOfTwo(known)) return binary("and", dividend, i64(known - 1n));
  if (known <= 0n) emit.failIf(not(divisor), faultOf(faults.divisionByZero, site));
  const remainder = emit.hold(binary("remainder", dividend, divisor));
  if (known > 0n) return conditional(compare("less", remainder, i64(0)), add(remainder, divisor), remainder);
  const needsDivisor = binary("and", haveOppositeSigns(remainder, divisor), notEqual(remainder, i64(0)));
  return conditional(needsDivisor, add(remainder, divisor), remainder);
}

/** By repeated squaring. */
function powerFunction(name: string): FunctionDefinition {
  const builder = new FunctionBuilder(name, ["i64", "i64"], "i64");
  const [base, exponent] = builder.parameters;
  const result = builder.local("i64");
  return builder.finish([
    when(compare("less", exponent, i64(0)), [fail(faultOf(faults.negativeExponent, undefined, exponent))]),
    setLocal(result, i64(1)),
    loop(builder.label(), [
      when(notEqual(binary("and", exponent, i64(1)), i64(0)), [setLocal(result, exactly("multiply", result, base))]),
      setLocal(exponent, binary("shiftRight", exponent, i64(1))),
      when(not(exponent), [returnWith(result)]),
      setLocal(base, exactly("multiply", base, base)),
    ]),
    UNREACHABLE,
  ]);
}

/** The operands may be read many times. */
export function integerPower({ emit, site }: Use, base: Expression, exponent: Expression): Expression {
  const [a, b] = [literalOf(base), literalOf(exponent)];
  if (b === 2n) return exactly("multiply", base, base, site);
  const folded = a !== undefined && b !== undefined && a >= 0n && b >= 0n && b < 64n ? a ** b : undefined;
  if (folded !== undefined && folded <= LARGEST_INTEGER) return i64(folded);
  return call(emit.unit.defineOnce("ll.power", powerFunction), [base, exponent], "i64", site);
}
