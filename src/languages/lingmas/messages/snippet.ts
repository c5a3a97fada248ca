import { type Span, textOf } from "../../../source/span.ts";

const LONGEST_SNIPPET = 40;

/** The source text, if it is short and plain enough to quote in a message. */
export function snippet(span: Span): string {
  return span.end - span.start > LONGEST_SNIPPET || /\p{Cc}/u.test(textOf(span)) ? "..." : textOf(span);
}
