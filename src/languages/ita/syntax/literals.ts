/** Gives numbers, characters and strings their values. A literal that is reported as wrong still gets one. */

import type { Message } from "../../../diagnostics/catalogue.ts";
import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import { type Span, textOf } from "../../../source/span.ts";
import { lexingMessages } from "../../../syntax/lexing-messages.ts";
import { commonMessages, makeFloating } from "../../shared/messages.ts";
import { messages } from "../messages/syntax.ts";
import { tolerated, toleratedMessages } from "../messages/tolerated.ts";
import type { Dialect, Encoding, FloatingLiteral, IntegerLiteral, StringLiteral } from "./ast.ts";
import { exactFloat } from "./floats.ts";

interface Spelled {
  readonly text: string;
  readonly span: Span;
}

interface Context {
  readonly diagnostics: Diagnostics;
  readonly dialect?: Dialect;
}

/** In C a literal that is too large keeps its low bits, as in gcc. */
function reportExcess({ diagnostics, dialect }: Context, span: Span, message: Message): void {
  diagnostics[dialect === "c" ? "warning" : "error"](span, message);
}

const INTEGER = /^(0x[\da-f]+|0b[01]+|\d+)(u?l{0,2}|l{1,2}u)$/i;
const DECIMAL_FLOAT = /^(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?([fl]?)$/i;
const HEXADECIMAL_FLOAT = /^0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)([fl]?)$/i;
const ZERO: IntegerLiteral = { kind: "integer", value: 0n, isDecimal: true, isUnsigned: false, longs: 0 };

function readInteger({ text, span }: Spelled, digits: string, suffix: string, context: Context): IntegerLiteral {
  const isOctal = /^0\d/.test(digits);
  if (isOctal && /[89]/.test(digits)) {
    context.diagnostics.error(span, messages.badOctal(text, text.replace(/^0+/, "")));
    return ZERO;
  }
  const written = BigInt(isOctal ? `0o${digits}` : digits);
  const value = BigInt.asUintN(64, written);
  if (value !== written) {
    const help = makeFloating("double");
    reportExcess(
      context,
      span,
      commonMessages.integerTooLarge(/^[1-9]\d*$/.test(text) ? help : { ...help, edits: undefined }),
    );
  }
  if (/lL|Ll/.test(suffix)) context.diagnostics.warning(span, messages.mixedCaseSuffix(text));
  const longs = suffix.replace(/u/i, "").length as IntegerLiteral["longs"];
  return { kind: "integer", value, isDecimal: /^[1-9]|^0$/.test(digits), isUnsigned: /u/i.test(suffix), longs };
}

function readFloating(text: string): FloatingLiteral | undefined {
  const hexadecimal = HEXADECIMAL_FLOAT.exec(text);
  const match = hexadecimal ?? DECIMAL_FLOAT.exec(text);
  if (!match || (!hexadecimal && !/[.e]/i.test(text))) return undefined;
  const [, whole, fraction = "", exponent = "0", suffix] = match;
  const isSingle = suffix.toLowerCase() === "f";
  const type = isSingle ? "float" : suffix === "" ? "double" : "long double";
  if (hexadecimal) {
    const value = exactFloat(BigInt(`0x${whole}${fraction}`), 2n, Number(exponent) - 4 * fraction.length, isSingle);
    return { kind: "floating", value, type };
  }
  const value = isSingle
    ? exactFloat(BigInt(whole + fraction), 10n, Number(exponent) - fraction.length, true)
    : Number.parseFloat(text);
  return { kind: "floating", value, type };
}

export function readNumber(token: Spelled, context: Context): IntegerLiteral | FloatingLiteral {
  const integer = INTEGER.exec(token.text);
  if (integer) return readInteger(token, integer[1], integer[2], context);
  const floating = readFloating(token.text);
  if (!floating) context.diagnostics.error(token.span, messages.badNumber(token.text));
  return floating ?? ZERO;
}

