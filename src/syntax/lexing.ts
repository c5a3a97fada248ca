/** Runs a language's Moo rules over source text, and explains the characters that no rule takes. */
import moo from "moo";
import type { Diagnostics } from "../diagnostics/diagnostic.ts";
import type { SourceFile } from "../source/file.ts";
import type { Span } from "../source/span.ts";
import { INVALID } from "./error-tokens.ts";
import { lexingMessages } from "./lexing-messages.ts";
import { MOST_TOKENS } from "./limits.ts";
import { syntaxMessages } from "./messages.ts";
import type { Lexeme, LexemeKind } from "./notation.ts";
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

export interface CommentMarks {
  readonly open: string;
  readonly close: string;
}

/** A language's tokens. Patterns are tried in order, before the punctuators, and have no flags or capture groups. */
export interface Lexicon {
  /**
   * By token type. `blank` and types that end in `comment` or `Comment` are dropped, except `unclosedComment`, which
   * is an error, as are `unclosedString` and `unclosedCharacter`.
   */
  readonly patterns: Readonly<Record<string, RegExp>>;
  /** What the tokens of `patterns` are to a reader. Names, comments and unclosed tokens need no entry. */
  readonly kinds?: Readonly<Record<string, LexemeKind>>;
  /** The marks of a comment that nests, which no pattern can follow. It is tried after the patterns. */
  readonly nestedComment?: CommentMarks;
  /** Each is its own type. The longest match wins. */
  readonly punctuators: readonly string[];
  /** An `identifier` with one of these spellings has that spelling as its type. */
  readonly keywords: readonly string[];
  /** Whether keywords, which are then given in lower case, can be written in any. */
  readonly ignoresCase?: boolean;
  /** Other spellings of keywords and punctuators, each with the type that it stands for. */
  readonly synonyms?: Readonly<Record<string, string>>;
}

const ANY_CHARACTER = /[\ud800-\udbff][\udc00-\udfff]|[\s\S]/;
const DROPPED = /^blank$|[Cc]omment$/;

const USUAL_KINDS: Readonly<Record<string, LexemeKind>> = {
  identifier: "name",
  unclosedString: "string",
  unclosedCharacter: "string",
};

