import * as ir from "../../../ir/build/expressions.ts";
import { when } from "../../../ir/build/statements.ts";
import type { CompareOperator, Expression } from "../../../ir/nodes.ts";
import * as text from "../../shared/text.ts";
import type { Representation } from "../analysis/representations.ts";
import type * as tree from "../check/tree.ts";
import { baseOf } from "../check/types.ts";
import { problems } from "../messages/faults.ts";
import { snippet } from "../messages/snippet.ts";
import type { ComparisonOperator } from "../syntax/ast.ts";
import { slice } from "./array-helpers.ts";
import { box, lowerFit, lowerJoin, lowerList, lowerNewArray } from "./arrays.ts";
import { lowerIncrement } from "./assignments.ts";
import { extentOf, lowerBuiltin, lowerDrawing } from "./builtins.ts";
import { lowerCall } from "./calls.ts";
import { encode, type Words } from "./cells.ts";
import { display } from "./display.ts";
import { equalValues } from "./equality.ts";
import { failIf } from "./errors.ts";
import { lowerPrintf, lowerScanf } from "./formats.ts";
import type { Code, Frame } from "./frame.ts";
import { arithmetic, convertScalar, negate } from "./numbers.ts";
import { indexFailure, isNull, preparePlace, readPlace } from "./places.ts";
import { knownValue } from "./variables.ts";

export function literal({ context }: Frame, representation: Representation, value: tree.Value): Expression {
  if (typeof value === "string") return context.literals.get(value);
  if (typeof value === "bigint") return ir.i64(value);
  return representation.kind === "float" ? ir.f64(Number(value)) : ir.i32(Number(value));
}

/** A value of one word, as one IR expression. */
export function scalar(frame: Frame, expression: tree.Expression): Expression {
  const code: Code = [];
  const [value] = lowerValue(frame, expression, code);
  return ir.sequence(code, value);
}

/** Evaluates an expression now. Its words may be used any number of times, whatever runs in between. */
export function heldValue(frame: Frame, expression: tree.Expression, code: Code): Words {
  return lowerValue(frame, expression, code).map((word) => frame.builder.hold(word, code));
}

/** `heldValue`, for what may be `null`. */
export function heldStored(frame: Frame, expression: tree.Expression, code: Code): Words | undefined {
  return expression.kind === "null" ? undefined : heldValue(frame, expression, code);
}

/** `heldValue` of one word. A local is used as it is, unless it `mayChange` before its last use. */
export function steadyScalar(frame: Frame, expression: tree.Expression, code: Code, mayChange: boolean): Expression {
  const [value] = lowerValue(frame, expression, code);
  return value.kind === "local" && !mayChange ? value : frame.builder.hold(value, code);
}

function lowerCharacter(frame: Frame, expression: tree.ExpressionOf<"character">, code: Code): Expression {
  const string = steadyScalar(frame, expression.text, code, frame.sideEffects.within(expression.index));
  const index = steadyScalar(frame, expression.index, code, false);
  const [low, length] = extentOf(frame, expression.type, string);
  code.push(
    when(
      ir.compare("greaterEqualUnsigned", index, length),
      indexFailure(frame, expression, expression.text, [index, low, length]),
    ),
  );
  return text.at(string, ir.convert("i32", index));
}

function lowerSlice(frame: Frame, expression: tree.ExpressionOf<"slice">, code: Code): Expression {
  const { builder } = frame;
  const [whole, first, last] = [expression.sequence, expression.first, expression.last].map(
    (part) => heldValue(frame, part, code)[0],
  );
  const [low, length] = extentOf(frame, expression.type, whole);
  const high = builder.hold(ir.subtract(ir.add(low, length), ir.i64(1)), code);
  const isOutside = ir.either(ir.compare("less", first, low), ir.compare("greater", last, high));
  const isBad = ir.either(isOutside, ir.compare("less", last, ir.subtract(first, ir.i64(1))));
  code.push(
    failIf(frame, isBad, expression.span, problems.slice(snippet(expression.sequence.span)), [first, last, low, high]),
  );
  const start = builder.hold(ir.convert("i32", ir.subtract(first, low)), code);
  const count = ir.add(ir.convert("i32", ir.subtract(last, first)), ir.i32(1));
  const representation = frame.representations.of(expression.type);
  return representation.kind === "array"
    ? slice(frame.context, representation, whole, start, count)
    : text.slice(whole, start, ir.add(start, count));
}

const COMPARISONS: Readonly<Record<ComparisonOperator, CompareOperator>> = {
  "==": "equal",
  "!=": "notEqual",
  "<": "less",
  "<=": "lessEqual",
  ">": "greater",
  ">=": "greaterEqual",
};

