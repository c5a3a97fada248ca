/** The tokens that stand for what is wrong or missing, and what a checker may assume of them. */
import { joinSpans, type Span, spanAfter } from "../source/span.ts";
import type { Token } from "./token.ts";

/** The type of a token whose error has been reported. No rule takes one, and the parser says nothing of its line. */
export const INVALID = "invalid";
/** `%error` in a grammar: a whole statement, member or declaration that does not parse. */
export const ERROR = "error";
/** `%brokenHead` in a grammar: what does not parse before a body that does. */
export const BROKEN_HEAD = "brokenHead";

export interface ErrorToken extends Token {
  /** What was skipped. There may be nothing, where text is only missing. */
  readonly tokens: readonly Token[];
  /** A name was wanted where the parse failed, so this may have been meant to declare any. */
  readonly lacksName: boolean;
  /** The text stops here, in the middle of something. */
  readonly isCut: boolean;
}

export function isErrorType(type: string): boolean {
  return type === ERROR || type === BROKEN_HEAD;
}

export function isErrorToken(token: Token): token is ErrorToken {
  return isErrorType(token.type);
}

/** The token that stands for `tokens`, or for nothing at `gap`. */
export function errorToken(tokens: readonly Token[], gap: Span, details: Partial<ErrorToken> = {}): ErrorToken {
  const span = tokens.length === 0 ? gap : joinSpans(tokens[0].span, tokens[tokens.length - 1].span);
  return { type: ERROR, text: "", span, tokens, lacksName: false, isCut: false, ...details };
}

/** A token that the text lacks, after `previous`. */
export function suppliedToken(type: string, previous: Token): Token {
  return { type, text: type, span: spanAfter(previous.span), isSupplied: true };
}

/** From an opener to its closer. A block that was never closed reaches over the blanks where typing would go on. */
export function spanOfBlock(opener: Token, closer: Token): Span {
  const span = joinSpans(opener.span, closer.span);
  if (!closer.isSupplied) return span;
  const rest = span.file.text.slice(span.end);
  return { ...span, end: span.end + rest.length - rest.trimStart().length };
}

/** The names in the error nodes of a function, a class or a program, which a checker must not complain of. */
export class SkippedNames {
  readonly #words = new Set<string>();
  #isEmpty = true;
  #lacksName = false;
  #isCut = false;

  constructor(errors: Iterable<ErrorToken> = []) {
    for (const error of errors) this.add(error);
  }

  add({ tokens, lacksName, isCut }: ErrorToken): void {
    this.#isEmpty = false;
    this.#lacksName ||= lacksName;
    this.#isCut ||= isCut;
    for (const { type, text } of tokens) {
      // An unclosed quote or comment has swallowed code.
      for (const word of type === INVALID ? (text.match(/\w+/g) ?? []) : [text]) this.#words.add(word);
    }
  }

  get isEmpty(): boolean {
    return this.#isEmpty;
  }

  /** Whether the text stops too soon, so that whatever comes later in a file may be missing. */
  get isCut(): boolean {
    return this.#isCut;
  }

  /** Whether the name, or the keyword, may have been used or set. */
  mentions(word: string): boolean {
    return this.#words.has(word);
  }

  mayDeclare(name: string): boolean {
    return this.#lacksName || this.mentions(name);
  }
}
