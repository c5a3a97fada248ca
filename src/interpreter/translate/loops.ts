/** Loops. One that starts by comparing two variables or constants has that test repeated at its end. */
import type { Body, CompareOperator, Expression, Statement } from "../../ir/nodes.ts";
import { type LoopTest, repeat } from "../actions/loops.ts";
import { cycle, type Step } from "../step.ts";
import type { Context } from "./context.ts";
import { homeOf } from "./operands.ts";
import { translateBody } from "./statements.ts";

type Loop = Extract<Statement, { kind: "loop" }>;

/** Each order in terms of `<`. */
const AS_LESS: Partial<Record<CompareOperator, { readonly swapped: boolean; readonly negated: boolean }>> = {
  less: { swapped: false, negated: false },
  greater: { swapped: true, negated: false },
  greaterEqual: { swapped: false, negated: true },
  lessEqual: { swapped: true, negated: true },
};

interface Order {
  readonly operands: readonly Expression[];
  /** Whether the condition holds when the first operand is not less than the second. */
  readonly negated: boolean;
}

function isLeaf({ kind, type }: Expression): boolean {
  return (kind === "local" || kind === "global" || kind === "constant") && type !== "f32" && type !== "f64";
}

function orderOf(node: Expression): Order | undefined {
  if (node.kind !== "compare") return undefined;
  const { operator, left, right } = node;
  if (operator === "equal" && right.kind === "constant" && right.value === 0) {
    const inner = orderOf(left);
    return inner && { ...inner, negated: !inner.negated };
  }
  const form = AS_LESS[operator];
  if (form === undefined || !isLeaf(left) || !isLeaf(right)) return undefined;
  return { operands: form.swapped ? [right, left] : [left, right], negated: form.negated };
}

/** The order on which the loop's first statement leaves it, if that is all that the statement does. */
function exitOrder({ label, body: [first] }: Loop): Order | undefined {
  if (first?.kind !== "if" || first.whenFalse.length > 0) return undefined;
  const [exit] = first.whenTrue;
  return exit?.kind === "break" && exit.label === label ? orderOf(first.condition) : undefined;
}

export function translateLoop(context: Context, node: Loop, next: Step): Step {
  const translateRound = (body: Body, again: Step): Step => {
    context.breaks.set(node.label, next);
    context.continues.set(node.label, again);
    return translateBody(context, body, again);
  };
  const order = exitOrder(node);
  const [a, b] = order?.operands.map((operand) => homeOf(context, operand)) ?? [];
  if (order === undefined || a === undefined || b === undefined)
    return cycle((again) => translateRound(node.body, again));

  const test: LoopTest = { isLong: order.operands[0].type === "i64", a, b, yes: next, no: next };
  const again = repeat(test);
  context.loopTests.set(again, test);
  test[order.negated ? "yes" : "no"] = translateRound(node.body.slice(1), again);
  return again;
}
