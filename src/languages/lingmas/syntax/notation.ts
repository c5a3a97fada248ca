import type { Lexeme, Notation } from "../../../syntax/notation.ts";
import { LAYOUT } from "./layout.ts";
import { KEYWORDS, LEXER, PRIMITIVES, TYPE_SYNONYMS } from "./lexer.ts";

/** `body` is not reserved, and is a keyword only in `package body name`. */
function withContextualKeyword(lexemes: readonly Lexeme[]): Lexeme[] {
  return lexemes.map((lexeme, index) => {
    const isBetween = lexemes[index - 1]?.type === "package" && lexemes[index + 1]?.kind === "name";
    return isBetween && lexeme.text.toLowerCase() === "body" ? { ...lexeme, kind: "keyword" } : lexeme;
  });
}

export function notation(): Notation {
  return {
    lexemes: (file) => withContextualKeyword(LEXER.lexemes(file)),
    keywords: [...KEYWORDS, ...Object.keys(TYPE_SYNONYMS)],
    typeWords: [...PRIMITIVES, ...Object.keys(TYPE_SYNONYMS), "void"],
    valueWords: ["true", "false", "null"],
    ignoresCase: "names",
    lineComment: "//",
    blockComment: { open: "/*", close: "*/", nests: false },
    quotes: ['"', "'"],
    selectors: ["."],
    layout: LAYOUT,
  };
}
