/** Turns a file into tokens, with those of the files that it includes. */

import type { Wording } from "../../../diagnostics/catalogue.ts";
import type { FileIdentity, SourceFile } from "../../../source/file.ts";
import { joinSpans, spanAfter } from "../../../source/span.ts";
import { INVALID } from "../../../syntax/error-tokens.ts";
import {
  BLANKS,
  BLOCK_COMMENT,
  type Escapes,
  Lexer,
  LINE_COMMENT,
  quoted,
  UNCLOSED_BLOCK_COMMENT,
  unclosed,
} from "../../../syntax/lexing.ts";
import { lexingMessages } from "../../../syntax/lexing-messages.ts";
import type { Token } from "../../../syntax/token.ts";
import type { Request } from "../../language.ts";
import { replacing, withEdits } from "../../shared/edits.ts";
import { commonMessages } from "../../shared/messages.ts";
import { findFile, moduleMessages } from "../../shared/modules.ts";
import { mistakes } from "../messages/mistakes.ts";
import { syntaxMessages } from "../messages/syntax.ts";

export interface StringToken extends Token {
  readonly value: string;
}

const LONGEST_NAME = 31;

const AFTER_DECLARED_NAME: readonly string[] = ["=", ";", ",", "[", ")"];
const AFTER_KEYWORD: readonly string[] = ["identifier", "(", "{", ":"];

export const PRIMITIVES: readonly string[] = ["int", "float", "bool", "string"];

export const KEYWORDS: readonly string[] = [
  ...PRIMITIVES,
  ...["void", "procedure", "const", "enum", "struct", "typedef"],
  ...["if", "else", "switch", "case", "default", "for", "while", "do", "break", "return", "try", "catch", "throw"],
  ...["true", "false", "null", "import", "package"],
];

const RESERVED: ReadonlySet<string> = new Set(KEYWORDS);

export const TYPE_SYNONYMS: Readonly<Record<string, string>> = { num: "int" };

/** Other languages' operators are tokens too, so that the parser can say how Lingmas spells them. */
const FOREIGN_OPERATORS = ["===", "!==", "**", ":=", "=>", "=<", "<>", "->", "<<", ">>", "^=", "|", "?", "~"];

export const LEXER = new Lexer({
  patterns: {
    blank: BLANKS,
    lineComment: LINE_COMMENT,
    blockComment: BLOCK_COMMENT,
    unclosedComment: UNCLOSED_BLOCK_COMMENT,
    directive: /#[ \t]*[Ii][Nn][Cc][Ll][Uu][Dd][Ee][ \t]*(?:"[^"\n]*"|<[^>\n]*>)/,
    hashLine: /#[^\n]*/,
    floatLiteral: /\d+(?:\.\d+(?:[eE][+-]?\d+)?|[eE][+-]?\d+)/,
    integerLiteral: /\d+/,
    stringLiteral: new RegExp(`${quoted('"').source}|${quoted("'").source}`),
    unclosedString: new RegExp(`${unclosed('"').source}|${unclosed("'").source}`),
    identifier: /[A-Za-z_]\w*/,
  },
  punctuators: [
    ..."( ) [ ] { } , ; : . .. ... = += -= *= /= %= + - * / % ^ ++ -- < <= > >= == != ! && || &".split(" "),
    ...FOREIGN_OPERATORS,
  ],
  kinds: { directive: "directive", floatLiteral: "number", integerLiteral: "number", stringLiteral: "string" },
  keywords: KEYWORDS,
  ignoresCase: true,
  synonyms: TYPE_SYNONYMS,
});

const ESCAPES: Escapes = {
  n: "\n",
  t: "\t",
  r: "\r",
  a: "\x07",
  b: "\b",
  f: "\f",
  v: "\v",
  "\\": "\\",
  '"': '"',
  "'": "'",
  "?": "?",
};

const ESCAPE = /\\(?:([0-7]{1,3})|(x[\dA-Fa-f]+|u[\dA-Fa-f]{4}|U[\dA-Fa-f]{8})|(.))/gsu;

function character(code: number): string | undefined {
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  return isSurrogate || code > 0x10ffff ? undefined : String.fromCodePoint(code);
}

function escapedCharacter(octal?: string, hexadecimal?: string, letter = ""): string | undefined {
  if (octal !== undefined) return character(Number.parseInt(octal, 8));
  if (hexadecimal !== undefined) return character(Number.parseInt(hexadecimal.slice(1), 16));
  return ESCAPES[letter];
}

function stringToken(token: Token, { diagnostics }: Request): StringToken {
  const value = token.text.slice(1, -1).replace(ESCAPE, (written, octal, hexadecimal, letter, offset) => {
    const meant = escapedCharacter(octal, hexadecimal, letter);
    if (meant !== undefined) return meant;
    const start = token.span.start + 1 + offset;
    const known = Object.keys(ESCAPES).map((other) => `\\${other}`);
    diagnostics.error(
      { ...token.span, start, end: start + written.length },
      lexingMessages.unknownEscape(written, known),
    );
    return "";
  });
  return { ...token, value };
}

