/**
 * The flat form of the IR, on which the passes work:
 *
 * - Every operand is an atom. Operations stand only as the whole value of `setLocal`, `evaluate` or `tailCall`.
 * - There is no `sequence`, `nonZero` or `checked`, and a `conditional` only picks one of two atoms.
 * - The body of a `try` is one call or one `raise`.
 */
import type { Access, Body, Call, Expression, Statement } from "./nodes.ts";
import { forEachChild, forEachOperand, walkStatements } from "./walk.ts";

export function isAtom({ kind }: Expression): boolean {
  return (
    kind === "local" ||
    kind === "constant" ||
    kind === "address" ||
    kind === "slotAddress" ||
    kind === "functionAddress"
  );
}

/** The call that a flat statement makes, if it makes one. */
export function callOf(statement: Statement): Call | undefined {
  if (statement.kind === "tailCall") return statement.call;
  if (statement.kind !== "setLocal" && statement.kind !== "evaluate") return undefined;
  return statement.value.kind === "call" ? statement.value : undefined;
}

/** The load or the store that a flat statement makes, if it makes one. */
export function accessOf(node: Statement): Access | undefined {
  return node.kind === "store" ? node : node.kind === "setLocal" && node.value.kind === "load" ? node.value : undefined;
}

/** The locals that a statement itself reads, not counting the statements inside it. */
export function forEachRead(statement: Statement, visit: (index: number) => void): void {
  const onExpression = (node: Expression): void => {
    if (node.kind === "local") visit(node.index);
    else forEachOperand(node, onExpression);
  };
  forEachChild(statement, onExpression);
}

export interface LocalCounts {
  readonly reads: Uint32Array;
  readonly writes: Uint32Array;
}

export function countLocals(body: Body, localCount: number): LocalCounts {
  const [reads, writes] = [new Uint32Array(localCount), new Uint32Array(localCount)];
  const count = (index: number): number => reads[index]++;
  walkStatements(body, (statement) => {
    if (statement.kind === "setLocal") writes[statement.index]++;
    forEachRead(statement, count);
  });
  return { reads, writes };
}

export function assignedIn(body: Body): Set<number> {
  const assigned = new Set<number>();
  walkStatements(body, (statement) => statement.kind === "setLocal" && assigned.add(statement.index));
  return assigned;
}

/** Whether a body is an error path, which runs at most once or is as good as never run. */
export function isCold(body: Body): boolean {
  const last = body.at(-1);
  if (last?.kind === "try") return last.body[0]?.kind === "raise";
  return last?.kind === "fail" || last?.kind === "raise" || last?.kind === "unreachable";
}
