/** Arithmetic and comparison. The operators that strings share with numbers are here too. */
import {
  add,
  binary,
  both,
  call,
  compare,
  conditional,
  convert,
  equal,
  f64,
  i32,
  i64,
  multiply,
  not,
  notEqual,
  subtract,
  unary,
} from "../../../ir/build/expressions.ts";
import { fail, when } from "../../../ir/build/statements.ts";
import type { CompareOperator, Expression } from "../../../ir/nodes.ts";
import { LARGEST_INTEGER, LEAST_INTEGER } from "../../shared/integers.ts";
import * as text from "../../shared/text.ts";
import { faultOf } from "../lower/faults.ts";
import { toReal } from "../lower/values.ts";
import { faults } from "../messages/faults.ts";
import { exactly, floorDivide, floorModulo, integerPower, literalOf } from "./integer-arithmetic.ts";
import { mixingArithmetic, mixingAsReals, mixingComparison } from "./mixing.ts";
import { overloaded, type Primitive, type Primitives, plain, type Rule, rule, type Use } from "./primitive.ts";

type Code = (use: Use, left: Expression, right: Expression) => Expression;

const IN_ORDER = { keepsOrder: true };

/** The three rules in which a real takes part, whose code sees only reals. */
function withReals(code: Code): Rule[] {
  const converting: Code = (use, left, right) => code(use, toReal(left), toReal(right));
  return [
    rule(["integer", "real"], "real", converting),
    rule(["real", "integer"], "same", converting),
    rule(["real", "real"], "same", converting),
  ];
}

function arithmetic(operator: "add" | "subtract" | "multiply", ...others: Rule[]): Primitive {
  const onReals: Code = (_, left, right) => binary(operator, left, right);
  const onIntegers = rule(["integer", "integer"], "same", ({ site }, left, right) =>
    exactly(operator, left, right, site),
  );
  return mixingArithmetic(overloaded([onIntegers, ...withReals(onReals), ...others], IN_ORDER), onReals);
}

function divide({ frame, site }: Use, dividend: Expression, divisor: Expression): Expression {
  const real = frame.hold(toReal(divisor));
  if (real.kind !== "constant" || real.value === 0) frame.failIf(not(real), faultOf(faults.divisionByZero, site));
  return binary("divide", toReal(dividend), real);
}

function realPower(_: Use, base: Expression, exponent: Expression): Expression {
  const isSquare = exponent.kind === "constant" && exponent.value === 2;
  return isSquare ? multiply(base, base) : call("pow", [base, exponent], "f64");
}

/** A real with the sign of `integer - real`, though a large integer may be no real at all. */
function exactDifference({ frame }: Use, integer: Expression, real: Expression): Expression {
  const [whole, other] = [frame.hold(integer), frame.hold(real)];
  const rounded = frame.hold(toReal(whole));
  return conditional(equal(rounded, other), toReal(subtract(whole, convert("i64", other))), subtract(rounded, other));
}

function isSafe(integer: Expression): boolean {
  const literal = literalOf(integer);
  return literal !== undefined && Number.isSafeInteger(Number(literal));
}

function comparison(operator: CompareOperator): Primitive {
  const direct: Code = (_, left, right) => compare(operator, left, right);
  const integerWithReal: Code = (use, integer, real) =>
    isSafe(integer)
      ? compare(operator, toReal(integer), real)
      : compare(operator, exactDifference(use, integer, real), f64(0));
  const realWithInteger: Code = (use, real, integer) =>
    isSafe(integer)
      ? compare(operator, real, toReal(integer))
      : compare(operator, f64(0), exactDifference(use, ...held(use, real, integer)));
  const texts: Code = (_, left, right) =>
    operator === "equal" ? text.equal(left, right) : compare(operator, text.compare(left, right), i32(0));
  const rules = [
    rule(["integer", "integer"], "boolean", direct),
    rule(["real", "real"], "boolean", direct),
    rule(["integer", "real"], "boolean", integerWithReal),
    rule(["real", "integer"], "boolean", realWithInteger),
    rule(["string", "string"], "boolean", texts),
  ];
  return mixingComparison(
    overloaded(rules, { ...IN_ORDER, otherwise: operator === "equal" ? i32(0) : undefined }),
    operator,
  );
}

