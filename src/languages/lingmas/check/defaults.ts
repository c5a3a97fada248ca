/**
 * The bounds and defaults that are written inside type declarations. They are evaluated each time that a value is
 * built, and see the names of the place where they stand, so each becomes a small routine of its own.
 */
import type { Span } from "../../../source/span.ts";
import type * as ast from "../syntax/ast.ts";
import type { Bounds, Expression, Routine, Value } from "./tree.ts";
import { INT, type Type } from "./types.ts";

export class DeferredExpression {
  readonly routine: Routine;
  /** Known once the declaration is checked, if it is a constant. */
  value?: Value;

  constructor(
    readonly source: ast.Expression,
    owner: ast.Name,
    type: Type,
  ) {
    this.routine = { name: owner.text, span: source.span, result: type, parameters: [], body: [] };
  }

  use(span: Span): Expression {
    const { routine, value } = this;
    const type = routine.result;
    return value === undefined
      ? { kind: "call", routine, arguments: [], type, span }
      : { kind: "literal", value, type, span };
  }
}

export interface Defaults {
  /** For each pair of brackets, the expressions between them: none, a size, or two ends. */
  readonly dimensions: readonly (readonly DeferredExpression[])[];
  /** A default of `null` needs no routine. */
  readonly initial?: DeferredExpression | "null";
}

export function expressionsOf(dimension: ast.Dimension): ast.Expression[] {
  if (dimension.kind === "open") return [];
  return dimension.kind === "size" ? [dimension.size] : [dimension.first, dimension.last];
}

export function defaultsFor({ name, dimensions, initial }: Omit<ast.Declarator, "span">, type: Type): Defaults {
  return {
    dimensions: dimensions.map((dimension) =>
      expressionsOf(dimension).map((bound) => new DeferredExpression(bound, name, INT)),
    ),
    initial: initial?.kind === "null" ? "null" : initial && new DeferredExpression(initial, name, type),
  };
}

/** `ends` holds nothing, a size, or the first and last indices. */
export function boundsFrom(ends: readonly Expression[], span: Span): Bounds | undefined {
  if (ends.length === 0) return undefined;
  return ends.length === 1
    ? { kind: "size", size: ends[0], span }
    : { kind: "range", first: ends[0], last: ends[1], span };
}

export function writtenBounds(
  dimension: ast.Dimension,
  check: (bound: ast.Expression) => Expression,
): Bounds | undefined {
  return boundsFrom(expressionsOf(dimension).map(check), dimension.span);
}

export function defaultBounds(defaults: Defaults | undefined, span: Span): (Bounds | undefined)[] {
  const use = (deferred: DeferredExpression): Expression => deferred.use(span);
  return (defaults?.dimensions ?? []).map((ends) => boundsFrom(ends.map(use), span));
}
