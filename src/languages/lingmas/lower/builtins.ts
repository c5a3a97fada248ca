import * as ir from "../../../ir/build/expressions.ts";
import { evaluate } from "../../../ir/build/statements.ts";
import type { Expression, Statement } from "../../../ir/nodes.ts";
import * as text from "../../shared/text.ts";
import { problems } from "../messages/faults.ts";
import { snippet } from "../messages/snippet.ts";
import type * as tree from "../tree.ts";
import { baseOf, type Type } from "../types.ts";
import { lengthOf, lowOf, widen } from "./array-layout.ts";
import type { Words } from "./cells.ts";
import { display } from "./display.ts";
import { failIf } from "./errors.ts";
import { heldValue, scalar } from "./expressions.ts";
import { absolute, extreme, mathematical } from "./numbers.ts";
import { append, type Code, type Output, type Scope } from "./scope.ts";

/** The first index and the length of an array or a string, as `i64`s. */
export function extentOf({ forms }: Scope, type: Type, sequence: Expression): [low: Expression, length: Expression] {
  const form = forms.of(type);
  return form.kind === "array"
    ? [lowOf(form, sequence), widen(lengthOf(form, sequence))]
    : [ir.i64(0), widen(text.length(sequence))];
}

function measure(scope: Scope, name: "length" | "low" | "high", sequence: tree.Expression, code: Code): Expression {
  const [low, length] = extentOf(scope, sequence.type, heldValue(scope, sequence, code)[0]);
  if (name === "high") return ir.subtract(ir.add(low, length), ir.i64(1));
  return name === "low" ? low : length;
}

function write(output: Output, type: Type, value: Words): Statement {
  const { kind } = baseOf(type);
  if (kind === "int") return evaluate(ir.call("__output_integer", value, "void"));
  return kind === "float" ? text.writeFloat(value[0]) : text.write(display(output, type, value));
}

/** Every argument is evaluated before anything is written. */
function print(scope: Scope, given: readonly tree.Expression[], code: Code): void {
  const values = given.map((argument) => heldValue(scope, argument, code));
  const newline = evaluate(ir.call("__output_byte", [ir.i32("\n".charCodeAt(0))], "void"));
  append(code, [...given.map(({ type }, index) => write(scope.output, type, values[index])), newline]);
}

export function lowerBuiltin(
  scope: Scope,
  { name, arguments: given, span }: tree.ExpressionOf<"builtin">,
  code: Code,
): Words {
  const [first, second] = given;
  switch (name) {
    case "print":
      print(scope, given, code);
      return [];
    case "assert":
      code.push(failIf(scope, ir.not(scalar(scope, first)), span, problems.assertion(snippet(first.span))));
      return [];
    case "readline":
      return [text.readLine()];
    case "eof":
      return [text.inputEnded()];
    case "length":
    case "low":
    case "high":
      return [measure(scope, name, first, code)];
    case "abs":
      return [absolute(scope, span, scalar(scope, first))];
    case "min":
    case "max":
      return [extreme(scope, name, scalar(scope, first), scalar(scope, second))];
    default:
      return [mathematical(scope, span, name, scalar(scope, first))];
  }
}
