/**
 * If-conversion: a branch that only chooses between cheap values becomes `conditional`, which cannot be mispredicted.
 *
 *     if c { break L (a) }; break L (b)          x = conditional(c, a, b); break L (x)
 */
import { definitionsOf, isSameAtom, lookThrough } from "../analysis/values.ts";
import { conditional } from "../build/expressions.ts";
import { FunctionBuilder } from "../build/function.ts";
import { isJump, targetOf } from "../flat.ts";
import type { FunctionDefinition } from "../module.ts";
import type { Body, Expression, Jump, Statement, StatementOf } from "../nodes.ts";
import { canSpeculate, isDivision, isFloat, isInteger } from "../operators.ts";
import { mapBodies, mapList } from "../rewrite.ts";
import { walkStatements } from "../walk.ts";

/** The most operations, the choices among them, that are run to save one branch. */
const MOST_OPERATIONS = 6;

function isCheap(node: Statement): boolean {
  if (node.kind !== "setLocal") return false;
  const { value } = node;
  return canSpeculate(value) && value.kind !== "overflows" && isInteger(value.type) && !isDivision(value);
}

export function useSelects(definition: FunctionDefinition): FunctionDefinition {
  const builder = FunctionBuilder.reopen(definition);
  const definitions = definitionsOf(definition);
  const ways = new Map<number, number>();
  walkStatements(
    definition.body,
    (node) => isJump(node) && ways.set(targetOf(node), (ways.get(targetOf(node)) ?? 0) + 1),
  );

  /** One way in place of two: the branch's only arm, and `rest` followed by `last`. */
  function choose(branch: StatementOf<"if">, rest: Body, last: Jump): Body | undefined {
    const { condition, whenTrue, whenFalse } = branch;
    const arm = whenTrue.length > 0 ? whenTrue : whenFalse;
    const jump = arm.at(-1);
    if (!isJump(jump) || targetOf(jump) !== targetOf(last) || (arm === whenTrue && whenFalse.length > 0))
      return undefined;
    if (arm.length > MOST_OPERATIONS || !arm.slice(0, -1).every(isCheap)) return undefined;
    // After `a &&`, such a choice usually picks the next address, and waiting for floats costs more than guessing does.
    const test = lookThrough(condition, definitions);
    if (test.kind === "compare" && isFloat(test.left.type) && (ways.get(targetOf(last)) ?? 0) > 2) return undefined;
    const operations = [...arm.slice(0, -1), ...rest];
    const values = last.values.map((other, place): Expression => {
      const own = jump.values[place];
      if (isSameAtom(own, other)) return own;
      return builder.hold(
        arm === whenTrue ? conditional(condition, own, other) : conditional(condition, other, own),
        operations,
      );
    });
    return operations.length <= MOST_OPERATIONS && operations.every(isCheap)
      ? [...operations, { ...last, values }]
      : undefined;
  }

  function chooseAtEnd(body: Body): Body {
    const last = body.at(-1);
    if (!isJump(last) || last.values.length === 0) return body;
    const place = body.findLastIndex((node) => node !== last && !isCheap(node));
    const branch = body[place];
    const chosen = branch?.kind === "if" ? choose(branch, body.slice(place + 1, -1), last) : undefined;
    return chosen ? chooseAtEnd([...body.slice(0, place), ...chosen]) : body;
  }

  const visit = (body: Body): Body => chooseAtEnd(mapList(body, (node) => mapBodies(node, visit)));
  const body = visit(definition.body);
  return body === definition.body ? definition : builder.finish(body);
}
