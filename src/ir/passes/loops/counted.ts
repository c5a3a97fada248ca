/** Loops that count up to a limit, whose rounds can be run several at a time with one test for them all. */
import { lookThrough } from "../../analysis/values.ts";
import { add, binary, compare, constant, subtract } from "../../build/expressions.ts";
import type { FunctionBuilder } from "../../build/function.ts";
import { block, breakFrom, loop, setLocal, when } from "../../build/statements.ts";
import { integerOf, isUnsigned } from "../../fold.ts";
import type { Body, Expression, Statement } from "../../nodes.ts";
import type { Counter, LoopFacts } from "./loop.ts";

export interface CountedLoop {
  readonly counter: Counter;
  /** A power of two. */
  readonly step: bigint;
  readonly limit: Expression;
  readonly isUnsigned: boolean;
  /** The loop's body without its test. */
  readonly round: Body;
}

export function asCounted(facts: LoopFacts): CountedLoop | undefined {
  const { body } = facts.loop;
  const place = body.findIndex((node) => node.kind !== "setLocal");
  const exit = body[place];
  if (exit?.kind !== "if" || exit.whenTrue.length > 0 || exit.whenFalse.at(-1)?.kind !== "break") return undefined;
  const test = lookThrough(exit.condition, facts.definitions);
  if (test.kind !== "compare" || !/^(less|notEqual)/.test(test.operator) || !facts.hasFixedOperands(test.right))
    return undefined;
  const counter = facts.counters().find(({ value }) => test.left.kind === "local" && value.index === test.left.index);
  const step = counter && integerOf(counter.step);
  if (counter === undefined || step === undefined || step <= 0n || (step & (step - 1n)) !== 0n) return undefined;
  return { counter, step, limit: test.right, isUnsigned: isUnsigned(test.operator), round: body.toSpliced(place, 1) };
}

/** Code that does the work of several rounds. */
export interface Batch {
  /** A power of two. */
  readonly rounds: number;
  readonly body: Body;
  /** No batch runs unless all the conditions hold. `preparation` runs first, for them. */
  readonly guard?: { readonly preparation: Body; readonly conditions: readonly Expression[] };
}

/** Runs as many whole batches as fit. The loop itself must follow, for the rounds that are left. */
export function inBatches(counted: CountedLoop, { rounds, body, guard }: Batch, builder: FunctionBuilder): Statement {
  const { counter, step, limit } = counted;
  const [skip, again] = [builder.label(), builder.label()];
  const end = builder.local(counter.step.type === "i64" ? "i64" : "i32");
  const unless = (condition: Expression): Statement => when(condition, [], [breakFrom(skip)]);
  const distance = binary("and", subtract(limit, counter.carrier), constant(end.type, -step * BigInt(rounds)));
  return block(skip, [
    unless(compare(counted.isUnsigned ? "lessUnsigned" : "less", counter.carrier, limit)),
    setLocal(end, add(counter.carrier, distance)),
    ...(guard ? [...guard.preparation, ...guard.conditions.map(unless)] : []),
    loop(again, [unless(compare("notEqual", counter.carrier, end)), ...body]),
  ]);
}
