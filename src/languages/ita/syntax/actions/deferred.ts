/**
 * An Earley parser runs actions for every prefix of a list and for parses that later die. So the grammar's actions
 * only note what to build, and `Builder` builds the one parse that is left: once, with spans, and free to report errors.
 */

import type { Diagnostics } from "../../../../diagnostics/diagnostic.ts";
import { joinSpans, type Span, spanBefore } from "../../../../source/span.ts";
import { isErrorType } from "../../../../syntax/error-tokens.ts";
import { append, type Chain, toArray } from "../../../../syntax/lists.ts";
import type { Token } from "../../../../syntax/token.ts";
import type { Dialect, HeaderInclusion, Name } from "../ast.ts";
import type { Skipped } from "../recovery.ts";

export interface BuildContext {
  readonly dialect: Dialect;
  readonly diagnostics: Diagnostics;
  readonly skipped: Skipped;
  inclusion(header: Token): HeaderInclusion;
}

/** Builds a node from the parts of a rule: nodes, tokens, arrays for lists and groups, and undefined for what is absent. */
type Build<Parts, Node> = (parts: Parts, span: Span, context: BuildContext) => Node;

const NO_PARTS: readonly unknown[] = [];

export class Deferred {
  constructor(
    readonly build: Build<never, unknown>,
    public parts: readonly unknown[],
  ) {}
}

export function action<Parts, Node>(build: Build<Parts, Node>): (parts: readonly unknown[]) => Deferred {
  // The copy has no spare capacity, which halves the memory of a long item.
  return (parts) => new Deferred(build, parts.slice());
}

/** The actions of a left-recursive list, which leave out its separators. */
export function first([item]: readonly unknown[]): Chain<unknown> {
  return append(null, item);
}

export function more(parts: readonly unknown[]): Chain<unknown> {
  return append(parts[0] as Chain<unknown>, parts.at(-1));
}

export function nameOf({ text, span }: Token): Name {
  return { text, span };
}

const BLANK = /(?:\s+|\/\/.*|\/\*[\s\S]*?\*\/)*/y;

/** Whatever is unfinished reaches the next token, for that is where its author is typing. */
function withBlankAfter(span: Span): Span {
  const blank = new RegExp(BLANK);
  blank.lastIndex = span.end;
  return { ...span, end: span.end + (blank.exec(span.file.text)?.[0].length ?? 0) };
}

export class Builder {
  /** The spans of the tokens passed so far, in order. */
  readonly #spans: Span[] = [];

  constructor(
    private readonly context: BuildContext,
    private readonly start: Span,
  ) {}

  build(part: unknown): unknown {
    if (part === null) return undefined;
    if (part instanceof Deferred) return this.#buildNode(part);
    if (Array.isArray(part)) return part.map((inner) => this.build(inner));
    const { span } = part as Partial<Token>;
    if (span === undefined) return this.build(toArray(part as Chain<unknown>));
    const { type, isSupplied } = part as Token;
    this.#spans.push(isErrorType(type) || (isSupplied && type === "}") ? withBlankAfter(span) : span);
    return part;
  }

  #buildNode(node: Deferred): unknown {
    const firstIndex = this.#spans.length;
    const built: unknown[] = [];
    for (const part of node.parts) built.push(this.build(part));
    const last = this.#spans.at(-1) ?? this.start;
    const isEmpty = firstIndex === this.#spans.length;
    const span = isEmpty ? spanBefore(last) : joinSpans(this.#spans[firstIndex], last);
    // A huge item would otherwise be in memory twice. Only what is empty can stand in two places.
    if (!isEmpty) node.parts = NO_PARTS;
    return node.build(built as never, span, this.context);
  }
}
