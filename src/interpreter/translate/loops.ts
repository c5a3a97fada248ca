/** Loops. One that starts by comparing two variables or constants has that test repeated at its end. */
import type { Body, CompareOperator, Expression, Statement } from "../../ir/nodes.ts";
import { type LoopTest, repeat } from "../actions/loops.ts";
import { cycle, type Step } from "../step.ts";
import type { Context } from "./context.ts";
import { homeOf } from "./operands.ts";
import { translateBody } from "./statements.ts";

type Loop = Extract<Statement, { kind: "loop" }>;

interface Form {
  readonly kind: LoopTest["kind"];
  /** Whether the condition holds when the test does not. */
  readonly negated: boolean;
}

/** Each comparison in terms of `<` and `==`. */
const FORMS: Partial<Record<CompareOperator, Form & { readonly swapped: boolean }>> = {
  equal: { kind: "equal", swapped: false, negated: false },
  notEqual: { kind: "equal", swapped: false, negated: true },
  less: { kind: "less", swapped: false, negated: false },
  greater: { kind: "less", swapped: true, negated: false },
  greaterEqual: { kind: "less", swapped: false, negated: true },
  lessEqual: { kind: "less", swapped: true, negated: true },
};

interface Comparison extends Form {
  readonly operands: readonly Expression[];
}

function isLeaf({ kind, type }: Expression): boolean {
  return (kind === "local" || kind === "global" || kind === "constant") && type !== "f32" && type !== "f64";
}

function comparisonOf(node: Expression): Comparison | undefined {
  if (node.kind !== "compare") return undefined;
  const { operator, left, right } = node;
  if (operator === "equal" && left.kind === "compare" && right.kind === "constant" && right.value === 0) {
    const inner = comparisonOf(left);
    return inner && { ...inner, negated: !inner.negated };
  }
  const form = FORMS[operator];
  if (form === undefined || !isLeaf(left) || !isLeaf(right)) return undefined;
  return { ...form, operands: form.swapped ? [right, left] : [left, right] };
}

/** The comparison on which the loop's first statement leaves it, if that is all that the statement does. */
function exitComparison({ label, body: [first] }: Loop): Comparison | undefined {
  if (first?.kind !== "if" || first.whenFalse.length > 0) return undefined;
  const [exit] = first.whenTrue;
  return exit?.kind === "break" && exit.label === label ? comparisonOf(first.condition) : undefined;
}

export function translateLoop(context: Context, node: Loop, next: Step): Step {
  const translateRound = (body: Body, again: Step): Step => {
    context.breaks.set(node.label, next);
    context.continues.set(node.label, again);
    return translateBody(context, body, again);
  };
  const exit = exitComparison(node);
  const [a, b] = exit?.operands.map((operand) => homeOf(context, operand)) ?? [];
  if (exit === undefined || a === undefined || b === undefined)
    return cycle((again) => translateRound(node.body, again));

  const type = exit.operands[0].type === "i64" ? "i64" : "i32";
  const test: LoopTest = { kind: exit.kind, type, a, b, yes: next, no: next };
  const again = repeat(test);
  context.loopTests.set(again, test);
  test[exit.negated ? "yes" : "no"] = translateRound(node.body.slice(1), again);
  return again;
}
