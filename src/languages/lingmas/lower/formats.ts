/** `printf` and `scanf`. A format is cut into its parts here if it is a constant, and otherwise when the call runs. */
import * as ir from "../../../ir/build/expressions.ts";
import { block, breakFrom, returnWith, setLocal, when } from "../../../ir/build/statements.ts";
import type { Expression } from "../../../ir/nodes.ts";
import * as text from "../../shared/text.ts";
import { conversionLetters, type ExpressionOf, type FormatPiece } from "../check/tree.ts";
import { baseOf, type Type, typeName } from "../check/types.ts";
import { problems } from "../messages/faults.ts";
import { forEachPosition } from "./array-helpers.ts";
import { widen } from "./array-layout.ts";
import { setCell, setWord } from "./cells.ts";
import type { Context } from "./context.ts";
import { failIf } from "./errors.ts";
import { heldValue } from "./expressions.ts";
import { append, type Code, type Frame } from "./frame.ts";
import { preparePlace, reach } from "./places.ts";

type Formatted = ExpressionOf<"printf" | "scanf">;

const TAB = 9;
const CARRIAGE_RETURN = 13;

/** Texts. There is a literal before each conversion, and one after the last. */
interface Parts {
  readonly literals: readonly Expression[];
  readonly conversions: readonly Expression[];
}

function isAt(format: Expression, position: Expression, character: string): Expression {
  return ir.equal(text.codeAt(format, position), ir.i32(character.charCodeAt(0)));
}

function next(position: Expression): Expression {
  return ir.add(position, ir.i32(1));
}

/** The literal text from `start`, with `%%` made `%`. Leaves in `literalEnd` where the next conversion starts. */
function literalAt(context: Context, format: Expression, start: Expression): Expression {
  const name = context.helper("format.literal", ["ref", "i32"], "ref", (builder) => {
    const [source, position] = builder.parameters;
    const literal = builder.local("ref");
    const isInside = (at: Expression): Expression => ir.compare("less", at, text.length(source));
    const isDoubled = ir.both(isInside(next(position)), isAt(source, next(position), "%"));
    const scan = builder.whileLoop(isInside(position), (label) => [
      when(isAt(source, position, "%"), [when(isDoubled, [setLocal(position, next(position))], [breakFrom(label)])]),
      setLocal(literal, text.join(literal, text.at(source, position))),
      setLocal(position, next(position)),
    ]);
    return [setLocal(literal, text.EMPTY), scan, setWord(literalEnd(context), position), returnWith(literal)];
  });
  return ir.call(name, [format, start], "ref");
}

function literalEnd(context: Context): Expression {
  return context.global("format.literalEnd", "i32");
}

function cutAtRunTime(
  frame: Frame,
  { kind, arguments: given, span }: Formatted,
  format: Expression,
  code: Code,
): Parts {
  const { builder, context } = frame;
  const problem = problems.formatMismatch(given.map(({ type }) => typeName(type)));
  const demand = (condition: Expression): number =>
    code.push(failIf(frame, ir.not(condition), span, problem, [text.quote(format)]));
  const literals = [builder.hold(literalAt(context, format, ir.i32(0)), code)];
  const conversions = given.map(({ type }) => {
    const start = builder.hold(literalEnd(context), code);
    demand(ir.compare("less", start, text.length(format)));
    const end = builder.hold(text.conversionEnd(format, start), code);
    demand(kind === "scanf" ? ir.equal(end, next(next(start))) : end);
    const fitting = [...conversionLetters(type, kind)].map((letter) =>
      isAt(format, ir.subtract(end, ir.i32(1)), letter),
    );
    demand(fitting.reduce((a, b) => ir.either(a, b), ir.i32(0)));
    literals.push(builder.hold(literalAt(context, format, end), code));
    return builder.hold(text.slice(format, start, end), code);
  });
  demand(ir.equal(literalEnd(context), text.length(format)));
  return { literals, conversions };
}

