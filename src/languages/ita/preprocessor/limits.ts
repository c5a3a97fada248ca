import type { Message } from "../../../diagnostics/catalogue.ts";
import type { Span } from "../../../source/span.ts";

export const MOST_NESTED_INCLUDES = 200;
/** Macro calls inside the arguments of macro calls. */
export const MOST_NESTED_MACRO_CALLS = 500;
/** Tokens that macros and repeated inclusions may make for one unit, on top of those written in its files. */
export const MOST_GENERATED_TOKENS = 2_000_000;

/** Thrown to abandon a unit that has passed a limit. */
export class LimitPassed extends Error {
  constructor(
    readonly span: Span,
    readonly diagnostic: Message,
  ) {
    super(diagnostic.en);
  }
}
