/** Arithmetic, with its checks, and conversions between scalars. */

import * as ir from "../../../ir/build/expressions.ts";
import { when } from "../../../ir/build/statements.ts";
import type { Expression } from "../../../ir/nodes.ts";
import type { Span } from "../../../source/span.ts";
import { power, truncatedQuotient, truncatedRemainder } from "../../shared/arithmetic.ts";
import * as text from "../../shared/text.ts";
import type { MathFunction } from "../check/tree.ts";
import { baseOf, type Type, typeName } from "../check/types.ts";
import { problems } from "../messages/faults.ts";
import { snippet } from "../messages/snippet.ts";
import type { ArithmeticOperator } from "../syntax/ast.ts";
import { failIf, failWith } from "./errors.ts";
import type { Code, Frame } from "./frame.ts";

export interface Operation {
  readonly operator: ArithmeticOperator;
  readonly span: Span;
  /** The right operand's. */
  readonly rightSpan: Span;
}

const NAMES = { "+": "add", "-": "subtract", "*": "multiply" } as const;

function divide(frame: Frame, operation: Operation, left: Expression, right: Expression): Expression {
  const { operator, span, rightSpan } = operation;
  const byZero = failWith(frame, span, problems.divisionByZero(snippet(rightSpan)));
  if (operator === "%") return truncatedRemainder(left, right, byZero);
  if (left.type === "i64") {
    const overflow = failWith(frame, span, problems.overflow(operator));
    return truncatedQuotient(frame.builder, left, right, { byZero, overflow });
  }
  if (right.kind === "constant" && right.value !== 0) return ir.binary("divide", left, right);
  const divisor = frame.builder.using(right, (held) => ir.sequence([when(ir.not(held), byZero)], held));
  return ir.binary("divide", left, divisor);
}

function integerPower(frame: Frame, span: Span, left: Expression, right: Expression): Expression {
  return power(frame.builder, left, right, {
    negativeExponent: (exponent) => failWith(frame, span, problems.negativeExponent(), [exponent]),
    overflow: () => failWith(frame, span, problems.overflow("^")),
  });
}

function floatPower({ builder }: Frame, left: Expression, right: Expression): Expression {
  const isSquare = right.kind === "constant" && right.value === 2;
  return isSquare ? builder.using(left, (base) => ir.multiply(base, base)) : ir.call("pow", [left, right], "f64");
}

export function arithmetic(frame: Frame, operation: Operation, left: Expression, right: Expression): Expression {
  const { operator, span } = operation;
  const isInteger = left.type === "i64";
  if (operator === "/" || operator === "%") return divide(frame, operation, left, right);
  if (operator === "^") return isInteger ? integerPower(frame, span, left, right) : floatPower(frame, left, right);
  if (!isInteger) return ir.binary(NAMES[operator], left, right);
  return ir.checked(NAMES[operator], left, right, failWith(frame, span, problems.overflow(operator)));
}

export function negate(frame: Frame, span: Span, value: Expression, written = "-"): Expression {
  if (value.type === "f64") return ir.unary("negate", value);
  return ir.checked("subtract", ir.i64(0), value, failWith(frame, span, problems.overflow(written)));
}

export function absolute(frame: Frame, span: Span, value: Expression): Expression {
  if (value.type === "f64") return ir.unary("absolute", value);
  return frame.builder.using(value, (held) =>
    ir.conditional(ir.compare("less", held, ir.i64(0)), negate(frame, span, held, "abs"), held),
  );
}

export function extreme({ builder }: Frame, name: "min" | "max", first: Expression, second: Expression): Expression {
  if (first.type === "f64") return ir.binary(name === "min" ? "minimum" : "maximum", first, second);
  const wins = name === "min" ? "less" : "greater";
  return builder.using(first, (a) => builder.using(second, (b) => ir.conditional(ir.compare(wins, a, b), a, b)));
}

export function mathematical(frame: Frame, span: Span, name: MathFunction, argument: Expression): Expression {
  if (name === "floor" || name === "ceil") return ir.unary(name === "floor" ? "floor" : "ceiling", argument);
  if (name !== "sqrt" && name !== "log") return ir.call(name, [argument], "f64");
  return frame.builder.using(argument, (value) => {
    const isOutside = ir.compare(name === "sqrt" ? "less" : "lessEqual", value, ir.f64(0));
    const check = failIf(frame, isOutside, span, problems.outsideDomain(name), [text.fromFloat(value)]);
    return ir.sequence([check], name === "sqrt" ? ir.unary("squareRoot", value) : ir.call(name, [value], "f64"));
  });
}

function parse(frame: Frame, span: Span, written: Expression, kind: "int" | "float", code: Code): Expression {
  const value = frame.builder.hold(kind === "int" ? text.parseInteger(written) : text.parseReal(written), code);
  code.push(
    failIf(frame, ir.notEqual(text.status(), ir.i32(text.STATUS.ok)), span, problems.notANumber(kind), [
      text.quote(written),
    ]),
  );
  return value;
}

function truncate(frame: Frame, span: Span, value: Expression, code: Code): Expression {
  const fits = ir.both(
    ir.compare("greaterEqual", value, ir.f64(-(2 ** 63))),
    ir.compare("less", value, ir.f64(2 ** 63)),
  );
  code.push(failIf(frame, ir.not(fits), span, problems.floatTooLarge(), [text.fromFloat(value)]));
  return ir.convert("i64", value);
}

/** A conversion to an int, a float or an enum. `value` may be evaluated many times. */
export function convertScalar(
  frame: Frame,
  span: Span,
  value: Expression,
  from: Type,
  to: Type,
  code: Code,
): Expression {
  const [source, target] = [baseOf(from), baseOf(to)];
  if (target.kind === "enum") {
    const { length } = target.members;
    code.push(
      failIf(
        frame,
        ir.compare("greaterEqualUnsigned", value, ir.i64(length)),
        span,
        problems.noMember(typeName(to), length),
        [value],
      ),
    );
    return ir.convert("i32", value);
  }
  if (source.kind === "string") return parse(frame, span, value, target.kind === "int" ? "int" : "float", code);
  return source.kind === "float"
    ? truncate(frame, span, value, code)
    : ir.convert(target.kind === "int" ? "i64" : "f64", value);
}
