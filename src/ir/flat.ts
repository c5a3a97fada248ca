/**
 * The flat form of the IR, on which the passes work:
 *
 * - Every operand is an atom. Operations stand only as the whole value of `setLocal`, `evaluate` or `tailCall`.
 * - There is no `sequence`, `nonZero` or `checked`, and a `conditional` only picks one of two atoms.
 * - The body of a `try` is one call or one `raise`.
 *
 * Between passes it is also in single-assignment form (SSA): each local is assigned in one place, which every way to a
 * read of it passes. Where values meet, they are the results of a block or the parameters of a loop.
 */
import type { Access, Block, Body, Call, Expression, Jump, Local, Loop, Statement, ValueType } from "./nodes.ts";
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
  switch (statement.kind) {
    case "setLocal":
    case "evaluate":
      return statement.value.kind === "call" ? statement.value : undefined;
    case "tailCall":
      return statement.call;
    default:
      return undefined;
  }
}

/** The function that a call names, if it is direct. */
export function calleeOf(call: Call | undefined): string | undefined {
  return call?.callee.kind === "direct" ? call.callee.name : undefined;
}

/** The load or the store that a flat statement makes, if it makes one. */
export function accessOf(node: Statement): Access | undefined {
  return node.kind === "store" ? node : node.kind === "setLocal" && node.value.kind === "load" ? node.value : undefined;
}

export function forEachLocal(node: Expression, visit: (index: number) => void): void {
  switch (node.kind) {
    case "local":
      visit(node.index);
      break;
    case "constant":
      break;
    default:
      forEachOperand(node, (operand) => forEachLocal(operand, visit));
  }
}

/** The locals that a statement itself reads, not counting the statements inside it. */
export function forEachRead(statement: Statement, visit: (index: number) => void): void {
  if (statement.kind === "setLocal") forEachLocal(statement.value, visit);
  else forEachChild(statement, (node) => forEachLocal(node, visit));
}

/** The locals that a statement itself assigns. Results and parameters count for their block or loop. */
export function forEachWrite(statement: Statement, visit: (index: number) => void): void {
  if (statement.kind === "setLocal") visit(statement.index);
  if (statement.kind === "loop") for (const { index } of statement.parameters) visit(index);
  if (statement.kind === "loop" || statement.kind === "block") for (const { index } of statement.results) visit(index);
}

export interface LocalCounts {
  readonly reads: Uint32Array;
  readonly writes: Uint32Array;
}

export function countLocals(body: Body, localCount: number): LocalCounts {
  const [reads, writes] = [new Uint32Array(localCount), new Uint32Array(localCount)];
  const countRead = (index: number): number => reads[index]++;
  const countWrite = (index: number): number => writes[index]++;
  walkStatements(body, (statement) => {
    forEachWrite(statement, countWrite);
    forEachRead(statement, countRead);
  });
  return { reads, writes };
}

export function assignedIn(body: Body): Set<number> {
  const assigned = new Set<number>();
  const add = (index: number): unknown => assigned.add(index);
  walkStatements(body, (statement) => forEachWrite(statement, add));
  return assigned;
}

export function isJump(node: Statement | undefined): node is Jump {
  return node?.kind === "break" || node?.kind === "continue";
}

/** Equal for two jumps that go to the same place. */
export function targetOf({ kind, label }: Pick<Jump, "kind" | "label">): number {
  return 2 * label + Number(kind === "continue");
}

/** The locals that each jump assigns, by `targetOf`. */
export type JumpTargets = Map<number, readonly Local[]>;

export function addTargets(node: Block | Loop, targets: JumpTargets): void {
  targets.set(targetOf({ kind: "break", label: node.label }), node.results);
  if (node.kind === "loop") targets.set(targetOf({ kind: "continue", label: node.label }), node.parameters);
}

/** Whether `value` can stand for a local of `type`. An `i32` local cannot stand for a `ref`, which must be seen. */
export function canReplace(type: ValueType, value: Expression): boolean {
  return isAtom(value) && !(type === "ref" && value.kind === "local" && value.type !== "ref");
}

/** Whether a body is an error path, which runs at most once or is as good as never run. */
export function isCold(body: Body): boolean {
  const last = body.at(-1);
  if (last?.kind === "try") return last.body[0]?.kind === "raise";
  return last?.kind === "fail" || last?.kind === "raise" || last?.kind === "unreachable";
}