/** Evaluates the real first, and gives the integer first. */
function held({ frame }: Use, real: Expression, integer: Expression): [Expression, Expression] {
  const first = frame.hold(real);
  return [frame.hold(integer), first];
}

/** `whole` has no fraction. */
function toInteger({ frame, site }: Use, whole: Expression): Expression {
  const real = frame.hold(whole);
  const fits = both(compare("greaterEqual", real, f64(-(2 ** 63))), compare("less", real, f64(2 ** 63)));
  const ifNotANumber = when(notEqual(real, real), [fail(faultOf(faults.notANumber, site))]);
  frame.add(when(not(fits), [ifNotANumber, fail(faultOf(faults.overflow, site))]));
  return convert("i64", real);
}

function roundAwayFromZero(use: Use, real: Expression): Expression {
  const whole = use.frame.hold(unary("truncate", real));
  const isHalfOrMore = compare("greaterEqual", unary("absolute", subtract(real, whole)), f64(0.5));
  return toInteger(use, conditional(isHalfOrMore, add(whole, binary("copySign", f64(1), real)), whole));
}

function squareRoot({ frame, site }: Use, real: Expression): Expression {
  frame.failIf(compare("less", real, f64(0)), faultOf(faults.negativeRoot, site));
  return unary("squareRoot", real);
}

function negate({ site }: Use, number: Expression): Expression {
  if (number.type === "i64") return exactly("subtract", i64(0), number, site);
  return number.kind === "constant" ? f64(-Number(number.value)) : unary("negate", number);
}

/** The C library's function of that name, on integers or reals. */
function elementary(name: string): Primitive {
  const code = (_: Use, operand: Expression): Expression => call(name, [toReal(operand)], "f64");
  return overloaded([rule(["real"], "real", code), rule(["integer"], "real", code)]);
}

export const NUMBER_PRIMITIVES: Primitives = {
  implIntegerMax: plain([], "integer", () => i64(LARGEST_INTEGER)),
  implIntegerMin: plain([], "integer", () => i64(LEAST_INTEGER)),
  implPlainInteger: plain(["integer"], "integer", (_, integer) => integer),
  implAsReal: overloaded([
    rule(["integer"], "real", (_, integer) => toReal(integer)),
    rule(["real"], "real", (_, real) => real),
  ]),
  implPlus: arithmetic(
    "add",
    rule(["string", "string"], "same", (_, left, right) => text.join(left, right)),
  ),
  implMinus: arithmetic("subtract"),
  implTimes: arithmetic("multiply"),
  implDivide: mixingAsReals(overloaded([rule(["integer", "integer"], "real", divide), ...withReals(divide)]), divide),
  implDiv: plain(["integer", "integer"], "same", floorDivide),
  implMod: plain(["integer", "integer"], "same", floorModulo),
  implPower: mixingArithmetic(
    overloaded([rule(["integer", "integer"], "same", integerPower), ...withReals(realPower)]),
    realPower,
  ),
  implNegate: overloaded([rule(["integer"], "same", negate), rule(["real"], "same", negate)], IN_ORDER),
  implAbs: overloaded([
    rule(["integer"], "integer", (use, integer) =>
      conditional(compare("less", integer, i64(0)), negate(use, integer), integer),
    ),
    rule(["real"], "real", (_, real) => unary("absolute", real)),
  ]),
  implEqual: comparison("equal"),
  implLess: comparison("less"),
  implLessEqual: comparison("lessEqual"),
  implGreater: comparison("greater"),
  implGreaterEqual: comparison("greaterEqual"),
  implSqrt: plain(["real"], "real", squareRoot),
  implFloor: plain(["real"], "integer", (use, real) => toInteger(use, unary("floor", real))),
  implRound: plain(["real"], "integer", roundAwayFromZero),
  implBitAnd: plain(["integer", "integer"], "integer", (_, left, right) => binary("and", left, right)),
  implSin: elementary("sin"),
  implCos: elementary("cos"),
  implTan: elementary("tan"),
  implArcSin: elementary("asin"),
  implArcCos: elementary("acos"),
  implArcTan: elementary("atan"),
  implExp: elementary("exp"),
  implLn: elementary("log"),
  implArcTan2: plain(["real", "real"], "real", (_, y, x) => call("atan2", [y, x], "f64")),
};
