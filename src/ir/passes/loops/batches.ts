/** Strip-mining: runs a counted loop's rounds in batches with one test each, and then the loop for those that are left. */
import { combine, type InductionVariable, resized, valueAfter } from "../../analysis/loops/induction.ts";
import { type CountedLoop, constantRounds, fewer } from "../../analysis/loops/trip-count.ts";
import { i32, notEqual } from "../../build/expressions.ts";
import type { FunctionBuilder } from "../../build/function.ts";
import { block, breakFrom, loop, setLocal, when } from "../../build/statements.ts";
import { integerOf } from "../../fold.ts";
import type { Body, Expression, Label, Local, Statement } from "../../nodes.ts";
import { type CopyRound, withPrelude } from "./rewriting.ts";

/** Code that does the work of several rounds, and leaves the next values in the loop's parameters. */
export interface Batch {
  readonly body: Body;
  /** No batch runs unless all of these hold. */
  readonly conditions?: readonly Expression[];
  /** What runs once before the first batch, and once after the last. */
  readonly before?: Body;
  readonly after?: Body;
}

/** Of a loop whose rounds are not known. Fewer do not pay for counting them. */
const FEWEST_BATCHES = 4;

function unless(condition: Expression, label: Label): Statement {
  return when(condition, [], [breakFrom(label)]);
}

/** Leaves `skip` if the first round fails a test, and else gives `total` no more rounds than pass, with `mask`'s bits. */
function countRounds({ bounds }: CountedLoop, total: Local, mask: number, skip: Label, builder: FunctionBuilder): Body {
  const body = bounds.map(({ passes }) => unless(passes, skip));
  // `fewer` names each operand twice, so as one tree the least of many would double with each.
  const least = bounds
    .flatMap(({ rounds }) => rounds ?? [])
    .reduce((first, second) => fewer(builder.hold(first, body), second));
  return [...body, setLocal(total, combine("and", resized("i32", least), i32(mask)))];
}

/** Gives each induction variable its value after so many rounds, which is then no result of any loop. */
function advance({ induction }: CountedLoop, total: Local): Body {
  return [...induction.variables.values()].map((variable) => setLocal(variable.parameter, valueAfter(variable, total)));
}

/** The last with a constant step. Pointers come last, and the counter that they stand for can then go. */
function controlOf({ induction }: CountedLoop): InductionVariable | undefined {
  return [...induction.variables.values()].findLast(
    ({ step }) => Math.abs(Number(integerOf(step) || 2 ** 16)) < 2 ** 16,
  );
}

export interface Batching {
  /** In one batch: a power of two. */
  readonly rounds: number;
  /** Is given the number of rounds that all the batches will run, before their conditions are tested. */
  readonly total: Local;
  /** The conditions may well fail, and leave all the rounds to the loop itself. */
  readonly mayFallBack?: boolean;
}

/** Gives nothing for a loop that is known to be too short to gain. */
export function inBatches(
  counted: CountedLoop,
  builder: FunctionBuilder,
  { rounds, total, mayFallBack }: Batching,
  make: (copy: CopyRound) => Batch,
): Statement | undefined {
  const control = controlOf(counted);
  const known = constantRounds(counted);
  const isShort =
    known === undefined ? (counted.induction.loop.mostRounds ?? Infinity) < FEWEST_BATCHES * rounds : known < rounds;
  if (control === undefined || isShort) return undefined;
  const { loop: original } = counted.induction;
  return withPrelude(mayFallBack ? original : { ...original, isRemainder: true }, builder, (copy) => {
    const { body, conditions = [], before = [], after = [] } = make(copy);
    const [skip, again, end] = [builder.label(), builder.label(), builder.local(control.parameter.type)];
    // In so few rounds, the variable does not come round to any value twice.
    const step = Number(integerOf(control.step));
    const mask = (2 ** 32 / (step & -step) - 1) & -rounds;
    const batches = [
      ...countRounds(counted, total, mask, skip, builder),
      ...[total, ...conditions].map((condition) => unless(condition, skip)),
      ...before,
      setLocal(end, valueAfter(control, total)),
      known !== undefined && known < 2 * rounds
        ? block(again, body)
        : loop(again, [unless(notEqual(control.parameter, end), again), ...body]),
      ...advance(counted, total),
      ...after,
    ];
    return [block(skip, batches)];
  });
}

/** For a loop that only counts: goes straight to its last round. */
export function skipRounds(counted: CountedLoop, builder: FunctionBuilder): Statement {
  const [skip, total] = [builder.label(), builder.local("i32")];
  return withPrelude({ ...counted.induction.loop, isRemainder: true }, builder, () => [
    block(skip, [...countRounds(counted, total, -1, skip, builder), ...advance(counted, total)]),
  ]);
}
