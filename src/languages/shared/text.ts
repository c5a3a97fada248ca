/**
 * The immutable Unicode string that the languages share, as a front end sees it: `import * as text`.
 * A text is a non-null `ref`. Lengths, positions and code points are `i32`, and positions start at 0.
 * Nothing here checks a position, and nothing fails but for lack of memory: errors are the language's to word.
 * Every helper evaluates each operand once, in order. The code behind the calls is in runtime/lib/text.
 */
import * as ir from "../../ir/build/expressions.ts";
import { evaluate } from "../../ir/build/statements.ts";
import { type DataDefinition, LENGTH_OFFSET } from "../../ir/module.ts";
import type { Expression, ResultType, Statement } from "../../ir/nodes.ts";
import { staticTexts, TEXT_REGION } from "./text-layout.ts";

export { TEXT_LAYOUT } from "./text-layout.ts";

const LITERAL_PREFIX = "text.literal.";
const CHARACTER_PREFIX = "text.character.";

/** The static texts of one module, which must include `definitions()`. Equal literals share their data. */
export class Literals {
  private readonly data = new Map<string, DataDefinition>();

  get(value: string): Expression {
    if (value === "") return EMPTY;
    const definition = this.data.get(value) ?? this.define(value);
    return ir.address(definition.name);
  }

  definitions(): DataDefinition[] {
    return [...this.data.values()];
  }

  private define(value: string): DataDefinition {
    const codes = Array.from(value, (character) => character.codePointAt(0) ?? 0);
    const name = codes.length === 1 ? `${CHARACTER_PREFIX}${codes[0]}` : `${LITERAL_PREFIX}${this.data.size}`;
    const definition = staticTexts(name, [codes]);
    this.data.set(value, definition);
    return definition;
  }
}

function call(type: ResultType, name: string, ...operands: Expression[]): Expression {
  return ir.call(`__text_${name}`, operands, type);
}

function perform(name: string, ...operands: Expression[]): Statement {
  return evaluate(call("void", name, ...operands));
}

/** The code point of a text that is plainly one character long. Using it saves building the text. */
function soleCode(text: Expression): Expression | undefined {
  if (text.kind === "address" && text.name.startsWith(CHARACTER_PREFIX)) {
    return ir.i32(Number(text.name.slice(CHARACTER_PREFIX.length)));
  }
  if (text.kind === "call" && text.callee.kind === "direct" && text.callee.name === "__text_from_character") {
    return text.arguments[0];
  }
  if (text.kind !== "sequence") return undefined;
  const value = soleCode(text.value);
  return value && ir.sequence(text.body, value);
}

export const EMPTY: Expression = ir.address("__text_empty");

// Characters and pieces

export function length(text: Expression): Expression {
  return ir.load("i32", text, LENGTH_OFFSET, TEXT_REGION);
}

export function codeAt(text: Expression, position: Expression): Expression {
  return call("i32", "code_at", text, position);
}

/** A text of one character. It allocates only for code points past 255. */
export function at(text: Expression, position: Expression): Expression {
  return fromCharacter(codeAt(text, position));
}

/** From `start` up to, and not including, `end`. Long slices share their characters. */
export function slice(text: Expression, start: Expression, end: Expression): Expression {
  return call("ref", "slice", text, start, end);
}

/** Growing a text again and again, at either end, costs only the characters added. */
export function join(left: Expression, right: Expression): Expression {
  const code = soleCode(right);
  return code ? call("ref", "append", left, code) : call("ref", "join", left, right);
}

// Ropes: texts whose joins may wait. Only these helpers, and `length`, take one.

/** Costs little even when `left` has been extended before in another way. */
export function joinRopes(left: Expression, right: Expression): Expression {
  const code = soleCode(right);
  return code ? call("ref", "rope_append", left, code) : call("ref", "rope_join", left, right);
}

/** 1 or 0. */
export function equalRopes(left: Expression, right: Expression): Expression {
  return soleCode(right) ? equal(left, right) : call("i32", "rope_equal", left, right);
}

/** The same object, which is a text from now on. */
export function flatten(rope: Expression): Expression {
  return call("ref", "rope_flatten", rope);
}

// Comparison

/** 1 or 0. */
export function equal(left: Expression, right: Expression): Expression {
  const leftCode = soleCode(left);
  const rightCode = soleCode(right);
  if (!rightCode) return call("i32", "equal", left, right);
  if (!leftCode) return call("i32", "is_character", left, rightCode);
  return ir.equal(leftCode, rightCode);
}

