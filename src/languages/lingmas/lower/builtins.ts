import * as ir from "../../../ir/build/expressions.ts";
import { evaluate } from "../../../ir/build/statements.ts";
import type { Expression, Statement } from "../../../ir/nodes.ts";
import type { Span } from "../../../source/span.ts";
import { callDrawing, DRAWING_ROUTINES } from "../../shared/drawing.ts";
import * as text from "../../shared/text.ts";
import type * as tree from "../check/tree.ts";
import { baseOf, type Type } from "../check/types.ts";
import { problems } from "../messages/faults.ts";
import { snippet } from "../messages/snippet.ts";
import { lengthOf, lowOf, widen } from "./array-layout.ts";
import type { Words } from "./cells.ts";
import type { Context } from "./context.ts";
import { display } from "./display.ts";
import { failIf } from "./errors.ts";
import { heldValue, scalar } from "./expressions.ts";
import { append, type Code, type Frame } from "./frame.ts";
import { absolute, extreme, mathematical } from "./numbers.ts";

/** The first index and the length of an array or a string, as `i64`s. */
export function extentOf(
  { representations }: Frame,
  type: Type,
  sequence: Expression,
): [low: Expression, length: Expression] {
  const representation = representations.of(type);
  return representation.kind === "array"
    ? [lowOf(representation, sequence), widen(lengthOf(representation, sequence))]
    : [ir.i64(0), widen(text.length(sequence))];
}

function measure(frame: Frame, name: "length" | "low" | "high", sequence: tree.Expression, code: Code): Expression {
  const [low, length] = extentOf(frame, sequence.type, heldValue(frame, sequence, code)[0]);
  if (name === "high") return ir.subtract(ir.add(low, length), ir.i64(1));
  return name === "low" ? low : length;
}

function write(context: Context, type: Type, value: Words): Statement {
  const { kind } = baseOf(type);
  if (kind === "int") return evaluate(ir.call("__output_integer", value, "void"));
  return kind === "float" ? text.writeFloat(value[0]) : text.write(display(context, type, value));
}

/** Every argument is evaluated before anything is written. */
function print(frame: Frame, given: readonly tree.Expression[], code: Code): void {
  const values = given.map((argument) => heldValue(frame, argument, code));
  const newline = evaluate(ir.call("__output_byte", [ir.i32("\n".charCodeAt(0))], "void"));
  append(code, [...given.map(({ type }, index) => write(frame.context, type, values[index])), newline]);
}

const SURROGATES = { first: 0xd800, count: 0x800 };
const LAST_CHARACTER = 0x10ffff;

function codeOf(frame: Frame, span: Span, character: Expression, code: Code): Expression {
  const length = widen(text.length(character));
  const shown = [text.quote(character), length];
  code.push(failIf(frame, ir.notEqual(length, ir.i64(1)), span, problems.notOneCharacter(), shown));
  return widen(text.codeAt(character, ir.i32(0)));
}

function characterOf(frame: Frame, span: Span, value: Expression, code: Code): Expression {
  const isSurrogate = ir.compare(
    "lessUnsigned",
    ir.subtract(value, ir.i64(SURROGATES.first)),
    ir.i64(SURROGATES.count),
  );
  const isBeyond = ir.compare("greaterUnsigned", value, ir.i64(LAST_CHARACTER));
  code.push(failIf(frame, ir.either(isBeyond, isSurrogate), span, problems.noCharacter(), [value]));
  return text.fromCharacter(ir.convert("i32", value));
}

function randomBelow(frame: Frame, span: Span, limit: Expression, code: Code): Expression {
  code.push(failIf(frame, ir.compare("less", limit, ir.i64(1)), span, problems.nothingToDraw(), [limit]));
  return ir.call("__random_below", [limit], "i64");
}

export function lowerBuiltin(
  frame: Frame,
  { name, arguments: given, span }: tree.ExpressionOf<"builtin">,
  code: Code,
): Words {
  const [first, second] = given;
  switch (name) {
    case "print":
      print(frame, given, code);
      return [];
    case "assert":
      code.push(failIf(frame, ir.not(scalar(frame, first)), span, problems.assertion(snippet(first.span))));
      return [];
    case "readline":
      return [text.readLine()];
    case "eof":
      return [text.inputEnded()];
    case "length":
    case "low":
    case "high":
      return [measure(frame, name, first, code)];
    case "ord":
      return [codeOf(frame, span, heldValue(frame, first, code)[0], code)];
    case "chr":
      return [characterOf(frame, span, heldValue(frame, first, code)[0], code)];
    case "random":
      return [randomBelow(frame, span, heldValue(frame, first, code)[0], code)];
    case "seed":
      code.push(evaluate(ir.call("__random_seed", [scalar(frame, first)], "void")));
      return [];
    case "abs":
      return [absolute(frame, span, scalar(frame, first))];
    case "min":
    case "max":
      return [extreme(frame, name, scalar(frame, first), scalar(frame, second))];
    default:
      return [mathematical(frame, span, name, scalar(frame, first))];
  }
}

export function lowerDrawing(
  frame: Frame,
  { name, arguments: given, span }: tree.ExpressionOf<"drawing">,
  code: Code,
): Words {
  const values = given.flatMap((argument) => heldValue(frame, argument, code));
  const made = callDrawing(name, DRAWING_ROUTINES[name], values, frame.site(span));
  if (made.type !== "void") return [ir.convert("i64", made)];
  code.push(evaluate(made));
  return [];
}
