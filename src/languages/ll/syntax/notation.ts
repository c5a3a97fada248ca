import type { Notation } from "../../../syntax/notation.ts";
import { LAYOUT } from "./layout.ts";
import { COMMENT_MARKS, KEYWORDS, lexerFor } from "./lexer.ts";

/** LL's types and values, `integer` and `true` among them, are names that System declares. */
export function notation(extension: string): Notation {
  const lexer = lexerFor(extension);
  return {
    lexemes: (file) => lexer.lexemes(file),
    keywords: [...KEYWORDS],
    typeWords: [],
    valueWords: [],
    ignoresCase: "keywords",
    lineComment: "//",
    blockComment: { ...COMMENT_MARKS, nests: true },
    quotes: ['"', "'"],
    selectors: [".", "$"],
    layout: LAYOUT,
  };
}