/** Negative, zero or positive, by code point. */
export function compare(left: Expression, right: Expression): Expression {
  const leftCode = soleCode(left);
  const rightCode = soleCode(right);
  if (!leftCode || !rightCode) return call("i32", "compare", left, right);
  return ir.subtract(leftCode, rightCode);
}

/** A positive number of 30 well-mixed bits, computed once a text. */
export function hash(text: Expression): Expression {
  return call("i32", "hash", text);
}

// Making texts

export function fromCharacter(code: Expression): Expression {
  return call("ref", "from_character", code);
}

/** Of an `i64`. */
export function fromInteger(value: Expression): Expression {
  return call("ref", "from_integer", value);
}

/** Of an `f64`: the shortest form that reads back, as in JavaScript, but for `1.0` and `-0.0`. */
export function fromFloat(value: Expression): Expression {
  return call("ref", "from_float", value);
}

/** The text between quotes, with `\n`, `\t`, `\r`, the backslash and that quote escaped. */
export function quote(text: Expression, mark: '"' | "'" = '"'): Expression {
  return call("ref", "quote", text, ir.i32(mark.charCodeAt(0)));
}

// Reading numbers

/** How the latest `parse...` or `read...` ended. One that does not end `ok` gives zero, or the empty text. */
export const STATUS = { ok: 0, malformed: 1, outOfRange: 2, endOfInput: 3 } as const;

export function status(): Expression {
  return call("i32", "status");
}

/** An `i64`, from an optional sign and decimal digits. White space around them is ignored. */
export function parseInteger(text: Expression): Expression {
  return call("i64", "parse_integer", text);
}

/** An `f64`, from a decimal number, `Infinity` or `NaN`. White space around it is ignored. */
export function parseReal(text: Expression): Expression {
  return call("f64", "parse_real", text);
}

// UTF-8

/** Each ill-formed sequence becomes U+FFFD. */
export function fromUtf8(address: Expression, size: Expression): Expression {
  return call("ref", "from_utf8", address, size);
}

/** The address of the text's bytes, then a zero byte, on the collected heap. It suits a fault's `string` value. */
export function toUtf8(text: Expression): Expression {
  return call("ref", "to_utf8", text);
}

/** How many bytes `toUtf8` gives before its zero. */
export function utf8Size(text: Expression): Expression {
  return call("i32", "utf8_size", text);
}

/** The address of `size` zero bytes on the collected heap, for a host to fill before `fromUtf8`. */
export function allocateBytes(size: Expression): Expression {
  return call("ref", "allocate_bytes", size);
}

// Standard output. None of these allocates.

export function write(text: Expression): Statement {
  const code = soleCode(text);
  return code ? writeCharacter(code) : perform("write", text);
}

export function writeCharacter(code: Expression): Statement {
  return perform("write_character", code);
}

export function writeFloat(value: Expression): Statement {
  return perform("write_float", value);
}

// Standard input. Output is flushed before the program waits.

/** The rest of the line, without its LF or CRLF. */
export function readLine(): Expression {
  return call("ref", "read_line");
}

/** Skips white space, then takes the characters before the next. */
export function readWord(): Expression {
  return call("ref", "read_word");
}

/** Skips white space, then reads an `i64` as `scanf` does. What follows the number stays in the input. */
export function readInteger(): Expression {
  return call("i64", "read_integer");
}

/** Skips white space, then reads an `f64` as `scanf` does. */
export function readReal(): Expression {
  return call("f64", "read_real");
}

/** Takes the next character only if it is `code`, and gives 1 if it was. */
export function acceptInput(code: Expression): Expression {
  return call("i32", "accept_input", code);
}

export function skipBlankInput(): Statement {
  return perform("skip_blank_input");
}

/** 1 when no input remains. */
export function inputEnded(): Expression {
  return call("i32", "input_ended");
}

/** 1 when nothing but white space remains. It consumes nothing. */
export function inputIsBlank(): Expression {
  return call("i32", "input_is_blank");
}

// One `printf` conversion at a time. `conversion` is a text such as "%-8.2f"; the result is a text.

/** The position after the letter of the conversion whose `%` is at `start`, or 0 if the format ends before it. */
export function conversionEnd(format: Expression, start: Expression): Expression {
  return call("i32", "conversion_end", format, start);
}

/** `%d`, of an `i64`. */
export function formatInteger(conversion: Expression, value: Expression): Expression {
  return call("ref", "format_integer", conversion, value);
}

/** `%f`, `%e` or `%g`, of an `f64`. */
export function formatFloat(conversion: Expression, value: Expression): Expression {
  return call("ref", "format_float", conversion, value);
}

/** `%s`. Width and precision count characters. */
export function formatText(conversion: Expression, value: Expression): Expression {
  return call("ref", "format_text", conversion, value);
}
