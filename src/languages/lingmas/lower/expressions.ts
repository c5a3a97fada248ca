import * as ir from "../../../ir/build/expressions.ts";
import { when } from "../../../ir/build/statements.ts";
import type { CompareOperator, Expression } from "../../../ir/nodes.ts";
import * as text from "../../shared/text.ts";
import type { Form } from "../analysis/forms.ts";
import { problems } from "../messages/faults.ts";
import { snippet } from "../messages/snippet.ts";
import type { ComparisonOperator } from "../syntax/ast.ts";
import type * as tree from "../tree.ts";
import { baseOf } from "../types.ts";
import { slice } from "./array-helpers.ts";
import { box, lowerFit, lowerJoin, lowerList, lowerNewArray } from "./arrays.ts";
import { lowerIncrement } from "./assignments.ts";
import { extentOf, lowerBuiltin } from "./builtins.ts";
import { lowerCall } from "./calls.ts";
import { encode, type Words } from "./cells.ts";
import { display } from "./display.ts";
import { equalValues } from "./equality.ts";
import { failIf } from "./errors.ts";
import { lowerPrintf, lowerScanf } from "./formats.ts";
import { arithmetic, convertScalar, negate } from "./numbers.ts";
import { indexFailure, isNull, preparePlace, readPlace } from "./places.ts";
import type { Code, Scope } from "./scope.ts";
import { knownValue } from "./variables.ts";

export function literal({ output }: Scope, form: Form, value: tree.Value): Expression {
  if (typeof value === "string") return output.literals.get(value);
  if (typeof value === "bigint") return ir.i64(value);
  return form.kind === "float" ? ir.f64(Number(value)) : ir.i32(Number(value));
}

/** A value of one word, as one IR expression. */
export function scalar(scope: Scope, expression: tree.Expression): Expression {
  const code: Code = [];
  const [value] = lowerValue(scope, expression, code);
  return ir.sequence(code, value);
}

/** Evaluates an expression now. Its words may be used any number of times, whatever runs in between. */
export function heldValue(scope: Scope, expression: tree.Expression, code: Code): Words {
  return lowerValue(scope, expression, code).map((word) => scope.builder.hold(word, code));
}

/** `heldValue`, for what may be `null`. */
export function heldStored(scope: Scope, expression: tree.Expression, code: Code): Words | undefined {
  return expression.kind === "null" ? undefined : heldValue(scope, expression, code);
}

/** `heldValue` of one word. A local is used as it is, unless it `mayChange` before its last use. */
export function steadyScalar(scope: Scope, expression: tree.Expression, code: Code, mayChange: boolean): Expression {
  const [value] = lowerValue(scope, expression, code);
  return value.kind === "local" && !mayChange ? value : scope.builder.hold(value, code);
}

function lowerCharacter(scope: Scope, expression: tree.ExpressionOf<"character">, code: Code): Expression {
  const string = steadyScalar(scope, expression.text, code, scope.sideEffects.within(expression.index));
  const index = steadyScalar(scope, expression.index, code, false);
  const [low, length] = extentOf(scope, expression.type, string);
  code.push(
    when(
      ir.compare("greaterEqualUnsigned", index, length),
      indexFailure(scope, expression, expression.text, [index, low, length]),
    ),
  );
  return text.at(string, ir.convert("i32", index));
}

function lowerSlice(scope: Scope, expression: tree.ExpressionOf<"slice">, code: Code): Expression {
  const { builder } = scope;
  const [whole, first, last] = [expression.sequence, expression.first, expression.last].map(
    (part) => heldValue(scope, part, code)[0],
  );
  const [low, length] = extentOf(scope, expression.type, whole);
  const high = builder.hold(ir.subtract(ir.add(low, length), ir.i64(1)), code);
  const isOutside = ir.either(ir.compare("less", first, low), ir.compare("greater", last, high));
  const isBad = ir.either(isOutside, ir.compare("less", last, ir.subtract(first, ir.i64(1))));
  code.push(
    failIf(scope, isBad, expression.span, problems.slice(snippet(expression.sequence.span)), [first, last, low, high]),
  );
  const start = builder.hold(ir.convert("i32", ir.subtract(first, low)), code);
  const count = ir.add(ir.convert("i32", ir.subtract(last, first)), ir.i32(1));
  const form = scope.forms.of(expression.type);
  return form.kind === "array"
    ? slice(scope.output, form, whole, start, count)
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
  scope: Scope,
  { operator, left, right }: tree.ExpressionOf<"compare">,
  code: Code,
): Expression {
  const form = scope.forms.of(left.type);
  const [first, second] = [left, right].map((side) =>
    form.kind === "struct" ? heldValue(scope, side, code) : [scalar(scope, side)],
  );
  if (form.kind !== "string" && form.kind !== "array" && form.kind !== "struct") {
    return ir.compare(COMPARISONS[operator], first[0], second[0]);
  }
  if (operator !== "==" && operator !== "!=") {
    return ir.compare(COMPARISONS[operator], text.compare(first[0], second[0]), ir.i32(0));
  }
  const areEqual = equalValues(scope.output, form, first, second);
  return operator === "==" ? areEqual : ir.not(areEqual);
}

