/** For how many rounds a loop's tests let it go on, whichever way each is written. */
import { compare, conditional, constant, i64, not, zero } from "../../build/expressions.ts";
import { endsInJump } from "../../build/function.ts";
import { isCold } from "../../flat.ts";
import { fold, integerOf } from "../../fold.ts";
import type { Body, CompareOperator, Expression, Jump, Statement } from "../../nodes.ts";
import {
  ANY_ORDER,
  comparisonFor,
  EQUAL,
  GREATER,
  isInteger,
  isUnsigned,
  LESS,
  mirrored,
  ordersOf,
} from "../../operators.ts";
import { wholeRange } from "../ranges.ts";
import { lookThrough } from "../values.ts";
import { combine, type Induction, type Recurrence, resized, valueAfter, type Width, widthFor } from "./induction.ts";

/** The arm of an `if` that has only one, which is a jump or an error path. */
export function exitOf(statement: Statement): Body | undefined {
  if (statement.kind !== "if" || (statement.whenTrue.length > 0 && statement.whenFalse.length > 0)) return undefined;
  const arm = statement.whenTrue.length > 0 ? statement.whenTrue : statement.whenFalse;
  return endsInJump(arm) || isCold(arm) ? arm : undefined;
}

/** What one test allows. Each expression is a tree that can run before the loop. */
export interface Bound {
  readonly test: Statement;
  /** Whether the first round passes the test. The rest holds only then. */
  readonly passes: Expression;
  /** An unsigned number of rounds that surely pass. Without it, all do. */
  readonly rounds?: Expression;
  /** Whether the round after those fails, as it does unless the tested value wraps or steps over its limit. */
  readonly isExact?: Expression;
}

export interface CountedLoop {
  readonly induction: Induction;
  readonly latch: Jump;
  /** At least one has `rounds`. */
  readonly bounds: readonly Bound[];
  /** The loop's body, without those tests and the latch. */
  readonly round: Body;
}

/** The loop goes on while `tested` stands in one of these orders to `limit`. */
interface Test {
  readonly tested: Expression;
  readonly limit: Expression;
  readonly orders: number;
  readonly unsigned: boolean;
}

function comparison(operator: CompareOperator, left: Expression, right: Expression): Expression {
  const node = compare(operator, left, right);
  return fold(node) ?? node;
}

/** `sense` is the truth of the condition on which the loop goes on. */
function testOf(condition: Expression, sense: boolean, induction: Induction): Test | undefined {
  const node = lookThrough(condition, induction.definitions);
  const going = (orders: number): number => (sense ? orders : ANY_ORDER & ~orders);
  if (node.kind === "overflows") {
    const added = node.operator === "add" ? integerOf(node.right) : undefined;
    if (added === undefined) return undefined;
    const { low, high } = wholeRange("i64");
    const limit = i64((added > 0n ? high : low) - added);
    return { tested: node.left, limit, orders: going(added > 0n ? GREATER : LESS), unsigned: false };
  }
  if (node.kind !== "compare" || !isInteger(node.left.type))
    return { tested: condition, limit: zero("i32"), orders: going(LESS | GREATER), unsigned: false };
  const [orders, unsigned] = [going(ordersOf(node.operator)), isUnsigned(node.operator)];
  if (induction.isInvariant(node.right)) return { tested: node.left, limit: node.right, orders, unsigned };
  if (!induction.isInvariant(node.left)) return undefined;
  return { tested: node.right, limit: node.left, orders: mirrored(orders), unsigned };
}

/** The last value of a width in the direction of `step`. */
function endOf(width: Width, unsigned: boolean, step: bigint): bigint {
  const { low, high } = wholeRange(width);
  if (unsigned) return step > 0n ? high - low : 0n;
  return step > 0n ? high : low;
}

/** How many whole steps fit between `start` and `end`. */
function stepsTo(end: Expression, start: Expression, step: bigint): Expression {
  const distance = step > 0n ? combine("subtract", end, start) : combine("subtract", start, end);
  return combine(
    "divideUnsigned",
    resized(widthFor(start), distance),
    constant(widthFor(start), step > 0n ? step : -step),
  );
}

