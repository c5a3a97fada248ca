/** Writes numbers, characters and strings as a program would. */
import { characterOf } from "./sequences.ts";
import type { Value } from "./value.ts";

const ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\t": "\\t", "\r": "\\r", "\0": "\\0", "\\": "\\\\" };
const LAST_ASCII = 127;
const MOST_FLOAT_DIGITS = 9;

function escaped(code: number): string {
  return `\\x${code.toString(16).padStart(2, "0")}`;
}

/** Nothing in the result can move a cursor, or reorder the text around it. */
export function quoted(text: string, quote = '"'): string {
  const inner = text.replace(/[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}\\"']/gu, (character) => {
    if (character === '"' || character === "'") return character === quote ? `\\${quote}` : character;
    return ESCAPES[character] ?? escaped(character.charCodeAt(0));
  });
  return quote + inner + quote;
}

/** The fewest digits that give it back, and always with a sign that it is no integer. */
export function realText(number: number, isSingle = false): string {
  let shortest = number;
  for (let digits = MOST_FLOAT_DIGITS; isSingle && Number.isFinite(number) && digits > 0; digits--) {
    const rounded = Number(number.toPrecision(digits));
    if (Math.fround(rounded) === number) shortest = rounded;
  }
  const text = Object.is(number, -0) ? "-0" : String(shortest);
  return /^-?\d+$/.test(text) ? `${text}.0` : text;
}

export function characterValue(code: number, isByte: boolean): Value {
  const character = isByte && (code & 0xff) > LAST_ASCII ? `'${escaped(code & 0xff)}'` : quoted(characterOf(code), "'");
  return { kind: "number", number: BigInt(code), character, text: isByte ? `${code} ${character}` : character };
}
