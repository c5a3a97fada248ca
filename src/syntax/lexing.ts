/** Runs a language's Moo rules over source text, and explains the characters that no rule takes. */
import moo from "moo";
import type { Message } from "../diagnostics/catalogue.ts";
import type { Diagnostics } from "../diagnostics/diagnostic.ts";
import type { SourceFile } from "../source/file.ts";
import type { Span } from "../source/span.ts";
import { lexingMessages } from "./lexing-messages.ts";
import { MOST_TOKENS } from "./limits.ts";
import { syntaxMessages } from "./messages.ts";
import type { Token } from "./token.ts";
import { findMending, findPastedQuote } from "./typography.ts";

/** White space within a line, with the no-break and zero-width spaces that pasted text brings. */
export const SPACES = /[ \t\v\f\u00a0\u1680\u2000-\u200b\u202f\u205f\u3000\ufeff]+/;
/** White space, newlines included. */
export const BLANKS = new RegExp(`(?:\\n|${SPACES.source})+`);
export const LINE_COMMENT = /\/\/[^\n]*/;
export const BLOCK_COMMENT = /\/\*[\s\S]*?\*\//;
export const UNCLOSED_BLOCK_COMMENT = /\/\*[\s\S]*/;

/** A span without the `SPACES` at its ends. */
export function trimSpaces({ file, start, end }: Span): Span {
  while (start < end && SPACES.test(file.text[start])) start++;
  while (start < end && SPACES.test(file.text[end - 1])) end--;
  return { file, start, end };
}

/** Text between two marks on one line, where a backslash escapes the next character. */
export function quoted(mark: string): RegExp {
  return new RegExp(`${unclosed(mark).source}${mark}`);
}

/** What `quoted` matches when the line ends first. Its rule goes after that one's. */
export function unclosed(mark: string): RegExp {
  return new RegExp(`${mark}[^${mark}\\\\\\n]*(?:\\\\.[^${mark}\\\\\\n]*)*`);
}

/** A language's tokens. Patterns are tried in order, before the punctuators, and have no flags or capture groups. */
export interface Lexicon {
  /**
   * By token type. `blank` and types that end in `comment` or `Comment` are dropped, except `unclosedComment`, which
   * is an error, as are `unclosedString` and `unclosedCharacter`.
   */
  readonly patterns: Readonly<Record<string, RegExp>>;
  /** Each is its own type. The longest match wins. */
  readonly punctuators: readonly string[];
  /** An `identifier` with one of these spellings has that spelling as its type. */
  readonly keywords: readonly string[];
  /** Other spellings of keywords and punctuators, each with the type that it stands for. */
  readonly synonyms?: Readonly<Record<string, string>>;
}

const ANY_CHARACTER = /[\ud800-\udbff][\udc00-\udfff]|[\s\S]/;
const DROPPED = /^blank$|[Cc]omment$/;

function unclosedMessage({ type, text }: Token): Message | undefined {
  if (type === "unclosedComment") return lexingMessages.unclosedComment();
  if (type === "unclosedString" || type === "unclosedCharacter") return lexingMessages.unclosedString(text[0]);
  return undefined;
}

/** Whether `token` starts with the mark that was meant to close `opened`, a string broken on the line before. */
function closesBrokenString(token: Token, opened: Token | undefined): boolean {
  if (opened === undefined || token.type !== opened.type || token.type === "stray") return false;
  return /^\n[^\n]*$/.test(token.span.file.text.slice(opened.span.end, token.span.start));
}

export class Lexer {
  readonly #moo: moo.Lexer;
  readonly #types: ReadonlyMap<string, string>;

  constructor({ patterns, punctuators, keywords, synonyms = {} }: Lexicon) {
    const rules: moo.Rules = {};
    for (const [type, match] of Object.entries(patterns)) rules[type] = { match, lineBreaks: true };
    rules.punctuator = [...punctuators, ...Object.keys(synonyms).filter((spelling) => /^\W/.test(spelling))];
    rules.stray = { match: ANY_CHARACTER, lineBreaks: true };
    this.#moo = moo.compile(rules);
    const own = [...punctuators, ...keywords].map((spelling): [string, string] => [spelling, spelling]);
    this.#types = new Map([...own, ...Object.entries(synonyms)]);
  }

  /**
   * The tokens of a file, or of a stretch of it. A pasted quote or dash, or an accent in a name, is reported and read
   * as what was meant. After any other error the result is undefined, since parsing would only repeat it.
   */
  tokenize(file: SourceFile, diagnostics: Diagnostics, start = 0, end = file.text.length): Token[] | undefined {
    const tokens: Token[] = [];
    const reported = new Set<string>();
    let isSound = true;
    let lastError: Token | undefined;
    for (let position = start; position < end; ) {
      const bad = this.#scan(file.text.slice(position, end), { file, start: position, end }, tokens);
      if (bad === undefined) break;
      if (tokens.length === MOST_TOKENS) {
        diagnostics.error(bad.span, syntaxMessages.sourceTooLong(MOST_TOKENS, "tokens"));
        return undefined;
      }
      const mending = bad.type === "stray" ? findMending(bad.span, end) : findPastedQuote(bad.span);
      if (mending === undefined) {
        const isEcho = closesBrokenString(bad, lastError);
        if (!isEcho) diagnostics.error(bad.span, unclosedMessage(bad) ?? lexingMessages.strayCharacter(bad.text));
        lastError = isEcho ? undefined : bad;
        isSound = false;
      } else {
        if (!mending.isName || !reported.has(mending.text)) diagnostics.error(mending.culprit, mending.message);
        reported.add(mending.text);
        while ((tokens.at(-1)?.span.start ?? -1) >= mending.span.start) tokens.pop();
        if (this.#scan(mending.text, mending.span, tokens) !== undefined) isSound = false;
      }
      position = (mending ?? bad).span.end;
    }
    return isSound ? tokens : undefined;
  }

  /** Adds the tokens of `text`, which stands at `place`, up to the first that is bad or one too many. Gives that one. */
  #scan(text: string, place: Span, tokens: Token[]): Token | undefined {
    this.#moo.reset(text);
    for (let match = this.#moo.next(); match !== undefined; match = this.#moo.next()) {
      const rule = match.type ?? "stray";
      const isBad = rule === "stray" || rule.startsWith("unclosed");
      if (!isBad && DROPPED.test(rule)) continue;
      const type = rule === "identifier" || rule === "punctuator" ? (this.#types.get(match.text) ?? rule) : rule;
      const start = place.start + match.offset;
      const span = { file: place.file, start, end: Math.min(start + match.text.length, place.end) };
      const token = { type, text: match.text, span };
      if (isBad || tokens.length === MOST_TOKENS) return token;
      tokens.push(token);
    }
    return undefined;
  }
}

/** What follows the backslash, and the character that the pair stands for. */
export type Escapes = Readonly<Record<string, string>>;

/** The value of a quoted token. An escape that the language lacks is reported, and stands for its second character. */
export function unquote({ text, span }: Token, escapes: Escapes, diagnostics: Diagnostics): string {
  return text.slice(1, -1).replace(/\\(.)/gsu, (pair: string, letter: string, offset: number) => {
    if (Object.hasOwn(escapes, letter)) return escapes[letter];
    const start = span.start + 1 + offset;
    const known = Object.keys(escapes).map((other) => `\\${other}`);
    diagnostics.error({ ...span, start, end: start + pair.length }, lexingMessages.unknownEscape(pair, known));
    return letter;
  });
}