/** Where the comment that opens at `start` ends, if it does. */
function endOfNestedComment(text: string, start: number, { open, close }: CommentMarks): number | undefined {
  let depth = 0;
  for (let position = start; position < text.length; ) {
    const mark = [open, close].find((candidate) => text.startsWith(candidate, position));
    position += mark?.length ?? 1;
    if (mark === open) depth++;
    else if (mark === close && --depth === 0) return position;
  }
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

  constructor(private readonly lexicon: Lexicon) {
    const { patterns, nestedComment, punctuators, keywords, synonyms = {} } = lexicon;
    const rules: moo.Rules = {};
    for (const [type, match] of Object.entries(patterns)) rules[type] = { match, lineBreaks: true };
    if (nestedComment !== undefined) rules.nestedComment = nestedComment.open;
    rules.punctuator = [...punctuators, ...Object.keys(synonyms).filter((spelling) => /^\W/.test(spelling))];
    rules.stray = { match: ANY_CHARACTER, lineBreaks: true };
    this.#moo = moo.compile(rules);
    const own = [...punctuators, ...keywords].map((spelling): [string, string] => [spelling, spelling]);
    this.#types = new Map([...own, ...Object.entries(synonyms)]);
  }

  /** Everything but white space in a file, or in a stretch of it. */
  lexemes(file: SourceFile, start = 0, end = file.text.length): Lexeme[] {
    const lexemes: Lexeme[] = [];
    this.#match(file.text.slice(start, end), (rule, text, offset) => {
      if (rule === "blank") return true;
      const type = this.#typeOf(rule, text);
      const span = { file, start: start + offset, end: start + offset + text.length };
      lexemes.push({ type, text, span, kind: this.#kindOf(rule, type) });
      return true;
    });
    return lexemes;
  }

  /**
   * The parser's tokens of a file, or of a stretch of it. A pasted quote or dash, or an accent in a name, is reported
   * and read as what was meant. Any other error is reported, and gives an `INVALID` token.
   */
  tokens(file: SourceFile, diagnostics: Diagnostics, start = 0, end = file.text.length): Token[] {
    const tokens: Token[] = [];
    const reported = new Set<string>();
    let lastError: Token | undefined;
    for (let position = start; position < end; ) {
      const bad = this.#scan(file.text.slice(position, end), { file, start: position, end }, tokens);
      if (bad === undefined) break;
      if (tokens.length === MOST_TOKENS) {
        diagnostics.error(bad.span, syntaxMessages.sourceTooLong(MOST_TOKENS, "tokens"));
        tokens.push({ ...bad, type: INVALID });
        break;
      }
      const mending = bad.type === "stray" ? findMending(bad.span, end) : findPastedQuote(bad.span);
      if (mending === undefined) {
        const isEcho = closesBrokenString(bad, lastError);
        if (!isEcho) this.#report(bad, diagnostics);
        lastError = isEcho ? undefined : bad;
        tokens.push({ ...bad, type: INVALID });
      } else {
        if (!mending.isName || !reported.has(mending.text)) diagnostics.error(mending.culprit, mending.message);
        reported.add(mending.text);
        while ((tokens.at(-1)?.span.start ?? -1) >= mending.span.start) tokens.pop();
        const stillBad = this.#scan(mending.text, mending.span, tokens);
        if (stillBad !== undefined) tokens.push({ ...stillBad, type: INVALID });
      }
      position = (mending ?? bad).span.end;
    }
    return tokens;
  }

  /** Adds the tokens of `text`, which stands at `place`, up to the first that is bad or one too many. Gives that one. */
  #scan(text: string, place: Span, tokens: Token[]): Token | undefined {
    let bad: Token | undefined;
    this.#match(text, (rule, matched, offset) => {
      const isBad = rule === "stray" || rule.startsWith("unclosed");
      if (!isBad && DROPPED.test(rule)) return true;
      const start = place.start + offset;
      const span = { file: place.file, start, end: Math.min(start + matched.length, place.end) };
      const token = { type: this.#typeOf(rule, matched), text: matched, span };
      if (isBad || tokens.length === MOST_TOKENS) bad = token;
      else tokens.push(token);
      return bad === undefined;
    });
    return bad;
  }

  /** Gives `take` each piece of `text` with the rule that matches it, for as long as it asks for more. */
  #match(text: string, take: (rule: string, matched: string, offset: number) => boolean): void {
    const { nestedComment } = this.lexicon;
    this.#moo.reset(text);
    for (let offset = 0; offset < text.length; ) {
      let { type: rule = "stray", text: matched } = this.#moo.next() as moo.Token;
      if (rule === "nestedComment" && nestedComment !== undefined) {
        const end = endOfNestedComment(text, offset, nestedComment);
        if (end === undefined) rule = "unclosedComment";
        matched = text.slice(offset, end);
        this.#moo.reset(text.slice(offset + matched.length));
      }
      if (!take(rule, matched, offset)) return;
      offset += matched.length;
    }
  }

  #typeOf(rule: string, text: string): string {
    if (rule !== "identifier" && rule !== "punctuator") return rule;
    return this.#types.get(this.lexicon.ignoresCase ? text.toLowerCase() : text) ?? rule;
  }

  #kindOf(rule: string, type: string): LexemeKind {
    if (rule === "punctuator") return "punctuator";
    if (rule === "identifier" && type !== rule) return "keyword";
    return this.lexicon.kinds?.[rule] ?? USUAL_KINDS[rule] ?? (DROPPED.test(rule) ? "comment" : "invalid");
  }

  #report({ type, text, span }: Token, diagnostics: Diagnostics): void {
    const marks = this.lexicon.nestedComment;
    if (type === "stray") diagnostics.error(span, lexingMessages.strayCharacter(text));
    else if (type !== "unclosedComment") diagnostics.error(span, lexingMessages.unclosedString(text[0]));
    else if (marks === undefined) diagnostics.error(span, lexingMessages.unclosedComment());
    else
      diagnostics.error({ ...span, end: span.start + marks.open.length }, lexingMessages.unclosedComment(marks.close));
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
