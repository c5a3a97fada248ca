import type { Notation } from "../../../syntax/notation.ts";
import { LAYOUT } from "./layout.ts";
import { KEYWORDS, LEXER, PRIMITIVES, TYPE_SYNONYMS } from "./lexer.ts";

export function notation(): Notation {
  return {
    lexemes: (file) => LEXER.lexemes(file),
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
