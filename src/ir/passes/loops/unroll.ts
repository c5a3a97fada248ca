/** Unrolling: a loop of a few known rounds is copied out altogether, and a short counted one runs several to a test. */

import type { Induction } from "../../analysis/loops/induction.ts";
import { asCounted, type CountedLoop, constantRounds, exitOf } from "../../analysis/loops/trip-count.ts";
import { sizeOf } from "../../analysis/size.ts";
import { isSameAtom, lookThrough } from "../../analysis/values.ts";
import type { FunctionBuilder } from "../../build/function.ts";
import { accessOf, callOf, isCold } from "../../flat.ts";
import { fold } from "../../fold.ts";
import type { FunctionDefinition } from "../../module.ts";
import type { Expression, Loop, Statement } from "../../nodes.ts";
import { canSpeculate } from "../../operators.ts";
import { mapOperands } from "../../rewrite.ts";
import { inBatches, skipRounds } from "./batches.ts";
import { type Decide, rewriteInnermost, withPrelude } from "./rewriting.ts";

const MOST_ROUNDS_UNROLLED = 16;
const LARGEST_UNROLLED = 260;
/** In a longer body, the test and the steps are too small a part of the work. */
const LARGEST_REPEATED = 14;
const COPIES = 4;
/** The largest body that is copied once, only to be rid of the checks of its counters. */
const LARGEST_SPLIT = 120;

/** The loop itself stays after the copies, and simplification finds that it is never reached. */
export function unrolled(loop: Loop, rounds: number, builder: FunctionBuilder): Statement {
  return withPrelude(loop, builder, (copy) => Array.from({ length: rounds + 1 }, () => copy(loop.body)));
}

/** Simplification makes a constant of the counter of such a loop, which is then no induction variable. */
function endsInSecondRound({ loop, latch, definitions }: Induction): boolean {
  const exit = loop.body.find(({ kind }) => kind !== "setLocal");
  if (latch === undefined || exit?.kind !== "if" || exitOf(exit) === undefined) return false;
  const passed = (atom: Expression): Expression =>
    latch.values[loop.parameters.findIndex((parameter) => isSameAtom(parameter, atom))] ?? atom;
  return (
    fold(mapOperands(lookThrough(exit.condition, definitions), passed))?.value === Number(exit.whenTrue.length > 0)
  );
}

export function unrollFully(definition: FunctionDefinition): FunctionDefinition {
  const decide: Decide = (induction, { builder }) => {
    const { loop } = induction;
    const counted = asCounted(induction);
    const rounds = (counted && constantRounds(counted)) ?? (endsInSecondRound(induction) ? 1 : Infinity);
    const isSmall = rounds <= MOST_ROUNDS_UNROLLED && rounds * sizeOf(loop.body) <= LARGEST_UNROLLED;
    return isSmall ? unrolled(loop, rounds, builder) : undefined;
  };
  return rewriteInnermost(definition, decide, "with remainders");
}

function isPlain(node: Statement): boolean {
  if (node.kind === "if") return isCold(exitOf(node) ?? []);
  return (node.kind === "setLocal" && node.value.kind !== "allocate" && !callOf(node)) || node.kind === "store";
}

function onlyCounts({ round, induction }: CountedLoop): boolean {
  const isPure = round.every((node) => node.kind === "setLocal" && canSpeculate(node.value));
  return isPure && induction.variables.size === induction.loop.parameters.length;
}

function copiesFor({ round, bounds }: CountedLoop): number {
  const size = sizeOf(round);
  if (size <= LARGEST_REPEATED && round.every(isPlain) && round.some(accessOf)) return COPIES;
  return bounds.length > 1 && size <= LARGEST_SPLIT && !round.some(callOf) ? 1 : 0;
}

/** The copies need none of the tests that the trip count covers, which is how most checks of an index go. */
export function unrollPartly(definition: FunctionDefinition): FunctionDefinition {
  return rewriteInnermost(definition, (induction, { builder }) => {
    const counted = asCounted(induction);
    if (counted === undefined) return undefined;
    if (onlyCounts(counted)) return skipRounds(counted, builder);
    const rounds = copiesFor(counted);
    if (rounds === 0) return undefined;
    return inBatches(counted, builder, { rounds, total: builder.local("i32") }, (copy) => ({
      body: Array.from({ length: rounds }, () => copy([...counted.round, counted.latch])),
    }));
  });
}