function roundsThrough(last: Expression, start: Expression, step: bigint): Expression {
  return combine("add", stepsTo(last, start, step), constant(widthFor(start), 1));
}

function roundsPassing({ limit, orders, unsigned }: Test, start: Expression, step: bigint): Expression {
  const width = widthFor(start);
  if (orders === (LESS | GREATER)) return stepsTo(limit, start, step);
  if (orders & (step > 0n ? GREATER : LESS))
    return roundsThrough(constant(width, endOf(width, unsigned, step)), start, step);
  if (!(orders & EQUAL) && (step === 1n || step === -1n)) return stepsTo(limit, start, step);
  return roundsThrough(
    orders & EQUAL ? limit : combine("add", limit, constant(width, step > 0n ? -1 : 1)),
    start,
    step,
  );
}

/** The lesser of two unsigned numbers, at the greater of their widths. */
export function fewer(first: Expression, second: Expression): Expression {
  const width = first.type === "i64" ? "i64" : widthFor(second);
  const [a, b] = [first, second].map((count) => resized(width, count, "unsigned"));
  const isFewer = comparison("lessUnsigned", a, b);
  return isFewer.kind === "constant" ? (isFewer.value ? a : b) : conditional(isFewer, a, b);
}

/** A tested value may be an `i32` that was widened, which follows its recurrence until it wraps. */
function widenedFrom(tested: Expression, induction: Induction): { narrow: Recurrence; unsigned: boolean } | undefined {
  const node = lookThrough(tested, induction.definitions);
  const narrow = node.kind === "convert" && node.type === "i64" ? induction.recurrenceOf(node.operand) : undefined;
  return narrow && node.kind === "convert" ? { narrow, unsigned: node.mode === "unsigned" } : undefined;
}

function boundOf(exit: Statement, induction: Induction): Bound | undefined {
  if (exit.kind !== "if" || exitOf(exit) === undefined) return undefined;
  const sense = exit.whenTrue.length === 0;
  if (induction.isInvariant(exit.condition))
    return { test: exit, passes: sense ? exit.condition : not(exit.condition) };
  const test = testOf(exit.condition, sense, induction);
  if (test === undefined || test.orders === EQUAL) return undefined;
  const widened = widenedFrom(test.tested, induction);
  const recurrence = widened?.narrow ?? induction.recurrenceOf(test.tested);
  const step = recurrence && integerOf(recurrence.step);
  if (recurrence === undefined || !step) return undefined;

  const asTested = (value: Expression): Expression =>
    widened ? resized("i64", value, widened.unsigned ? "unsigned" : "signed") : value;
  const holds = (orders: number, value: Expression): Expression =>
    comparison(comparisonFor(orders, test.unsigned), asTested(value), test.limit);
  const start = asTested(recurrence.start);
  let rounds = roundsPassing(test, start, step);
  if (widened) rounds = fewer(rounds, roundsThrough(i64(endOf("i32", widened.unsigned, step)), start, step));
  const isExact = holds(ANY_ORDER & ~test.orders, valueAfter(recurrence, rounds));
  return { test: exit, passes: holds(test.orders, recurrence.start), rounds, isExact };
}

export function asCounted(induction: Induction): CountedLoop | undefined {
  const { latch, loop } = induction;
  if (latch === undefined) return undefined;
  const bounds: Bound[] = [];
  const round = loop.body.slice(0, -1).filter((node) => {
    const bound = boundOf(node, induction);
    return bound === undefined || !bounds.push(bound);
  });
  return bounds.some(({ rounds }) => rounds) ? { induction, latch, bounds, round } : undefined;
}

/** How many rounds pass the loop's tests, where constants say so. */
export function constantRounds({ bounds }: CountedLoop): number | undefined {
  const counts = bounds.flatMap(({ passes, rounds, isExact }) => {
    if (integerOf(passes) === 0n) return 0;
    const count =
      rounds && isExact && integerOf(isExact) === 1n ? integerOf(resized("i64", rounds, "unsigned")) : undefined;
    return count === undefined || count < 0n ? [] : Number(count);
  });
  return counts.length === 0 ? undefined : counts.reduce((a, b) => Math.min(a, b));
}