function lowerComparison(
  frame: Frame,
  { operator, left, right }: tree.ExpressionOf<"compare">,
  code: Code,
): Expression {
  const representation = frame.representations.of(left.type);
  const [first, second] = [left, right].map((side) =>
    representation.kind === "struct" ? heldValue(frame, side, code) : [scalar(frame, side)],
  );
  if (representation.kind !== "string" && representation.kind !== "array" && representation.kind !== "struct") {
    return ir.compare(COMPARISONS[operator], first[0], second[0]);
  }
  if (operator !== "==" && operator !== "!=") {
    return ir.compare(COMPARISONS[operator], text.compare(first[0], second[0]), ir.i32(0));
  }
  const areEqual = equalValues(frame.context, representation, first, second);
  return operator === "==" ? areEqual : ir.not(areEqual);
}

function lowerConversion(frame: Frame, expression: tree.ExpressionOf<"convert">, code: Code): Words {
  const { operand, type, span } = expression;
  if (frame.representations.unconverted(expression) !== expression) return lowerValue(frame, operand, code);
  if (baseOf(type).kind === "string") return [display(frame.context, operand.type, lowerValue(frame, operand, code))];
  return [convertScalar(frame, span, steadyScalar(frame, operand, code, false), operand.type, type, code)];
}

function lowerStruct(frame: Frame, { fields, type }: tree.ExpressionOf<"struct">, code: Code): Words {
  const struct = frame.representations.struct(type);
  const values = new Map(fields.map(({ index, value }) => [index, heldStored(frame, value, code)]));
  const words = struct.fields.flatMap((field, index) => encode(field, values.get(index)));
  if (struct.isNullable) words.push(ir.i32(1));
  const representation = frame.representations.of(type);
  return representation.kind === "array" ? [box(frame, representation, words, code)] : words;
}

function lowerAnyJoin(frame: Frame, { left, right, type }: tree.ExpressionOf<"join">, code: Code): Expression {
  const representation = frame.representations.of(type);
  if (representation.kind === "array")
    return lowerJoin(frame, representation, heldValue(frame, left, code)[0], right, code);
  return text.join(scalar(frame, left), scalar(frame, right));
}

/** Adds to `code` what must run first. The words are to be evaluated straight after it, once each and in order. */
export function lowerValue(frame: Frame, expression: tree.Expression, code: Code): Words {
  switch (expression.kind) {
    case "literal":
      return [literal(frame, frame.representations.of(expression.type), expression.value)];
    case "null":
      throw new Error("null is used as a value");
    case "variable":
    case "field":
    case "element": {
      const known = expression.kind === "variable" ? knownValue(frame, expression.variable) : undefined;
      if (known !== undefined) return [literal(frame, frame.representations.of(expression.type), known)];
      return readPlace(frame, preparePlace(frame, expression, code), code);
    }
    case "character":
      return [lowerCharacter(frame, expression, code)];
    case "slice":
      return [lowerSlice(frame, expression, code)];
    case "negate":
      return [negate(frame, expression.span, scalar(frame, expression.operand))];
    case "not":
      return [ir.not(scalar(frame, expression.operand))];
    case "isNull":
      return [isNull(frame, expression.operand, code)];
    case "convert":
      return lowerConversion(frame, expression, code);
    case "arithmetic": {
      const { operator, operatorSpan: span, left, right } = expression;
      return [arithmetic(frame, { operator, span, rightSpan: right.span }, scalar(frame, left), scalar(frame, right))];
    }
    case "compare":
      return [lowerComparison(frame, expression, code)];
    case "join":
      return [lowerAnyJoin(frame, expression, code)];
    case "and":
      return [ir.both(scalar(frame, expression.left), scalar(frame, expression.right))];
    case "or":
      return [ir.either(scalar(frame, expression.left), scalar(frame, expression.right))];
    case "increment":
      return [lowerIncrement(frame, expression, code)];
    case "array":
      return [lowerList(frame, expression, code)];
    case "newArray":
      return [lowerNewArray(frame, expression, code)];
    case "fit":
      return [lowerFit(frame, expression, code)];
    case "struct":
      return lowerStruct(frame, expression, code);
    case "call":
      return lowerCall(frame, expression, code);
    case "builtin":
      return lowerBuiltin(frame, expression, code);
    case "drawing":
      return lowerDrawing(frame, expression, code);
    case "printf":
      return [lowerPrintf(frame, expression, code)];
    case "scanf":
      return [lowerScanf(frame, expression, code)];
  }
}
