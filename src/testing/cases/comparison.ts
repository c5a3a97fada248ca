/** Compares what a program printed with what it should have. */
import { bytesOf, type Content } from "../../host/memory.ts";
import { decodeBytes } from "../../source/decode.ts";
import { areSameBytes } from "../../source/encode.ts";

/** How far a number may be from the expected one: `amount`, or that share of it. */
export interface Tolerance {
  readonly amount: number;
  readonly isRelative: boolean;
}

export interface Strictness {
  /** Every byte counts. */
  readonly exact?: boolean;
  readonly tolerance?: Tolerance;
  /** Whether a number may have a decimal comma. */
  readonly takesComma?: boolean;
}

/** Where two outputs first part. Lines and columns count from 1, in characters. */
export interface Difference {
  readonly line: number;
  readonly column: number;
  /** The line on each side, cut to the part around the column; null past the end of an output. */
  readonly expected: string | null;
  readonly actual: string | null;
  /** The characters that were cut from the start of both. */
  readonly skipped: number;
  /** The lines that came just before, and those that follow on each side. */
  readonly before: readonly string[];
  readonly expectedAfter: readonly string[];
  readonly actualAfter: readonly string[];
}

const LONGEST_LINE = 100;
const LEAD = 30;
const CONTEXT_LINES = 3;
/** Allows for the error of subtracting two decimal fractions in binary. */
const ROUNDING = 2 * Number.EPSILON;
const NUMBERS = {
  point: /([-+]?(?:\d+(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?)/,
  comma: /([-+]?(?:\d+(?:[.,]\d+)?|\.\d+)(?:[eE][-+]?\d+)?)/,
};

/** However it was saved: with any line ends, in UTF-16 as PowerShell writes, or in Windows's code page. */
export function plainText(content: Content): string {
  return decodeBytes(bytesOf(content)).text.replace(/\r+\n|\r/g, "\n");
}

/** What a program is given for an input file. One that is not text stays as it is. */
export function inputOf(content: Content, { exact }: Strictness): Uint8Array {
  const text = exact ? undefined : plainText(content);
  return bytesOf(text === undefined || text.includes("\0") ? content : text);
}

function linesOf(content: Content, { exact }: Strictness): string[] {
  if (exact) {
    const { before, text, after } = decodeBytes(bytesOf(content));
    return (before + text + after).split(/(?<=\n)/).filter((line) => line !== "");
  }
  const text = plainText(content).normalize("NFC").trimEnd();
  return text === "" ? [] : text.split("\n").map((line) => line.trimEnd());
}

function isNear(expected: string, actual: string, { amount, isRelative }: Tolerance): boolean {
  const [wanted, got] = [expected, actual].map((text) => Number(text.replace(",", ".")));
  const allowed = isRelative ? amount * Math.abs(wanted) : amount;
  if ([expected, actual].every((text) => /^-?\d{1,1000}$/.test(text)))
    return Math.abs(Number(BigInt(expected) - BigInt(actual))) <= allowed;
  return Math.abs(wanted - got) <= allowed + ROUNDING * Math.abs(wanted);
}

function firstUnequal(expected: string, actual: string): number {
  let index = 0;
  while (index < expected.length && expected[index] === actual[index]) index++;
  return index;
}

/** The offset in `actual` at which the lines part, if they do. A number may be padded to a width, so blanks count as one. */
function partingOf(expected: string, actual: string, { tolerance, takesComma }: Strictness): number | undefined {
  if (expected === actual) return undefined;
  if (tolerance === undefined) return firstUnequal(expected, actual);
  const [wanted, got] = [expected, actual].map((line) => line.split(takesComma ? NUMBERS.comma : NUMBERS.point));
  const squeezed = (text: string): string => text.replace(/ +/g, " ");
  let offset = 0;
  for (let index = 0; index < Math.max(wanted.length, got.length); offset += got[index++].length) {
    if (index >= wanted.length || index >= got.length) return offset;
    const [first, second] = [wanted[index], got[index]];
    if (index % 2 === 1 && first !== second && !isNear(first, second, tolerance)) return offset;
    if (index % 2 === 0 && squeezed(first) !== squeezed(second)) return offset + firstUnequal(first, second);
  }
  return undefined;
}

/** A slice of a string keeps all of it in memory, so this makes a new one. */
function clipped(line: string, skipped = 0): string {
  const characters = [...line.slice(0, 2 * (skipped + LONGEST_LINE + 1))].slice(skipped);
  const ending = characters.length > LONGEST_LINE ? "..." : "";
  return characters.slice(0, LONGEST_LINE).join("") + ending;
}

function differenceAt(index: number, offset: number, wanted: readonly string[], got: readonly string[]): Difference {
  const column = [...(got.at(index) ?? "").slice(0, offset)].length + 1;
  const skipped = column > LONGEST_LINE - LEAD ? column - 1 - LEAD : 0;
  const [expected, actual] = [wanted, got].map((lines) =>
    index < lines.length ? clipped(lines[index], skipped) : null,
  );
  const around = (lines: readonly string[], start: number, end: number): string[] =>
    lines.slice(Math.max(start, 0), end).map((line) => clipped(line));
  const [expectedAfter, actualAfter] = [wanted, got].map((lines) =>
    around(lines, index + 1, index + 1 + CONTEXT_LINES),
  );
  const before = around(got, index - CONTEXT_LINES, index);
  return { line: index + 1, column, expected, actual, skipped, before, expectedAfter, actualAfter };
}

/** Undefined if the outputs agree. */
export function compareOutputs(expected: Content, actual: Uint8Array, strictness: Strictness): Difference | undefined {
  const bytes = bytesOf(expected);
  if (areSameBytes(bytes, actual)) return undefined;
  const [wanted, got] = [bytes, actual].map((content) => linesOf(content, strictness));
  for (let index = 0; index < Math.max(wanted.length, got.length); index++) {
    const offset = index < wanted.length && index < got.length ? partingOf(wanted[index], got[index], strictness) : 0;
    if (offset !== undefined) return differenceAt(index, offset, wanted, got);
  }
  if (!strictness.exact || strictness.tolerance !== undefined) return undefined;
  // The same letters in two encodings: the difference shows once each byte is taken for a character.
  const [first, second] = [bytes, actual].map((content) =>
    Array.from(content, (byte) => String.fromCharCode(byte)).join(""),
  );
  return compareOutputs(first, bytesOf(second), strictness);
}
