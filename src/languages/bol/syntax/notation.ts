import type { Notation } from "../../../syntax/notation.ts";
import { LAYOUT } from "./layout.ts";
import { KEYWORDS, LEXER } from "./lexer.ts";

export function notation(): Notation {
  return {
    lexemes: (file) => LEXER.lexemes(file),
    keywords: KEYWORDS,
    typeWords: [],
    valueWords: ["self"],
    ignoresCase: "nothing",
    quotes: [],
    selectors: ["."],
    layout: LAYOUT,
  };
}
