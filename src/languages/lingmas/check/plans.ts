/**
 * The bounds and defaults that are written inside type declarations. They are evaluated each time that a value is
 * built, and see the names of the place where they stand, so each becomes a small routine of its own.
 */
import type { Span } from "../../../source/span.ts";
import type * as ast from "../syntax/ast.ts";
import type { Bounds, Expression, Routine, Value } from "../tree.ts";
import { INT, type Type } from "../types.ts";

export class Formula {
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

export interface Plan {
  /** For each pair of brackets, the formulas between them: none, a size, or two ends. */
  readonly dimensions: readonly (readonly Formula[])[];
  /** A default of `null` needs no formula. */
  readonly initial?: Formula | "null";
}

function expressionsOf(dimension: ast.Dimension): ast.Expression[] {
  if (dimension.kind === "open") return [];
  return dimension.kind === "size" ? [dimension.size] : [dimension.first, dimension.last];
}

export function planFor({ name, dimensions, initial }: ast.Declarator, type: Type): Plan {
  return {
    dimensions: dimensions.map((dimension) => expressionsOf(dimension).map((bound) => new Formula(bound, name, INT))),
    initial: initial?.kind === "null" ? "null" : initial && new Formula(initial, name, type),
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

export function plannedBounds(plan: Plan | undefined, span: Span): (Bounds | undefined)[] {
  const use = (formula: Formula): Expression => formula.use(span);
  return (plan?.dimensions ?? []).map((formulas) => boundsFrom(formulas.map(use), span));
}