function cutNow({ literals: pool }: Context, pieces: readonly FormatPiece[]): Parts {
  const literals = [""];
  const conversions: string[] = [];
  for (const piece of pieces) {
    if (piece.isConversion) conversions.push(piece.text);
    literals.push(piece.isConversion ? "" : `${literals.pop()}${piece.text}`);
  }
  return {
    literals: literals.map((literal) => pool.get(literal)),
    conversions: conversions.map((conversion) => pool.get(conversion)),
  };
}

function cut(frame: Frame, call: Formatted, format: Expression, code: Code): Parts {
  return call.pieces ? cutNow(frame.context, call.pieces) : cutAtRunTime(frame, call, format, code);
}

function converted(type: Type, conversion: Expression, written: string | undefined, value: Expression): Expression {
  if (written === "%d") return text.fromInteger(value);
  if (written === "%s") return value;
  const { kind } = baseOf(type);
  if (kind === "int") return text.formatInteger(conversion, value);
  return kind === "float" ? text.formatFloat(conversion, value) : text.formatText(conversion, value);
}

export function lowerPrintf(frame: Frame, call: Formatted, code: Code): Expression {
  const { builder } = frame;
  const [format] = heldValue(frame, call.format, code);
  const values = call.arguments.map((argument) => heldValue(frame, argument, code)[0]);
  const { literals, conversions } = cut(frame, call, format, code);
  const written = call.pieces?.filter(({ isConversion }) => isConversion) ?? [];
  const count = builder.local("i64");
  const write = (piece: Expression): void => {
    if (piece === text.EMPTY) return;
    const held = builder.hold(piece, code);
    code.push(text.write(held), setLocal(count, ir.add(count, widen(text.length(held)))));
  };
  code.push(setLocal(count, ir.i64(0)));
  write(literals[0]);
  for (const [index, { type }] of call.arguments.entries()) {
    // A value that no conversion shows has made the format fail by now.
    if (conversionLetters(type, "printf") !== "") {
      write(converted(type, conversions[index], written.at(index)?.text, values[index]));
    }
    write(literals[index + 1]);
  }
  return count;
}

/** Whether the input goes on as the literal does. White space in it matches any amount. */
function matchInput(context: Context, literal: Expression): Expression {
  const name = context.helper("format.match", ["ref"], "i32", (builder) => {
    const [wanted] = builder.parameters;
    const character = builder.local("i32");
    const isControlBlank = ir.compare(
      "lessEqualUnsigned",
      ir.subtract(character, ir.i32(TAB)),
      ir.i32(CARRIAGE_RETURN - TAB),
    );
    const mismatch = when(ir.not(text.acceptInput(character)), [returnWith(ir.i32(0))]);
    const matchAll = forEachPosition(builder, text.length(wanted), (position) => [
      setLocal(character, text.codeAt(wanted, position)),
      when(ir.either(isAt(wanted, position, " "), isControlBlank), [text.skipBlankInput()], [mismatch]),
    ]);
    return [...matchAll, returnWith(ir.i32(1))];
  });
  return ir.call(name, [literal], "i32");
}

function readValue(type: Type): Expression {
  const { kind } = baseOf(type);
  if (kind === "int") return text.readInteger();
  return kind === "float" ? text.readReal() : text.readWord();
}

export function lowerScanf(frame: Frame, call: Formatted, code: Code): Expression {
  const { builder, context } = frame;
  const [format] = heldValue(frame, call.format, code);
  const places = call.arguments.map((target) => preparePlace(frame, target, code, true));
  const { literals } = cut(frame, call, format, code);
  const [count, end] = [builder.local("i64"), builder.label()];
  const reading: Code = [];
  const match = (literal: Expression): void => {
    if (literal !== text.EMPTY) reading.push(when(ir.not(matchInput(context, literal)), [breakFrom(end)]));
  };
  match(literals[0]);
  for (const [index, place] of places.entries()) {
    const cell = reach(frame, place, true, reading);
    const value = builder.hold(readValue(place.source.type), reading);
    reading.push(when(ir.notEqual(text.status(), ir.i32(text.STATUS.ok)), [breakFrom(end)]));
    append(reading, [...setCell(cell, [value]), setLocal(count, ir.i64(index + 1))]);
    match(literals[index + 1]);
  }
  code.push(setLocal(count, ir.i64(0)), block(end, reading));
  return count;
}
