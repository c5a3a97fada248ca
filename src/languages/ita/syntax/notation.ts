/** C and Ita as they are written, before any preprocessing. */

import type { SourceFile } from "../../../source/file.ts";
import { joinSpans, type Span, textOf } from "../../../source/span.ts";
import type { Lexeme, LexemeKind, Notation } from "../../../syntax/notation.ts";
import { LAYOUT } from "./layout/index.ts";
import { isEncodingPrefix, type PreprocessingKind, type PreprocessingToken, tokenize } from "./lexer.ts";
import {
  BASIC_TYPE_WORDS,
  C_WORDS,
  type Dialect,
  dialectOfExtension,
  GNU_WORDS,
  INCLUDE_DIRECTIVES,
  ITA_WORDS,
  SYNONYMS,
  VALUE_WORDS,
} from "./vocabulary.ts";

const KINDS: Readonly<Partial<Record<PreprocessingKind, LexemeKind>>> = {
  number: "number",
  character: "string",
  string: "string",
  punctuator: "punctuator",
};

/** What follows these is prose, in which a quote need not be closed. */
const PROSE_DIRECTIVES: readonly string[] = ["error", "warning", "pragma"];

class LexemeReader {
  readonly #lexemes: Lexeme[] = [];
  readonly #comments: Span[] = [];
  readonly #tokens: readonly PreprocessingToken[];
  /** The keywords that the file has taken for names: Ita's as macros, and gcc's as anything. */
  readonly #ownNames = new Set<string>();
  /** The word of the directive that is being read, and the parameters that it gives a macro. */
  #directive: string | undefined;
  #parameters: readonly string[] = [];

  constructor(
    private readonly file: SourceFile,
    private readonly dialect: Dialect,
  ) {
    this.#tokens = tokenize(file, this.#comments);
  }

  run(): Lexeme[] {
    for (let index = 0; index < this.#tokens.length; ) index = this.#read(index);
    for (const span of this.#comments) this.#add("comment", "comment", span);
    return this.#lexemes.sort((a, b) => a.span.start - b.span.start);
  }

  #add(kind: LexemeKind, type: string, span: Span): void {
    this.#lexemes.push({ kind, type, text: textOf(span), span });
  }

  /** The token at `index`, unless it starts another line. */
  #onLine(index: number): PreprocessingToken | undefined {
    const token = this.#tokens.at(index);
    return token?.startsLine ? undefined : token;
  }

  /** Gives the index after the tokens that made the lexeme. */
  #read(index: number): number {
    const { kind, text, span, startsLine } = this.#tokens[index];
    const next = this.#tokens.at(index + 1);
    if (startsLine) [this.#directive, this.#parameters] = [undefined, []];
    if (startsLine && text === "#") return this.#readDirective(index);
    if (kind === "word" && next && !next.followsSpace && KINDS[next.kind] && isEncodingPrefix(text, next.text)) {
      this.#add("string", next.kind, joinSpans(span, next.span));
      return index + 2;
    }
    if (kind === "word") {
      const keyword = this.#keywordAt(index);
      this.#add(keyword === undefined ? "name" : "keyword", keyword ?? "identifier", span);
    } else if (kind === "openComment") {
      this.#add("comment", "comment", span);
    } else {
      const isProse = PROSE_DIRECTIVES.includes(this.#directive ?? "");
      this.#add(KINDS[kind] ?? (isProse ? "string" : "invalid"), kind === "punctuator" ? text : kind, span);
    }
    return index + 1;
  }

  #readDirective(index: number): number {
    const [hash, word] = [this.#tokens[index], this.#onLine(index + 1)];
    if (word?.kind !== "word" || this.#holdsComment(hash.span, word.span)) {
      this.#add("directive", "directive", hash.span);
      return index + 1;
    }
    this.#add("directive", "directive", joinSpans(hash.span, word.span));
    this.#directive = word.text;
    if (word.text === "define") this.#noteMacro(index + 2);
    return INCLUDE_DIRECTIVES.has(word.text) ? this.#readHeaderName(index + 2) : index + 2;
  }

  #holdsComment(first: Span, last: Span): boolean {
    return /\/[*/]/.test(this.file.text.slice(first.end, last.start));
  }

  #readHeaderName(start: number): number {
    const opening = this.#onLine(start);
    for (let end = start + 1; opening?.text === "<" && this.#onLine(end); end++) {
      const { text, span } = this.#tokens[end];
      if (text !== ">" || this.#holdsComment(opening.span, span)) continue;
      this.#add("string", "string", joinSpans(opening.span, span));
      return end + 1;
    }
    return start;
  }

  #noteMacro(start: number): void {
    const [name, opening] = [this.#onLine(start), this.#onLine(start + 1)];
    if (name && !C_WORDS.has(name.text)) this.#ownNames.add(name.text);
    if (opening?.text !== "(" || opening.followsSpace) return;
    let end = start + 2;
    while (this.#onLine(end) && this.#tokens[end].text !== ")") end++;
    this.#parameters = this.#tokens.slice(start + 2, end).map(({ text }) => text);
  }

  /** The parser's type for the word at `index`, if it is a keyword there. */
  #keywordAt(index: number): string | undefined {
    const { text } = this.#tokens[index];
    if (this.#ownNames.has(text) || this.#parameters.includes(text)) return undefined;
    if (text === "defined" && /^(el)?if$/.test(this.#directive ?? "")) return text;
    if (C_WORDS.has(text) || (this.dialect === "ita" && ITA_WORDS.has(text))) return text;
    const followers = GNU_WORDS.get(text);
    if (followers === undefined) return SYNONYMS.get(text);
    const [before, after] = [this.#lexemes.at(-1)?.type ?? "", this.#tokens.at(index + 1)?.text ?? ""];
    if (before === "." || before === "->") return undefined;
    const isDeclared = BASIC_TYPE_WORDS.has(before) || before === "*";
    if (!isDeclared && followers.includes(SYNONYMS.get(after) ?? after)) return text;
    this.#ownNames.add(text);
    return undefined;
  }
}

export function notation(extension: string): Notation {
  const dialect = dialectOfExtension(extension);
  const keywords = [...C_WORDS, ...(dialect === "ita" ? ITA_WORDS : [])];
  return {
    lexemes: (file) => new LexemeReader(file, dialect).run(),
    keywords,
    typeWords: keywords.filter((word) => BASIC_TYPE_WORDS.has(word)),
    valueWords: keywords.filter((word) => VALUE_WORDS.has(word)),
    ignoresCase: "nothing",
    lineComment: "//",
    blockComment: { open: "/*", close: "*/", nests: false },
    quotes: ['"', "'"],
    selectors: [".", "->"],
    layout: LAYOUT,
  };
}