function lowerConversion(scope: Scope, expression: tree.ExpressionOf<"convert">, code: Code): Words {
  const { operand, type, span } = expression;
  if (scope.forms.unconverted(expression) !== expression) return lowerValue(scope, operand, code);
  if (baseOf(type).kind === "string") return [display(scope.output, operand.type, lowerValue(scope, operand, code))];
  return [convertScalar(scope, span, steadyScalar(scope, operand, code, false), operand.type, type, code)];
}

function lowerStruct(scope: Scope, { fields, type }: tree.ExpressionOf<"struct">, code: Code): Words {
  const struct = scope.forms.struct(type);
  const values = new Map(fields.map(({ index, value }) => [index, heldStored(scope, value, code)]));
  const words = struct.fields.flatMap((field, index) => encode(field, values.get(index)));
  if (struct.isNullable) words.push(ir.i32(1));
  const form = scope.forms.of(type);
  return form.kind === "array" ? [box(scope, form, words, code)] : words;
}

function lowerAnyJoin(scope: Scope, { left, right, type }: tree.ExpressionOf<"join">, code: Code): Expression {
  const form = scope.forms.of(type);
  if (form.kind === "array") return lowerJoin(scope, form, heldValue(scope, left, code)[0], right, code);
  return text.join(scalar(scope, left), scalar(scope, right));
}

/** Adds to `code` what must run first. The words are to be evaluated straight after it, once each and in order. */
export function lowerValue(scope: Scope, expression: tree.Expression, code: Code): Words {
  switch (expression.kind) {
    case "literal":
      return [literal(scope, scope.forms.of(expression.type), expression.value)];
    case "null":
      throw new Error("null is used as a value");
    case "variable":
    case "field":
    case "element": {
      const known = expression.kind === "variable" ? knownValue(scope, expression.variable) : undefined;
      if (known !== undefined) return [literal(scope, scope.forms.of(expression.type), known)];
      return readPlace(scope, preparePlace(scope, expression, code), code);
    }
    case "character":
      return [lowerCharacter(scope, expression, code)];
    case "slice":
      return [lowerSlice(scope, expression, code)];
    case "negate":
      return [negate(scope, expression.span, scalar(scope, expression.operand))];
    case "not":
      return [ir.not(scalar(scope, expression.operand))];
    case "isNull":
      return [isNull(scope, expression.operand, code)];
    case "convert":
      return lowerConversion(scope, expression, code);
    case "arithmetic": {
      const { operator, operatorSpan: span, left, right } = expression;
      return [arithmetic(scope, { operator, span, rightSpan: right.span }, scalar(scope, left), scalar(scope, right))];
    }
    case "compare":
      return [lowerComparison(scope, expression, code)];
    case "join":
      return [lowerAnyJoin(scope, expression, code)];
    case "and":
      return [ir.both(scalar(scope, expression.left), scalar(scope, expression.right))];
    case "or":
      return [ir.either(scalar(scope, expression.left), scalar(scope, expression.right))];
    case "increment":
      return [lowerIncrement(scope, expression, code)];
    case "array":
      return [lowerList(scope, expression, code)];
    case "newArray":
      return [lowerNewArray(scope, expression, code)];
    case "fit":
      return [lowerFit(scope, expression, code)];
    case "struct":
      return lowerStruct(scope, expression, code);
    case "call":
      return lowerCall(scope, expression, code);
    case "builtin":
      return lowerBuiltin(scope, expression, code);
    case "printf":
      return [lowerPrintf(scope, expression, code)];
    case "scanf":
      return [lowerScanf(scope, expression, code)];
  }
}
