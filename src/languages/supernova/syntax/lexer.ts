/** Supernova's tokens, in the spellings of its grammar, of its examples and of its typesetting. */
import type { Diagnostics } from "../../../diagnostics/diagnostic.ts";
import type { SourceFile } from "../../../source/file.ts";
import { joinSpans } from "../../../source/span.ts";
import * as lexing from "../../../syntax/lexing.ts";
import type { Token } from "../../../syntax/token.ts";

export const TYPE_WORDS = ["int", "boolean", "string", "char", "void", "classe"];
export const TYPE_SYNONYMS = { integer: "int", inteiro: "int", booleano: "boolean" };
export const STATEMENT_WORDS = ["if", "else", "while", "skip", "return", "print"];
export const VALUE_WORDS = ["true", "false", "null", "this", "new"];
export const KEYWORDS = [
  ...TYPE_WORDS,
  ...STATEMENT_WORDS,
  ...VALUE_WORDS,
  ...["class", "extends", "instanceof", "not", "and", "or"],
];

/** Other languages' operators are tokens too, so that the parser can say what Supernova has in their place. */
const FOREIGN_PUNCTUATORS = ["&&", "||", "!", "<>", "+=", "*=", "/=", "%=", "-=", "[", "]", ":"];

/** Between straight quotes, between curly ones either way round, or failing those, between one of each. */
function quotation(straight: string, curly: string): RegExp {
  const forms = [straight, curly, straight + curly].map((marks) => {
    const plain = `[^${marks}\\\\\\n]*`;
    return `[${marks}]${plain}(?:\\\\.${plain})*[${marks}]`;
  });
  return new RegExp(forms.join("|"));
}

export const LEXER = new lexing.Lexer({
  patterns: {
    blank: lexing.BLANKS,
    lineComment: lexing.LINE_COMMENT,
    blockComment: lexing.BLOCK_COMMENT,
    unclosedComment: lexing.UNCLOSED_BLOCK_COMMENT,
    identifier: /[A-Za-z]\w*/,
    underscored: /_\w*/,
    fraction: /\d+\.\d+/,
    integer: /\d+/,
    quotation: quotation('"', "“”"),
    character: quotation("'", "‘’"),
    unclosedString: /["“”'‘’][^\n]*/,
  },
  kinds: { integer: "number", quotation: "string", character: "string" },
  punctuators: [..."{ } ( ) ; , . = == != < > <= >= + - ++ * / % ~ ->".split(" "), ...FOREIGN_PUNCTUATORS],
  keywords: KEYWORDS,
  synonyms: { ...TYPE_SYNONYMS, "=<": "<=", "=>": ">=", "–": "-", "—": "-", "−": "-", "–>": "->" },
});

/** `(Name)`, as one prefix operator. */
export interface CastToken extends Token {
  readonly name: Token;
}

export function isCast(token: Token): token is CastToken {
  return token.type === "cast";
}

const OPERAND_STARTS = new Set([...VALUE_WORDS, "identifier", "integer", "quotation", "character", "(", "-", "~"]);

/** Whether the tokens from `index` on are a name in parentheses, then an operand. */
export function looksLikeCast(tokens: readonly Token[], index: number): boolean {
  const [open, name, close, next] = tokens.slice(index, index + 4).map(({ type }) => type);
  return open === "(" && name === "identifier" && close === ")" && OPERAND_STARTS.has(next);
}

export function classNames(tokens: readonly Token[]): Set<string> {
  return new Set(tokens.filter((_, index) => tokens[index - 1]?.type === "class").map(({ text }) => text));
}

/** `(a) - b` subtracts unless `a` is a class, so casts are found before parsing. */
function joinCasts(tokens: readonly Token[]): Token[] {
  const classes = classNames(tokens);
  const joined: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    if (tokens[index].type === "(" && looksLikeCast(tokens, index) && classes.has(tokens[index + 1].text)) {
      const span = joinSpans(tokens[index].span, tokens[index + 2].span);
      const cast: CastToken = { type: "cast", text: tokens[index + 1].text, span, name: tokens[index + 1] };
      joined.push(cast);
      index += 2;
    } else {
      joined.push(tokens[index]);
    }
  }
  return joined;
}

export function tokenize(file: SourceFile, diagnostics: Diagnostics): Token[] {
  return joinCasts(LEXER.tokens(file, diagnostics));
}
