/** Recognises what word processors and PDFs put in place of plain characters, and works out what was meant. */
import type { Message } from "../diagnostics/catalogue.ts";
import { type Span, textOf } from "../source/span.ts";
import { lexingMessages } from "./lexing-messages.ts";

/** The source at `span` should have been `text`. */
export interface Mending {
  readonly span: Span;
  readonly text: string;
  readonly message: Message;
  /** The part of `span` to point at. */
  readonly culprit: Span;
  /** A name is reported at its first appearance only. */
  readonly isName: boolean;
}

const LOOKALIKES: readonly (readonly [characters: string, plain: string])[] = [
  ["“”„‟″«»", '"'],
  ["‘’‚‛′´", "'"],
  ["‐‑‒–—―−", "-"],
  ["×∗", "*"],
  ["÷∕⁄", "/"],
  ["≤", "<="],
  ["≥", ">="],
  ["≠", "!="],
  ["…", "..."],
  ["→", "->"],
  ["ˆ", "^"],
  ["˜∼", "~"],
];

const NAME_CHARACTER = /[\p{L}\p{M}\d_]/u;

/** The plain spelling of a typographic character. */
export function plainFormOf(character: string): string | undefined {
  return LOOKALIKES.find(([characters]) => characters.includes(character))?.[1];
}

function pasted(culprit: Span, plain: string, span: Span, text: string): Mending {
  return { span, text, message: lexingMessages.pastedCharacter(textOf(culprit), plain), culprit, isName: false };
}

/** From a typographic quote to the next quote of its kind on the line. */
function mendQuotation(opener: Span, mark: string, limit: number): Mending {
  const { text } = opener.file;
  for (let end = opener.end; end < limit && text[end] !== "\n"; end++) {
    if (text[end] === "\\") end++;
    else if (text[end] === mark || plainFormOf(text[end]) === mark) {
      return pasted(opener, mark, { ...opener, end: end + 1 }, mark + text.slice(opener.end, end) + mark);
    }
  }
  return pasted(opener, mark, opener, mark);
}

/** The whole name around a letter that is not ASCII. */
function mendName(letter: Span, limit: number): Mending {
  const { file } = letter;
  let { start, end } = letter;
  while (start > 0 && NAME_CHARACTER.test(file.text[start - 1])) start--;
  while (end < limit && NAME_CHARACTER.test(file.text[end])) end++;
  const span = { file, start, end };
  const plain = textOf(span).normalize("NFKD").replace(/\p{M}/gu, "");
  const message = lexingMessages.nonAsciiName(textOf(span), /^\w+$/.test(plain) ? plain : undefined);
  return { span, text: plain.replace(/\W/gu, "x"), message, culprit: span, isName: true };
}

/** What a character that starts no token was meant to be. The mending does not pass the offset `limit`. */
export function findMending(stray: Span, limit: number): Mending | undefined {
  const character = textOf(stray);
  const plain = plainFormOf(character);
  if (plain === '"' || plain === "'") return mendQuotation(stray, plain, limit);
  if (plain !== undefined) return pasted(stray, plain, stray, plain);
  return /[\p{L}\p{M}]/u.test(character) && character > "\x7f" ? mendName(stray, limit) : undefined;
}

/** A quotation that seems unclosed because a typographic quote closes it. */
export function findPastedQuote(unclosed: Span): Mending | undefined {
  const text = textOf(unclosed);
  const index = text.split("").findIndex((character) => plainFormOf(character) === text[0]);
  if (index < 0 || !`"'`.includes(text[0])) return undefined;
  const closer = { ...unclosed, start: unclosed.start + index, end: unclosed.start + index + 1 };
  return pasted(closer, text[0], { ...unclosed, end: closer.end }, text.slice(0, index) + text[0]);
}
