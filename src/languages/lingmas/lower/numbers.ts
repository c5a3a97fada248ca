/** Arithmetic, with its checks, and conversions between scalars. */

import * as ir from "../../../ir/build/expressions.ts";
import { when } from "../../../ir/build/statements.ts";
import type { Expression } from "../../../ir/nodes.ts";
import type { Span } from "../../../source/span.ts";
import { power, truncatedQuotient, truncatedRemainder } from "../../shared/arithmetic.ts";
import * as text from "../../shared/text.ts";
import { problems } from "../messages/faults.ts";
import { snippet } from "../messages/snippet.ts";
import type { ArithmeticOperator } from "../syntax/ast.ts";
import type { MathFunction } from "../tree.ts";
import { baseOf, type Type, typeName } from "../types.ts";
import { failIf, failWith } from "./errors.ts";
import type { Code, Scope } from "./scope.ts";

export interface Operation {
  readonly operator: ArithmeticOperator;
  readonly span: Span;
  /** The right operand's. */
  readonly rightSpan: Span;
}

const NAMES = { "+": "add", "-": "subtract", "*": "multiply" } as const;

function divide(scope: Scope, operation: Operation, left: Expression, right: Expression): Expression {
  const { operator, span, rightSpan } = operation;
  const byZero = failWith(scope, span, problems.divisionByZero(snippet(rightSpan)));
  if (operator === "%") return truncatedRemainder(left, right, byZero);
  if (left.type === "i64") {
    const overflow = failWith(scope, span, problems.overflow(operator));
    return truncatedQuotient(scope.builder, left, right, { byZero, overflow });
  }
  if (right.kind === "constant" && right.value !== 0) return ir.binary("divide", left, right);
  const divisor = scope.builder.using(right, (held) => ir.sequence([when(ir.not(held), byZero)], held));
  return ir.binary("divide", left, divisor);
}

function integerPower(scope: Scope, span: Span, left: Expression, right: Expression): Expression {
  return power(scope.builder, left, right, {
    negativeExponent: (exponent) => failWith(scope, span, problems.negativeExponent(), [exponent]),
    overflow: () => failWith(scope, span, problems.overflow("^")),
  });
}

function floatPower({ builder }: Scope, left: Expression, right: Expression): Expression {
  const isSquare = right.kind === "constant" && right.value === 2;
  return isSquare ? builder.using(left, (base) => ir.multiply(base, base)) : ir.call("pow", [left, right], "f64");
}

export function arithmetic(scope: Scope, operation: Operation, left: Expression, right: Expression): Expression {
  const { operator, span } = operation;
  const isInteger = left.type === "i64";
  if (operator === "/" || operator === "%") return divide(scope, operation, left, right);
  if (operator === "^") return isInteger ? integerPower(scope, span, left, right) : floatPower(scope, left, right);
  if (!isInteger) return ir.binary(NAMES[operator], left, right);
  return ir.checked(NAMES[operator], left, right, failWith(scope, span, problems.overflow(operator)));
}

export function negate(scope: Scope, span: Span, value: Expression, written = "-"): Expression {
  if (value.type === "f64") return ir.unary("negate", value);
  return ir.checked("subtract", ir.i64(0), value, failWith(scope, span, problems.overflow(written)));
}

export function absolute(scope: Scope, span: Span, value: Expression): Expression {
  if (value.type === "f64") return ir.unary("absolute", value);
  return scope.builder.using(value, (held) =>
    ir.conditional(ir.compare("less", held, ir.i64(0)), negate(scope, span, held, "abs"), held),
  );
}

export function extreme({ builder }: Scope, name: "min" | "max", first: Expression, second: Expression): Expression {
  if (first.type === "f64") return ir.binary(name === "min" ? "minimum" : "maximum", first, second);
  const wins = name === "min" ? "less" : "greater";
  return builder.using(first, (a) => builder.using(second, (b) => ir.conditional(ir.compare(wins, a, b), a, b)));
}

export function mathematical(scope: Scope, span: Span, name: MathFunction, argument: Expression): Expression {
  if (name === "floor" || name === "ceil") return ir.unary(name === "floor" ? "floor" : "ceiling", argument);
  if (name !== "sqrt" && name !== "log") return ir.call(name, [argument], "f64");
  return scope.builder.using(argument, (value) => {
    const isOutside = ir.compare(name === "sqrt" ? "less" : "lessEqual", value, ir.f64(0));
    const check = failIf(scope, isOutside, span, problems.outsideDomain(name), [text.fromFloat(value)]);
    return ir.sequence([check], name === "sqrt" ? ir.unary("squareRoot", value) : ir.call(name, [value], "f64"));
  });
}

function parse(scope: Scope, span: Span, written: Expression, kind: "int" | "float", code: Code): Expression {
  const value = scope.builder.hold(kind === "int" ? text.parseInteger(written) : text.parseReal(written), code);
  code.push(
    failIf(scope, ir.notEqual(text.status(), ir.i32(text.STATUS.ok)), span, problems.notANumber(kind), [
      text.quote(written),
    ]),
  );
  return value;
}

function truncate(scope: Scope, span: Span, value: Expression, code: Code): Expression {
  const fits = ir.both(
    ir.compare("greaterEqual", value, ir.f64(-(2 ** 63))),
    ir.compare("less", value, ir.f64(2 ** 63)),
  );
  code.push(failIf(scope, ir.not(fits), span, problems.floatTooLarge(), [text.fromFloat(value)]));
  return ir.convert("i64", value);
}

/** A conversion to an int, a float or an enum. `value` may be evaluated many times. */
export function convertScalar(
  scope: Scope,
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
        scope,
        ir.compare("greaterEqualUnsigned", value, ir.i64(length)),
        span,
        problems.noMember(typeName(to), length),
        [value],
      ),
    );
    return ir.convert("i32", value);
  }
  if (source.kind === "string") return parse(scope, span, value, target.kind === "int" ? "int" : "float", code);
  return source.kind === "float"
    ? truncate(scope, span, value, code)
    : ir.convert(target.kind === "int" ? "i64" : "f64", value);
}
