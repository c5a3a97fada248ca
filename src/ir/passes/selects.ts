/** Replaces a branch that only chooses between cheap values by `conditional`, which cannot be mispredicted. */
import { canSpeculate } from "../analysis/values.ts";
import { conditional } from "../build/expressions.ts";
import { FunctionBuilder } from "../build/function.ts";
import { setLocal } from "../build/statements.ts";
import { countLocals, isAtom } from "../flat.ts";
import { isFloat } from "../fold.ts";
import type { FunctionDefinition } from "../module.ts";
import type { Body, Expression, Statement } from "../nodes.ts";
import { rewriteStatements } from "../rewrite.ts";

/** The most operations, the choices among them, that are run to save one branch. */
const MOST_OPERATIONS = 6;

function isCheap(node: Expression): boolean {
  return (
    canSpeculate(node) &&
    node.kind !== "overflows" &&
    !isFloat(node.type) &&
    !(node.kind === "binary" && /^(divide|remainder)/.test(node.operator))
  );
}

export function useSelects(definition: FunctionDefinition): FunctionDefinition {
  const builder = FunctionBuilder.reopen(definition);
  const { writes } = countLocals(definition.body, definition.locals.length);
  let hasChanged = false;

  /** An arm's own operations, and what it gives each carrier. */
  function split(arm: Body): { operations: Statement[]; results: Map<number, Expression> } | undefined {
    const [operations, results]: [Statement[], Map<number, Expression>] = [[], new Map()];
    for (const node of arm) {
      if (node.kind !== "setLocal" || !isCheap(node.value)) return undefined;
      if (writes[node.index] > 1 && isAtom(node.value)) results.set(node.index, node.value);
      else operations.push(node);
    }
    return { operations, results };
  }

  const body = rewriteStatements(definition.body, (node) => {
    if (node.kind !== "if") return node;
    const [whenTrue, whenFalse] = [split(node.whenTrue), split(node.whenFalse)];
    if (whenTrue === undefined || whenFalse === undefined || whenTrue.results.size !== whenFalse.results.size)
      return node;
    const choices = [...whenTrue.results].flatMap(([index, value]) => {
      const other = whenFalse.results.get(index);
      return other === undefined ? [] : setLocal(builder.localAt(index), conditional(node.condition, value, other));
    });
    const operations = [...whenTrue.operations, ...whenFalse.operations, ...choices];
    const cost = operations.filter((operation) => operation.kind === "setLocal" && !isAtom(operation.value)).length;
    if (choices.length < whenTrue.results.size || cost > MOST_OPERATIONS) return node;
    hasChanged = true;
    return operations;
  });
  return hasChanged ? builder.finish(body) : definition;
}
