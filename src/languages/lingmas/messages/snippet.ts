import type { Help } from "../../../diagnostics/catalogue.ts";
import { type Span, textOf } from "../../../source/span.ts";
import { write } from "../../shared/advice.ts";
import { replacing } from "../../shared/edits.ts";

const LONGEST_SNIPPET = 40;

/** The source text, if it is short and plain enough to quote in a message. */
export function snippet(span: Span): string {
  return span.end - span.start > LONGEST_SNIPPET || /\p{Cc}/u.test(textOf(span)) ? "..." : textOf(span);
}

/** "Write ...", for the code at `span` with text before and after it. */
export function writeAround(span: Span, before: string, after: string): Help {
  return { ...write(before + snippet(span) + after), edits: replacing(span, before + textOf(span) + after) };
}
