import type { Notation } from "../../../syntax/notation.ts";
import { LAYOUT } from "./layout.ts";
import { KEYWORDS, LEXER, TYPE_SYNONYMS, TYPE_WORDS } from "./lexer.ts";

export function notation(): Notation {
  return {
    lexemes: (file) => LEXER.lexemes(file),
    keywords: [...KEYWORDS, ...Object.keys(TYPE_SYNONYMS)],
    typeWords: [...TYPE_WORDS, ...Object.keys(TYPE_SYNONYMS)],
    valueWords: ["true", "false", "null", "this"],
    ignoresCase: "nothing",
    lineComment: "//",
    blockComment: { open: "/*", close: "*/", nests: false },
    quotes: ['"', "'"],
    selectors: ["."],
    layout: LAYOUT,
  };
}
