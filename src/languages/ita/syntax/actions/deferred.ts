/**
 * An Earley parser runs actions for every prefix of a list and for parses that later die. So the grammar's actions
 * only note what to build, and `Builder` builds the one parse that is left: once, with spans, and free to report errors.
 */
import type { Diagnostics } from "../../../../diagnostics/diagnostic.ts";
import { joinSpans, type Span } from "../../../../source/span.ts";
import { append, type Chain, toArray } from "../../../../syntax/lists.ts";
import type { Token } from "../../../../syntax/token.ts";
import type { Dialect, HeaderInclusion, Name } from "../ast.ts";

export interface BuildContext {
  readonly dialect: Dialect;
  readonly diagnostics: Diagnostics;
  inclusion(header: Token): HeaderInclusion;
}

/** Builds a node from the parts of a rule: nodes, tokens, arrays for lists and groups, and undefined for what is absent. */
type Build<Parts, Node> = (parts: Parts, span: Span, context: BuildContext) => Node;

export class Deferred {
  constructor(
    readonly build: Build<never, unknown>,
    readonly parts: readonly unknown[],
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

export class Builder {
  /** The tokens passed so far, in order. */
  readonly #tokens: Token[] = [];

  constructor(
    private readonly context: BuildContext,
    private readonly start: Span,
  ) {}

  build(part: unknown): unknown {
    if (part === null) return undefined;
    if (part instanceof Deferred) return this.#buildNode(part);
    if (Array.isArray(part)) return part.map((inner) => this.build(inner));
    if ("earlier" in (part as object)) return this.build(toArray(part as Chain<unknown>));
    this.#tokens.push(part as Token);
    return part;
  }

  #buildNode({ build, parts }: Deferred): unknown {
    const firstIndex = this.#tokens.length;
    const built: unknown[] = [];
    for (const part of parts) built.push(this.build(part));
    const last = this.#tokens.at(-1)?.span ?? this.start;
    const isEmpty = firstIndex === this.#tokens.length;
    const span = isEmpty ? { ...last, end: last.start } : joinSpans(this.#tokens[firstIndex].span, last);
    return build(built as never, span, this.context);
  }
}
