import moo from "moo";
import type { SourceFile } from "../../../source/file.ts";
import type { Span } from "../../../source/span.ts";
import { MOST_TOKENS } from "../../../syntax/limits.ts";
import { syntaxMessages } from "../../../syntax/messages.ts";
import { LimitPassed } from "../preprocessor/limits.ts";

export type PreprocessingKind =
  | "word"
  | "number"
  | "character"
  | "string"
  | "punctuator"
  // These three are errors only if they reach the parser: `#if 0` and `#error` may hold anything.
  | "openQuote"
  | "openComment"
  | "stray"
  // The name of a macro whose call has been reported.
  | "badCall"
  // These two stand for directives that the parser must see: `#include "x.ih"` and `#pragma import`.
  | "header"
  | "import";

/** A token before keywords, names and types are told apart. */
export interface PreprocessingToken {
  readonly kind: PreprocessingKind;
  readonly text: string;
  readonly span: Span;
  readonly followsSpace: boolean;
  readonly startsLine: boolean;
  /** A macro's name that was met inside that macro's own expansion is never expanded again. */
  readonly isFrozen?: boolean;
  /** How a digraph was written; `text` is the punctuator that it stands for. */
  readonly spelling?: string;
  /** On a `}` under `#pragma pack`: the greatest alignment that members of the struct which it closes may have. */
  readonly packing?: number;
  /** On a brace that indentation shows to be missing from the text, or to be one too many. */
  readonly imbalance?: "missing" | "surplus";
}

const PUNCTUATORS = (
  "... <<= >>= -> ++ -- << >> <= >= == != && || *= /= %= += -= &= ^= |= ## .. :: " +
  "[ ] ( ) { } . & * + - ~ ! / % < > ^ | ? : ; = , #"
).split(" ");

const DIGRAPHS: Readonly<Record<string, string>> = {
  "<:": "[",
  ":>": "]",
  "<%": "{",
  "%>": "}",
  "%:": "#",
  "%:%:": "##",
};

/** As in gcc, names may have the letters and accents of most scripts, but nothing that looks like a punctuator. */
const LETTERS =
  "A-Za-z_$\\u00aa\\u00b5\\u00ba\\u00c0-\\u00d6\\u00d8-\\u00f6\\u00f8-\\u02af\\u0300-\\u036f\\u0386-\\u167f" +
  "\\u1e00-\\u1fbc\\u3040-\\ud7ff";
const REST_OF_NAME = `[${LETTERS}0-9\\u00b2\\u00b3\\u00b9]*`;
const ESCAPED_LETTER = "\\\\(?:u|U0000)[0-9a-fA-F]{4}";
const UNIVERSAL_NAME = /\\(?:u|U0000)(.{4})/g;

