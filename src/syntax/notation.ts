/** How a language is written, for the tools that work on text alone: highlighting and the formatter. */

import type { SourceFile } from "../source/file.ts";
import type { Layout } from "./layout.ts";
import type { Token } from "./token.ts";

export type LexemeKind =
  | "keyword"
  | "name"
  | "number"
  | "string"
  | "punctuator"
  | "comment"
  /** An instruction to a preprocessor, such as `#include <stdio.h>`, or the first word of one, such as `#define`. */
  | "directive"
  /** What the language has no token for. */
  | "invalid";

/** A token as the user sees it. Its `text` is exactly what its span covers. */
export interface Lexeme extends Token {
  readonly kind: LexemeKind;
}

export interface Notation {
  /** Everything in the file but white space, in order. It reads no other file, and never fails. */
  lexemes(file: SourceFile): Lexeme[];
  /** In their usual spelling. */
  readonly keywords: readonly string[];
  /** Those of `keywords` that name types, and those that are values. */
  readonly typeWords: readonly string[];
  readonly valueWords: readonly string[];
  /** What letter case makes no difference to. */
  readonly ignoresCase: "nothing" | "keywords" | "names";
  readonly lineComment?: string;
  readonly blockComment?: { readonly open: string; readonly close: string; readonly nests: boolean };
  /** The marks that open a string or a character, and close it. */
  readonly quotes: readonly string[];
  /** The types of the tokens that a member's name follows. */
  readonly selectors: readonly string[];
  readonly layout: Layout;
}
