/** What the nodes of the languages' syntax trees are made of. */
import { joinSpans, type Span } from "../../source/span.ts";
import type { Token } from "../../syntax/token.ts";

export interface Name {
  readonly text: string;
  readonly span: Span;
}

export type Node<Kind extends string, Fields = unknown> = Readonly<{ kind: Kind; span: Span } & Fields>;

/** From `first` to a closer. What the text leaves open reaches over the blank space after it, where typing goes on. */
export function extentOf(first: Span, { span, isSupplied }: Pick<Token, "span" | "isSupplied">): Span {
  const blanks = isSupplied ? span.file.text.slice(span.end).search(/\S|$/) : 0;
  return joinSpans(first, { ...span, end: span.end + blanks });
}
