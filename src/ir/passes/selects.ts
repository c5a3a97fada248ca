/** Replaces a branch that only chooses between cheap values by `conditional`, which cannot be mispredicted. */
import { canSpeculate, definitionsOf, lookThrough } from "../analysis/values.ts";
import { conditional } from "../build/expressions.ts";
import { FunctionBuilder } from "../build/function.ts";
import { setLocal } from "../build/statements.ts";
import { isAtom } from "../flat.ts";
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

type Block = Extract<Statement, { kind: "block" }>;

function isBreakTo({ label }: Block, [first]: Body): boolean {
  return first?.kind === "break" && first.label === label;
}

export function useSelects(definition: FunctionDefinition): FunctionDefinition {
  const builder = FunctionBuilder.reopen(definition);
  const definitions = definitionsOf(definition);
  let hasChanged = false;

  /** An arm's own operations, and what it gives each carrier. */
  function split(arm: Body): { operations: Statement[]; results: Map<number, Expression> } | undefined {
    const [operations, results]: [Statement[], Map<number, Expression>] = [[], new Map()];
    for (const node of arm) {
      if (node.kind !== "setLocal" || !isCheap(node.value)) return undefined;
      if (definitions[node.index] === undefined && isAtom(node.value)) results.set(node.index, node.value);
      else operations.push(node);
    }
    return { operations, results };
  }

  function choose(condition: Expression, first: Body, second: Body): Body | undefined {
    const [whenTrue, whenFalse] = [split(first), split(second)];
    if (whenTrue === undefined || whenFalse === undefined || whenTrue.results.size !== whenFalse.results.size)
      return undefined;
    const choices = [...whenTrue.results].flatMap(([index, value]) => {
      const other = whenFalse.results.get(index);
      return other === undefined ? [] : setLocal(builder.localAt(index), conditional(condition, value, other));
    });
    const operations = [...whenTrue.operations, ...whenFalse.operations, ...choices];
    const cost = operations.filter((operation) => operation.kind === "setLocal" && !isAtom(operation.value)).length;
    if (choices.length < whenTrue.results.size || cost > MOST_OPERATIONS) return undefined;
    hasChanged = true;
    return operations;
  }

  /**
   * The last test of `a && b` has no `else` of its own, but jumps to the one that it shares with `a`:
   *
   *     block outer { block inner { ...; if b {} else { break inner }; passed; break outer }; failed }
   */
  function chooseAfterLastTest(outer: Block): Statement | undefined {
    const [inner, ...failed] = outer.body;
    if (inner?.kind !== "block" || !isBreakTo(outer, inner.body.slice(-1))) return undefined;
    const place = inner.body.findLastIndex(({ kind }) => kind === "if");
    const test = inner.body.at(place);
    if (test?.kind !== "if" || test.whenTrue.length > 0 || !isBreakTo(inner, test.whenFalse)) return undefined;
    // Such a choice usually picks the next address, and waiting for floats to compare costs more than guessing does.
    const condition = lookThrough(test.condition, definitions);
    if (condition.kind === "compare" && isFloat(condition.left.type)) return undefined;
    // `failed` will stand twice, so it may assign only carriers.
    if (split(failed)?.operations.length !== 0) return undefined;
    const chosen = choose(test.condition, inner.body.slice(place + 1, -1), failed);
    if (chosen === undefined) return undefined;
    const body = [...inner.body.slice(0, place), ...chosen, ...inner.body.slice(-1)];
    return { ...outer, body: [{ ...inner, body }, ...failed] };
  }

  const body = rewriteStatements(definition.body, (node) => {
    if (node.kind === "block") return chooseAfterLastTest(node) ?? node;
    return node.kind === "if" ? (choose(node.condition, node.whenTrue, node.whenFalse) ?? node) : node;
  });
  return hasChanged ? builder.finish(body) : definition;
}