const ESCAPES: Readonly<Record<string, number>> = {
  ...{ a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 },
  ...{ '"': 34, "'": 39, "?": 63, "\\": 92 },
};

const PIECE = /\\(?:([0-7]{1,3})|x([\da-fA-F]+)|(u[\da-fA-F]{4}|U[\da-fA-F]{8})|(.))|[^\\]+/gsu;
const LAST_CODE_POINT = 0x10ffff;

const LARGEST_UNITS: Readonly<Record<Encoding, number>> = { "": 0xff, u: 0xffff, U: 0xffff_ffff, L: 0xffff_ffff };

function encodingOf({ text: [first, second] }: Spelled): Encoding {
  return (first === "L" || first === "U" || first === "u") && second !== "8" ? first : "";
}

function encode(text: string, encoding: Encoding): Iterable<number> {
  if (encoding === "") return new TextEncoder().encode(text);
  return (encoding === "u" ? text.split("") : [...text]).map((character) => character.codePointAt(0) ?? 0);
}

/** Adds what stands between a token's quotes to `units`. */
function readQuoted(token: Spelled, encoding: Encoding, units: number[], context: Context): void {
  const start = token.text.search(/["']/) + 1;
  const spanOf = ({ index, 0: piece }: RegExpExecArray): Span => {
    const offset = token.span.start + start + index;
    return textOf(token.span) === token.text
      ? { ...token.span, start: offset, end: offset + piece.length }
      : token.span;
  };
  for (const match of token.text.slice(start, -1).matchAll(PIECE)) {
    const [piece, octal, hexadecimal, universal, letter] = match;
    const number = octal ? Number.parseInt(octal, 8) : Number.parseInt(hexadecimal ?? universal?.slice(1), 16);
    if (universal && number > LAST_CODE_POINT) {
      context.diagnostics.error(spanOf(match), messages.escapeOutOfRange(piece));
    } else if (octal || hexadecimal) {
      if (number > LARGEST_UNITS[encoding]) reportExcess(context, spanOf(match), messages.escapeOutOfRange(piece));
      units.push((octal ? number : Number.parseInt(hexadecimal.slice(-8), 16)) % (LARGEST_UNITS[encoding] + 1));
    } else if (letter in ESCAPES) {
      units.push(ESCAPES[letter]);
    } else {
      const known = Object.keys(ESCAPES).map((name) => `\\${name}`);
      if (letter) context.diagnostics.warning(spanOf(match), lexingMessages.unknownEscape(piece, known));
      for (const unit of encode(universal ? String.fromCodePoint(number) : (letter ?? piece), encoding))
        units.push(unit);
    }
  }
}

/** Joins adjacent literals. */
export function readString(tokens: readonly Spelled[], context: Context): StringLiteral {
  const encoding = tokens.map(encodingOf).find((prefix) => prefix !== "") ?? "";
  const other = tokens.find((token) => ![encoding, ""].includes(encodingOf(token)));
  if (other !== undefined)
    context.diagnostics.warning(other.span, toleratedMessages.notValidC(tolerated.mixedEncodings));
  const units: number[] = [];
  for (const token of tokens) readQuoted(token, encoding, units, context);
  return { kind: "string", units, encoding };
}

/** Several bytes are packed with the first highest, as gcc does. */
export function readCharacter(token: Spelled, context: Context): { value: number; encoding: Encoding } {
  const encoding = encodingOf(token);
  const units: number[] = [];
  readQuoted(token, encoding, units, context);
  const inside = token.text.slice(encoding.length + 1, -1);
  if (inside === "") context.diagnostics.error(token.span, messages.emptyCharacter());
  if (units.length > 4) reportExcess(context, token.span, messages.severalCharacters(inside));
  else if (units.length > 1) context.diagnostics.warning(token.span, messages.severalCharacters(inside));
  if (units.length === 1 && encoding === "") return { value: (units[0] << 24) >> 24, encoding };
  return { value: units.reduce((packed, unit) => (packed << 8) | unit, 0), encoding };
}
