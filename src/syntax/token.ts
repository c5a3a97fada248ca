import type { Span } from "../source/span.ts";

/**
 * Grammars match on `type` alone: `%identifier` and `"while"` both name a type.
 * So a keyword's or a punctuator's type is its usual spelling, and no other type may be spelled like one.
 */
export interface Token {
  readonly type: string;
  /** As it was written. */
  readonly text: string;
  readonly span: Span;
  /** The text lacks it, and the parser goes on as if it were there. */
  readonly isSupplied?: boolean;
}