/** C11's prefixes. Unlike `L`, they are joined to their literal only after expansion, as older programs use the names. */
const ENCODING_PREFIX = /^(?:u8(?=")|[uU](?=["']))/;

const RULES = moo.compile({
  space: /[ \t\f\v\r\u00a0\u2000-\u200b\u202f\u3000\ufeff]+/,
  newline: { match: "\n", lineBreaks: true },
  comment: { match: /\/\*[\s\S]*?\*\/|\/\/[^\n]*/, lineBreaks: true },
  openComment: { match: /\/\*[\s\S]*/, lineBreaks: true },
  character: /L?'[^'\\\n]*(?:\\[^\n][^'\\\n]*)*'/,
  string: /L?"[^"\\\n]*(?:\\[^\n][^"\\\n]*)*"/,
  openQuote: /['"][^\n]*/,
  word: new RegExp(`(?:[${LETTERS}]|${ESCAPED_LETTER})${REST_OF_NAME}(?:${ESCAPED_LETTER}${REST_OF_NAME})*`),
  // `..` ends a number, so that `1..N` is a range.
  number: /\.?[0-9](?:[eEpP][+-]|[0-9A-Za-z_]|\.(?!\.))*/,
  punctuator: [...PUNCTUATORS, ...Object.keys(DIGRAPHS)],
  stray: /[\ud800-\udbff][\udc00-\udfff]|[^\n]/,
});

/** A backslash at the end of a line joins it to the next. Blanks after it are forgiven, as nobody can see them. */
const SPLICE = /\\[ \t]*\n/g;

/** Turns offsets in the text with its lines joined into offsets in the file. It must be asked in ascending order. */
function offsetRestorer(text: string): (offset: number) => number {
  const splices = [...text.matchAll(SPLICE)];
  let [passed, removed] = [0, 0];
  return (offset) => {
    while (passed < splices.length && splices[passed].index <= offset + removed) {
      removed += splices[passed++][0].length;
    }
    return offset + removed;
  };
}

/** Gives one text to the tokens that can be written in two ways. */
export function normalized(token: PreprocessingToken): PreprocessingToken {
  const { kind, text } = token;
  if (kind === "punctuator" && text.length > 1 && Object.hasOwn(DIGRAPHS, text))
    return { ...token, text: DIGRAPHS[text], spelling: text };
  if (kind !== "word" || !text.includes("\\")) return token;
  return { ...token, text: text.replace(UNIVERSAL_NAME, (_, code) => String.fromCharCode(Number.parseInt(code, 16))) };
}

/** A copy of the token that stands elsewhere. Macros make so many that the plain ones are not spread, which is slow. */
export function placedAt(token: PreprocessingToken, span: Span, followsSpace: boolean): PreprocessingToken {
  const { kind, text, startsLine, isFrozen, spelling, packing } = token;
  const isPlain = (isFrozen ?? spelling ?? packing) === undefined;
  return isPlain ? { kind, text, span, followsSpace, startsLine } : { ...token, span, followsSpace };
}

export function isEncodingPrefix(word: string, following = '"'): boolean {
  return word.length <= 2 && ENCODING_PREFIX.exec(word + following)?.[0] === word;
}

/** Given `comments`, it puts the comments there, and takes a file of any length. */
export function tokenize(file: SourceFile, comments?: Span[]): PreprocessingToken[] {
  const restore = offsetRestorer(file.text);
  const spanOf = (offset: number, { length }: string): Span => ({
    file,
    start: restore(offset),
    end: restore(offset + length - 1) + 1,
  });
  const lexer = RULES.reset(file.text.replace(SPLICE, ""));
  const tokens: PreprocessingToken[] = [];
  let [followsSpace, startsLine] = [true, true];
  for (let match = lexer.next(); match; match = lexer.next()) {
    const { type, text, offset } = match;
    if (type === "space" || type === "comment" || type === "newline") {
      if (type === "comment") comments?.push(spanOf(offset, text));
      followsSpace = true;
      startsLine ||= type === "newline";
      continue;
    }
    const span = spanOf(offset, text);
    if (tokens.length === MOST_TOKENS && !comments)
      throw new LimitPassed(span, syntaxMessages.sourceTooLong(MOST_TOKENS, "tokens"));
    tokens.push(normalized({ kind: type as PreprocessingKind, text, span, followsSpace, startsLine }));
    followsSpace = startsLine = false;
  }
  return tokens;
}

/** The kind of token that `text` is, or undefined unless it is exactly one. */
export function kindOfText(text: string): PreprocessingKind | undefined {
  const unprefixed = text.replace(ENCODING_PREFIX, "");
  // `#` doubles a literal's escapes each time, and millions of them would fill the stack of the lexer's pattern.
  const bare = /^L?"/.test(unprefixed) ? unprefixed.replace(/\\./g, "_") : unprefixed;
  const match = RULES.reset(bare).next();
  const isToken = match?.text === bare && !["space", "comment", "openComment"].includes(match.type ?? "");
  return isToken ? (match.type as PreprocessingKind) : undefined;
}

/** The tokens as one line of text, with a space wherever the source had any. */
export function spell(tokens: readonly Pick<PreprocessingToken, "text" | "followsSpace" | "spelling">[]): string {
  return tokens
    .map(({ text, spelling = text, followsSpace }, index) => (followsSpace && index > 0 ? ` ${spelling}` : spelling))
    .join("");
}
