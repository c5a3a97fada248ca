/** What the translation needs to know about a function's variables, to spare it steps. */
import type { FunctionDefinition } from "../../ir/module.ts";
import type { Body, Expression, Statement } from "../../ir/nodes.ts";
import { forEachChild, forEachOperand } from "../../ir/walk.ts";

/** The locals that may be read before they are set. The others need not be cleared on entry. */
export function localsReadUnset({ body, parameterCount }: FunctionDefinition): number[] {
  const found = new Set<number>();
  const surelySet = new Set<number>();
  const history: number[] = [];

  /** Code that may be skipped, or left early, proves nothing about what follows it. */
  const optional = (visit: () => void): void => {
    const length = history.length;
    visit();
    for (const index of history.splice(length)) surelySet.delete(index);
  };
  const onStatement = (node: Statement): void => {
    forEachChild(node, onExpression, onOptionalBody);
    if (node.kind !== "setLocal" || surelySet.has(node.index)) return;
    surelySet.add(node.index);
    history.push(node.index);
  };
  const onBody = (statements: Body): void => statements.forEach(onStatement);
  const onOptionalBody = (statements: Body): void => optional(() => onBody(statements));
  const onExpression = (node: Expression): void => {
    if (node.kind === "local" && node.index >= parameterCount && !surelySet.has(node.index)) found.add(node.index);
    if (node.kind === "conditional") {
      onExpression(node.condition);
      for (const arm of [node.whenTrue, node.whenFalse]) optional(() => onExpression(arm));
    } else forEachOperand(node, onExpression, node.kind === "sequence" ? onBody : onOptionalBody);
  };

  onBody(body);
  return [...found];
}

/** Whether evaluating it can neither fail nor change anything. */
export function isQuiet(node: Expression): boolean {
  if (node.kind === "unary" || node.kind === "convert") return isQuiet(node.operand);
  if (node.kind === "binary") return isQuiet(node.left) && isQuiet(node.right);
  return node.kind === "constant" || node.kind === "local" || node.kind === "global" || node.kind === "address";
}

/** The variables that evaluating something may change, erring on the side of more. */
export interface Changes {
  /** No local below this index. Front ends make their temporaries last, so a bound is nearly as good as a set. */
  readonly lowestLocal: number;
  readonly globals: boolean;
}

export const NO_CHANGES: Changes = { lowestLocal: Infinity, globals: false };

export function joinChanges(a: Changes, b: Changes): Changes {
  if (a === NO_CHANGES || b === NO_CHANGES) return a === NO_CHANGES ? b : a;
  return { lowestLocal: Math.min(a.lowestLocal, b.lowestLocal), globals: a.globals || b.globals };
}

export class ChangeAnalysis {
  readonly #known = new Map<Expression, Changes>();

  of(node: Expression): Changes {
    if (node.kind === "local" || node.kind === "constant") return NO_CHANGES;
    const known = this.#known.get(node);
    if (known !== undefined) return known;
    let changes = node.kind === "call" ? { ...NO_CHANGES, globals: true } : NO_CHANGES;
    forEachOperand(node, (operand) => {
      changes = joinChanges(changes, this.of(operand));
    });
    // The other bodies in an expression are those of failures, after which no operand is read.
    if (node.kind === "sequence") changes = joinChanges(changes, this.#ofBody(node.body));
    this.#known.set(node, changes);
    return changes;
  }

  #ofBody(body: Body): Changes {
    let changes = NO_CHANGES;
    const add = (more: Changes): void => {
      changes = joinChanges(changes, more);
    };
    for (const node of body) {
      if (node.kind === "setLocal") add({ ...NO_CHANGES, lowestLocal: node.index });
      if (node.kind === "setGlobal") add({ ...NO_CHANGES, globals: true });
      forEachChild(
        node,
        (operand) => add(this.of(operand)),
        (inner) => add(this.#ofBody(inner)),
      );
    }
    return changes;
  }
}
