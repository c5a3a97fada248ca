/** What the nodes of the languages' syntax trees are made of. */
import type { Span } from "../../source/span.ts";

export interface Name {
  readonly text: string;
  readonly span: Span;
}

export type Node<Kind extends string, Fields = unknown> = Readonly<{ kind: Kind; span: Span } & Fields>;
