/**
 * A borrower is a local that only looks at part of another variable, as `row` does after `int row[] = m[i];`, or a
 * cursor that walks down a tree. While its source stays unchanged it needs no share, and so causes no copy later.
 */
import { type Body, type Expression, type Routine, type Statement, type Variable, variableOf } from "../check/tree.ts";
import type { Accesses } from "./accesses.ts";
import { arraysIn, isList, type Representations } from "./representations.ts";
import { bodiesOf } from "./walk.ts";

export interface BorrowCandidate {
  readonly declaration: Statement;
  /** The statements among which it is declared. */
  readonly scope: Body;
  readonly sources: Set<Variable>;
}

/** The locals that hold arrays, and are only ever given the values of places. */
export function findBorrowCandidates(
  routine: Routine,
  representations: Representations,
  isPlain: (variable: Variable) => boolean,
): Map<Variable, BorrowCandidate> {
  const candidates = new Map<Variable, BorrowCandidate>();
  const define = (variable: Variable, value: Expression): void => {
    const source = variableOf(value);
    if (source === undefined || (source !== variable && candidates.has(source))) candidates.delete(variable);
    else if (source !== variable) candidates.get(variable)?.sources.add(source);
  };
  const search = (scope: Body): void => {
    for (const statement of scope) {
      if (statement.kind === "declare") {
        const { variable, value } = statement;
        if (!isPlain(variable) || arraysIn(representations.of(variable.type)).length === 0) continue;
        candidates.set(variable, { declaration: statement, scope, sources: new Set() });
        define(variable, value);
      } else if (statement.kind === "assign") {
        const { target, value } = statement;
        const variable = variableOf(target);
        // Assigning to an array gives the value the array's bounds, which only its owner may do.
        if (target.kind === "variable" && !isList(representations.of(target.type))) define(target.variable, value);
        else if (variable !== undefined) candidates.delete(variable);
      }
      bodiesOf(statement).forEach(search);
    }
  };
  search(routine.body);
  return candidates;
}

/** The candidates that are changed or handed on, or whose sources are while they live. */
export function findFalseBorrows(
  candidates: ReadonlyMap<Variable, BorrowCandidate>,
  { list, ranges }: Accesses,
  hasAlias: (variable: Variable) => boolean,
): Set<Variable> {
  const declaredAt = new Map(
    [...candidates].map(([variable, { declaration }]) => [ranges.get(declaration)?.start, variable]),
  );
  const nextChange = new Map<Variable, number>();
  const refuted = new Set<Variable>();
  for (let position = list.length - 1; position >= 0; position--) {
    const { variable, written, invalidated, defines } = list[position];
    if ((written | invalidated) !== 0) {
      nextChange.set(variable, position);
      if (defines === undefined && candidates.has(variable)) refuted.add(variable);
    }
    const borrower = declaredAt.get(position);
    const candidate = borrower && candidates.get(borrower);
    if (borrower === undefined || candidate === undefined) continue;
    const end = ranges.get(candidate.scope)?.end ?? list.length;
    if ([...candidate.sources].some((source) => hasAlias(source) || (nextChange.get(source) ?? end) < end)) {
      refuted.add(borrower);
    }
  }
  return refuted;
}