/** Makes one token of the path in `import <lib/int-list.lgm>`, which has no blanks. */
function joinImportedPaths(tokens: readonly Token[]): Token[] {
  const joined: Token[] = [];
  for (const token of tokens) {
    const last = joined.at(-1);
    const isPart = /^[\w./-]+$/.test(token.text);
    if (isPart && last?.type === "path" && last.span.end === token.span.start) {
      joined[joined.length - 1] = { ...last, text: last.text + token.text, span: joinSpans(last.span, token.span) };
    } else {
      const startsPath = isPart && last?.type === "<" && joined.at(-2)?.type === "import";
      joined.push(startsPath ? { ...token, type: "path" } : token);
    }
  }
  return joined;
}

/** What becomes of an `#include`. */
export type Includes = "insert" | "skip";

class Tokenizer {
  readonly tokens: Token[] = [];
  /** Whether a file that it includes is missing. */
  lacksFile = false;
  readonly #included = new Set<FileIdentity>();
  /** Keywords that were declared as names. They pass for names from then on, so that the mistake is told once. */
  readonly #takenKeywords = new Set<string>();
  readonly #badNames = new Set<string>();

  constructor(
    private readonly request: Request,
    private readonly includes: Includes,
  ) {}

  add(file: SourceFile): void {
    if (this.#included.has(file.identity)) return;
    this.#included.add(file.identity);
    const tokens = joinImportedPaths(LEXER.tokens(file, this.request.diagnostics));
    for (const [index, token] of tokens.entries()) {
      if (token.type === "directive") this.#include(token);
      else if (token.type === "hashLine") this.#refuse(token);
      else if (token.type === "path") this.tokens.push({ ...token, type: "identifier" });
      else if (token.type === "identifier") this.tokens.push(this.#name(token));
      else if (RESERVED.has(token.type)) this.tokens.push(this.#keyword(token, tokens.at(index + 1)?.type));
      else this.tokens.push(token.type === "stringLiteral" ? stringToken(token, this.request) : token);
    }
  }

  #keyword(token: Token, next = ""): Token {
    const word = token.text.toLowerCase();
    const isDeclared = PRIMITIVES.includes(this.tokens.at(-1)?.type ?? "") && AFTER_DECLARED_NAME.includes(next);
    if (isDeclared && !this.#takenKeywords.has(word)) {
      this.#takenKeywords.add(word);
      this.request.diagnostics.error(token.span, commonMessages.reservedWord(token.text));
    }
    const isName = this.#takenKeywords.has(word) && !RESERVED.has(next) && !AFTER_KEYWORD.includes(next);
    return isName ? { ...token, type: "identifier" } : token;
  }

  #name(token: Token): Token {
    const { text, span } = token;
    const isTooLong = text.length > LONGEST_NAME;
    if ((isTooLong || text.startsWith("_")) && !this.#badNames.has(text)) {
      this.#badNames.add(text);
      const message = isTooLong
        ? syntaxMessages.nameTooLong(text.length, LONGEST_NAME)
        : syntaxMessages.nameStart(text);
      this.request.diagnostics.error(span, message);
    }
    return token;
  }

  #include(token: Token): void {
    const { text, span } = token;
    if (this.includes === "skip") return;
    const path = text.slice(text.search(/["<]/) + 1, -1);
    const file = findFile(this.request, span.file, path);
    if (file !== undefined) {
      this.request.symbols?.import(span, { file, start: 0, end: 0 });
      this.add(file);
    } else if (text.endsWith(">")) {
      this.#refuse(token);
    } else {
      this.request.diagnostics.error(span, moduleMessages.moduleNotFound(path, path));
      this.lacksFile = true;
    }
  }

  #refuse(token: Token): void {
    const { text, span } = token;
    const directive = /^#\s*(include|define)\b/i.exec(text)?.[1].toLowerCase();
    let mistake: Wording = withEdits(mistakes.hashComment, replacing({ ...span, end: span.start + 1 }, "//"));
    if (directive === "include") mistake = withEdits(mistakes.systemHeader, replacing("span", ""));
    if (directive === "define") {
      mistake = mistakes.define;
      // The parser skips it as a statement, and so the name that it defines is not missed.
      this.tokens.push({ ...token, type: INVALID }, { ...token, type: ";", text: "", span: spanAfter(span) });
    }
    this.request.diagnostics.error(span, syntaxMessages.foreignSyntax(mistake));
  }
}

/** Each file is included at most once. */
export function tokenize(
  file: SourceFile,
  request: Request,
  includes: Includes,
): Pick<Tokenizer, "tokens" | "lacksFile"> {
  const tokenizer = new Tokenizer(request, includes);
  tokenizer.add(file);
  return tokenizer;
}
